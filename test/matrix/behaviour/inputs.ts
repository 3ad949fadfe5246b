// Kinds of data, of check and of field. cases.ts crosses them with the operations.
// biome-ignore-all lint/suspicious/noThenProperty: thenables are among the kinds
import { runInNewContext } from 'node:vm';
import * as v from 'valibot';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';

function fail() {
  throw new URIError('own');
}

const knownKeysOnly = (target) =>
  new Proxy(target, { get: (inner, key) => (key in inner ? inner[key] : fail()) });

class Account {
  static region = 'eu';
  get email() {
    return 'a@b.c';
  }
}

const GOOD = { email: 'a@b.c', page: 1 };

export const DATA = {
  'good JSON': GOOD,
  'bad JSON': { email: 7, page: null, stray: { 'x\n': 1 } },
  'near keys': { Email: 'a@b.c', pgae: 1, DB_HOST: 'h', field_10012: 1 },
  'flat keys': { 'host.name': 'h', error: 'Error', 'error.gone': 'Gone' },
  'a long key': { ['k'.repeat(99)]: 'x' },
  'a key with many dots': { 'a.b.c.d.e.f.g.h.i.j.k.l': 1 },
  'falsy values': { email: '', page: 0, code: false, name: Number.NaN },
  'an empty object': {},
  'a list': [GOOD, { email: 7 }, null],
  'an empty list': [],
  'a numeric key': { 404: 'x', 1.5: 'x' },
  'a numeric key of an object': { 404: { d: 1, stray: 1 } },
  'a Map': new Map(Object.entries({ ...GOOD, 404: 'x' })),
  'a Map of numbers': new Map([404, 1.5, -1].map((key) => [key, { d: 1, stray: 1 }])),
  'a Set': new Set([['email', 7]]),
  URLSearchParams: new URLSearchParams(),
  'full URLSearchParams': new URLSearchParams('email=a&page=1&404=x'),
  FormData: new FormData(),
  Headers: new Headers({ page: '1' }),
  'an Error': new Error('no'),
  'an Error with a code': Object.assign(new RangeError('no'), { code: 'E' }),
  'a Date': new Date(0),
  'a URL': new URL('file:///a'),
  'a class': Account,
  'an instance': new Account(),
  'a function': () => GOOD,
  'a promise': Promise.resolve(GOOD),
  'a promise of another realm': runInNewContext('Promise.resolve()'),
  'a promise with a key': Object.assign(Promise.resolve(GOOD), { id: 1 }),
  'a thenable': { then() {} },
  'a thenable with finally': { then() {}, finally() {} },
  'a thenable with finally and data': { ...GOOD, then() {}, finally() {} },
  'a thenable with data under finally': { then() {}, finally: true },
  'a thenable like an XHR': { readyState: 0, then() {}, catch() {}, always() {} },
  'a thenable with data': { ...GOOD, then() {} },
  'a thenable with a name and a null': { name: 'n', page: null, then() {} },
  'data under then': { then: {} },
  'a Proxy that throws': knownKeysOnly({ ...GOOD, code: 'E' }),
  'a Proxy of an instance': knownKeysOnly(Object.assign(new Account(), { page: 1, code: 'E' })),
  'a string': '{ "email": 7 }',
  'a blank string': ' ',
  'a number': 0,
  null: null,
  undefined: undefined,
};

const formOf = (zod) => zod.object({ email: zod.string(), page: zod.number() });
const FORM = formOf(z);
const entriesOf = (value) => Object.fromEntries(Symbol.iterator in Object(value) ? value : []);
const readerOf = ({ selector }, options) =>
  selector({ email: { path: 'email', check: z.string() }, first: 'page.n' }, options);
const formReader = ({ selector }) => selector({ form: { path: [], check: FORM } });
const throughZod = (read) => z.unknown().transform((value) => read(value));

function attempt(read, value) {
  try {
    return [read(value)];
  } catch {
    return [];
  }
}

/** A check that keeps the items which `read` does not throw on. */
const skipping = (read) =>
  z.unknown().transform((value) => [GOOD, value].flatMap((item) => attempt(read, item)));

class Wrapper {
  constructor(schema) {
    this['~standard'] = schema['~standard'];
  }
  safeParse() {
    return { ok: true };
  }
}

function reusing() {
  const outcome = {};
  const validate = (value) =>
    Object.assign(outcome, { value, issues: value === GOOD ? undefined : [{ message: 'no' }] });
  return { '~standard': { version: 1, vendor: 'own', validate } };
}

/** As a regular expression with the flag `g` does. */
function alternating() {
  let calls = 0;
  return () => calls++ % 2 === 1;
}

/** Each makes a check, from the copy under test or from the release's. */
export const CHECKS = {
  'no check': () => undefined,
  'a guard': () => (value) => typeof value === 'object',
  'a guard that throws': () => fail,
  'an asynchronous guard': () => async () => true,
  zod: () => FORM,
  'zod 3': () => formOf(z3),
  'zod mini': () => formOf(mini),
  'compiled zod': () => z.compile(FORM),
  valibot: () => formOf(v),
  'zod on entries': () => z.preprocess(entriesOf, FORM),
  'zod on parsed JSON': () => z.string().transform(JSON.parse).pipe(FORM),
  'zod on a record': () => z.record(z.string(), z.number()),
  'zod with a path of its own': () => z.any().refine(() => false, { path: ['root'] }),
  'zod that drops the value': () => z.any().transform(() => undefined),
  'zod that catches': () => FORM.catch(GOOD),
  'zod that throws': () => z.any().transform(fail),
  'zod 3 that throws': () => z3.any().transform(fail),
  'zod 3 whose preprocess throws': () => z3.preprocess(fail, z3.any()),
  'zod 3 whose default throws': () => z3.object({ none: z3.any().default(fail) }),
  'zod 3 whose preprocess throws before a transform': () =>
    z3.preprocess(fail, z3.any().transform(String)),
  'zod in a class': () => new Wrapper(FORM),
  'a schema that reuses its outcome': reusing,
  'a guard that refuses every other time': alternating,
  'a selector in a schema that gives a lookup': (own) => ({
    '~standard': { validate: (value) => own.lookup(value, '', readerOf(own)) },
  }),
  'asynchronous zod': () => z.any().refine(async () => true),
  'a selector': (own) => readerOf(own),
  'a lazy selector': (own) => own.lazy(() => readerOf(own)),
  'a strict selector': (own) => readerOf(own, { strict: '' }),
  'a selector of the release': (_, release) => readerOf(release),
  'a selector in a guard': (own) => (value) => own.lookup(value, '', formReader(own)).ok,
  'a selector in zod': (own) => throughZod(formReader(own)),
  'a selector in a catch': (own) => skipping(formReader(own)),
  'selectors in zod in a catch': (own) =>
    skipping(own.selector({ in: { path: [], check: throughZod(formReader(own)) } })),
};

const DEEP = Array(33).fill('in');

/** Each gives the data around a value, and fields that apply a check to that value. */
export const CHECKED_FIELDS = {
  'at a path': (value, check) => [{ in: value }, { a: { path: 'in', check } }],
  'at the root': (value, check) => [value, { a: { path: [], check, fallback: 0 } }],
  'in each': (value, check) => [[GOOD, value, value], { a: { each: { check } } }],
  'in firstOf': (value, check) => [
    { in: value, next: GOOD },
    { a: { firstOf: ['none', 'in', 'next'], check }, b: 'none' },
  ],
};

/** The same, for inputs that take longer and so get few values. */
export const LARGE_FIELDS = {
  'deep, after ten problems': (value, check) => [
    DEEP.reduce((inner) => ({ in: inner }), value),
    { ...[...'abcdefghij'], deep: { path: DEEP, check } },
  ],
  'in a long list': (value, check) => [Array(1100).fill(value), { a: { each: { check } } }],
  'in a list of 1,001': (value, check) => [Array(1001).fill(value), { a: { each: { check } } }],
  'in a long list, twice': (value, check) => [
    Array(600).fill(value),
    { a: { each: { check } }, b: { each: { check } } },
  ],
  'in a long list of a selector': (value, check, { selector }) => [
    [Array(1100).fill(value)],
    { a: { each: { check: selector({ b: { each: { check } } }) } } },
  ],
  'in a long list of the release': (value, check, _, { selector }) => [
    [Array(1100).fill(value)],
    { a: { each: { check: selector({ b: { each: { check } } }) } } },
  ],
  'in a long list of zod': (value) => [
    Array(1100).fill(value),
    { a: { path: [], check: z.array(FORM) } },
  ],
};

/** Data and fields that come to a check only when no more problems are kept. */
export const afterFullList = (check) => [
  [...Array(1000).fill(null), GOOD, DATA['bad JSON'], 0, GOOD],
  { a: { each: { check } } },
];

export const PATHS = [
  ...['', 'email', 'page', 'code', 'name', 'length', '[0].email', '404.d', '["404"].d', '1.5'],
  ...['DB_PORT', 'field_10011', 'host.name', 'error.gone', [1.5, 'd'], [-1, 'd']],
  'a.b.c.d.e.f.g.h.i.j.k.l',
];

/** Path strings and pointers, valid or not. */
export const TEXTS = [
  ...['', 'a', 'a.0', 'a[0].b', 'a[b]', 'a["x.y"]', "a['\\'']", '["\\n"]', '007', '[-1]', '[1.5]'],
  ...['.a', 'a.', 'a..b', 'a[]', 'a[0]b', 'a[', '/', '/a/0', '/a~1b/~0', '/~2', '#/a%20b', '#/%'],
  ...['a\u2028\u202e\x9b..', '/\u00a0~', 'é名..'],
];

/** Each gives fields that read a path. */
export const PLAIN_FIELDS = {
  required: (path) => ({ a: path }),
  optional: (path) => ({ a: { path, fallback: 0 } }),
  'beside a name': (path) => ({ a: { path, fallback: 0 }, b: { path: 'name', fallback: 0 } }),
  'with fields': (path) => ({ a: { path: path.slice(0, -1), fields: { d: path.slice(-1) } } }),
  'with each': (path) => ({ a: { path, each: 'email', fallback: [] } }),
};
