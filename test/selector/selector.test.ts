import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { formatError, getOrThrow, lookup, safe, select } from 'surepath';
import { selector } from 'surepath/compile';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { anyText, fc } from '../support/arbitraries.js';
import { node } from '../support/project.js';
import { thrownBy } from '../support/thrown.js';

const readIssue = selector({
  title: { path: 'title', check: z.string() },
  author: { path: 'user.login', check: z.string(), fallback: 'ghost' },
});

test.each([
  ['allowed', []],
  ['forbidden', ['--disallow-code-generation-from-strings']],
])(
  'has the values and errors of select where generating code is %s',
  { tags: 'bulk' },
  (_name, flags) => {
    const output = node([...flags, '--import', 'tsx', 'test/support/selector-property.ts']);
    const { results, errors } = JSON.parse(output);
    expect(Math.min(results, errors)).toBeGreaterThan(700);
  },
);

test('takes one argument, so it suits map', () => {
  expect([{ title: 'a' }].map(readIssue)).toStrictEqual([{ title: 'a', author: 'ghost' }]);
});

test('a present primitive is invalid at the root, and absent data is a miss', () => {
  const read = selector({ a: { path: 'a', fallback: 1 } });
  expect(thrownBy(() => read('oops')).errors).toMatchObject([
    { reason: 'invalid', path: [], message: expect.stringContaining('a string, not an object') },
  ]);
  expect([read(null), read(undefined)]).toEqual([{ a: 1 }, { a: 1 }]);
});

// biome-ignore lint/suspicious/noThenProperty: the case under test
const thenable = () => ({ then() {} });
const likePromise = () => ({ ...thenable(), finally() {} });

test.each([
  () => Promise.resolve({ a: 2 }),
  () => runInNewContext('Promise.resolve({ a: 2 })'),
  () => Object.assign(Promise.resolve({ a: 2 }), { abort() {} }),
  () => Object.assign(() => {}, likePromise()),
  () => Object.create(likePromise()),
  likePromise,
])('a promise is refused in every form, unless the fields read it (%#)', (make) => {
  const fields = { a: { path: 'a', fallback: 1 } };
  const [read, promise] = [selector(fields), make()];
  const hint = '(did you forget to await it?)';
  const fault = `is a promise, not an object ${hint}`;
  for (const each of [read, selector({ a: 'a' }), selector(fields, { strict: '' })]) {
    expect(thrownBy(() => each(promise)).message).toBe(`Cannot read the root: the root ${fault}`);
  }
  expect(lookup(promise, '', read).issues).toEqual([{ message: `The value ${fault}`, path: [] }]);
  expect(() => selector({ all: { each: { check: read } } })([promise])).toThrow('[0] is invalid');
  expect(() => selector({ all: { each: {}, fallback: [] } })(promise)).toThrow(hint);
  expect(() =>
    selector({ a: { path: 'in.a', fallback: 1 } }, { strict: '' })({ in: promise }),
  ).toThrow(fault);
  expect(selector({ whole: '', ...fields })(promise).whole).toBe(promise);
  expect(selector({ b: 'b', ...fields })(Object.assign(promise, { b: 3 }))).toEqual({ a: 1, b: 3 });
});

test.each([
  ['an XHR of jQuery', { ...thenable(), catch() {}, always() {}, readyState: 0 }],
  ['a reply of Fastify', Object.create(thenable())],
  ['a thenable with data under finally', { ...thenable(), finally: true }],
  ['an object with only finally', { finally() {} }],
])('%s is no promise, and takes the fallbacks', (_name, data) => {
  const fields = { why: { path: 'responseJSON.message', fallback: '?' } };
  expect(selector(fields)(data)).toEqual({ why: '?' });
  expect(selector(fields, { strict: '' })(Object.create(data))).toEqual({ why: '?' });
  expect(() => selector({ why: 'why' })(data)).toThrow('the root has no key "why"');
});

test.each([{ name: 'n' }, { length: 1 }, { locals: null }])(
  'a promise is read if it has any key of the fields (%o)',
  (keys) => {
    const fields = {
      a: { firstOf: ['name', 'length', 'locals.theme'], fallback: 0 },
      b: { path: 'b', fallback: 0 },
    };
    const data = { ...likePromise(), ...keys };
    expect(selector(fields)(data)).toEqual(select(data, fields));
  },
);

test('a check runs once on a promise that holds good data', () => {
  const check = vi.fn(() => true);
  selector({ a: { path: 'a', check }, b: { path: 'b', fallback: 0 } })({ ...likePromise(), a: 1 });
  expect(check).toHaveBeenCalledTimes(1);
});

test('data is asked for then only if it has such a key, and may throw when asked', () => {
  const read = selector({ a: { path: 'a', fallback: 1 } });
  const get = vi.fn();
  expect(read(new Proxy({}, { get }))).toEqual({ a: 1 });
  expect(get.mock.calls.map(([, key]) => key)).toEqual(['a']);
  expect(read(new Proxy({}, { has: expect.unreachable }))).toEqual({ a: 1 });
  expect(read(JSON.parse('{ "then": {} }'))).toEqual({ a: 1 });
});

test('keys and names stay text', () => {
  const hostile = fc.constantFrom('"];throw 1;//', '*/ throw 1 /*', '`);throw`', 'c0', '__proto__');
  fc.assert(
    fc.property(fc.oneof(anyText, hostile), (text) => {
      const getter = vi.fn(() => 1);
      const inner = Object.defineProperty({}, text, { get: getter });
      const result = selector({ [text]: [text, text] })({ [text]: inner });
      expect(Object.entries(result)).toEqual([[text, 1]]);
      expect(getter).toHaveBeenCalledTimes(1);
    }),
    { numRuns: 300 },
  );
});

describe('a fallback', () => {
  const twice = (fallback) => {
    const read = selector({ a: { path: 'a', fallback }, b: { path: 'b', check: z.number() } });
    return [read({ b: 1 }).a, read['~standard'].validate({ b: 1 }).value.a];
  };

  test.each([
    [[[]]],
    [{ inner: [] }],
    [Object.assign(Object.create(null), { inner: [] })],
    [JSON.parse('{ "__proto__": [] }')],
    [runInNewContext('({ inner: [] })')],
  ])('is copied one level deep if it is an array or a plain object (%#)', (fallback) => {
    const [first, second] = twice(fallback);
    expect(new Set([first, second, fallback]).size).toBe(3);
    expect(Object.getPrototypeOf(first)).toBe(Object.getPrototypeOf(fallback));
    expect(Object.values(first)[0]).toBe(Object.values(fallback)[0]);
  });

  test.each([new Date(), new Map(), () => {}, null])(
    'is otherwise the very value (%#)',
    (fallback) => {
      for (const given of twice(fallback)) expect(given).toBe(fallback);
    },
  );
});

test('the fields are read once, and a mistake in them throws then', () => {
  const fields = { a: { path: ['a'], fallback: [1] } };
  const [strict, read] = [[], selector(fields)];
  const readStrictly = selector(fields, { strict });
  fields.a.path[0] = 'b';
  fields.a.fallback.push(2);
  fields.b = 'b';
  strict.push('a');
  expect([read({ b: 2 }), read(new Map([['a', 3]]))]).toEqual([{ a: [1] }, { a: 3 }]);
  expect(() => readStrictly({ b: 2 })).toThrow('b is not read');
  expect(() => selector({ a: { path: 'a', default: 1 } })).toThrow(TypeError);
  expect(() => selector({ a: 'a..b' })).toThrow(SyntaxError);
  expect(() => selector()).toThrow('Fields must be an object');
});

test('on good data a getter runs once, and a later path of firstOf not at all', () => {
  const [db, file] = [vi.fn(() => ({ host: 'h', port: 1 })), vi.fn()];
  const data = Object.defineProperties({}, { db: { get: db }, file: { get: file } });
  selector({ host: 'db.host', port: { firstOf: ['db.port', 'file.port'] } })(data);
  expect([db.mock.calls.length, file.mock.calls.length]).toEqual([1, 0]);
});

test('what a getter or a check throws reaches the caller, and so does a misused check', () => {
  const fail = () => {
    throw new URIError('own');
  };
  const checked = (check) => () => selector({ a: { path: 'a', check } })({ a: 1 });
  expect(() => selector({ a: 'a' })(Object.defineProperty({}, 'a', { get: fail }))).toThrow('own');
  expect(checked(fail)).toThrow('own');
  expect(checked(async () => fail())).toThrow('Cannot check a: the type guard is asynchronous');
  expect(checked(z.number)).toThrow('gave a schema');
  expect(checked(z.number().transform(fail))).toThrow('the schema is asynchronous or threw');
});

test('a key that is added to Object.prototype later is no data', () => {
  const read = selector({
    a: { path: 'added', fallback: 0 },
    b: { path: 'b', each: { fallback: 0 } },
  });

  Object.assign(Object.prototype, { added: 1, 7: 1 });
  let result: unknown;
  try {
    result = read({ b: Array(8) });
  } finally {
    delete Object.prototype.added;
    delete Object.prototype[7];
  }
  expect(result).toEqual({ a: 0, b: Array(8).fill(0) });
});

describe('as a Standard Schema', () => {
  const issuesOf = (read, data) => read['~standard'].validate(data).issues;

  test('has nothing that tRPC would call in its place', () => {
    expect(readIssue['~standard']).toMatchObject({ version: 1, vendor: 'surepath' });
    for (const name of ['parse', 'parseAsync', 'assert', 'create']) {
      expect(readIssue).not.toHaveProperty(name);
    }
  });

  test('is a check of every operation, which names the whole path', () => {
    const json = { data: [{ title: 'a' }, { title: 7 }] };
    const good = { title: 'a', author: 'ghost' };
    expect(getOrThrow(json, 'data[0]', readIssue)).toEqual(good);
    expect(safe(json).data[0].$as(readIssue).$get()).toEqual(good);
    const miss = lookup(json, ['data', 1], readIssue);
    expect(miss.message).toBe('Cannot read data[1]: data[1] is invalid at data[1].title');
    const line = 'Cannot read data[1].title: Invalid input: expected string, received number';
    expect(formatError(miss)).toBe(line);
    const all = { all: { path: 'data', each: { check: readIssue } } };
    expect(formatError(thrownBy(() => select(json, all)))).toBe(line);
    expect(formatError(thrownBy(() => selector(all)(json)))).toBe(line);
  });

  test.each([
    [7, [], 'The value is a number, not an object'],
    [null, [], 'The value is null'],
    [{ ID: 1 }, ['id'], '"id" is missing (did you mean "ID"?)'],
    [{ id: null }, ['id'], '"id" is null'],
    [{ id: { n: '' } }, ['id', 'n'], 'Invalid input: expected number, received string'],
  ])('gives %j one plain issue with a path into it', (data, path, message) => {
    const read = selector({
      renamed: { path: 'id', check: z.object({ n: z.number() }) },
      again: 'id',
    });
    expect(issuesOf(read, data)).toStrictEqual([{ message, path }]);
  });

  test('names the other paths of firstOf, and no key from inside a text', () => {
    const parsed = z.string().transform(JSON.parse).pipe(z.record(z.string(), z.number()));
    const read = selector({ a: { firstOf: ['a', 'b.c'], check: parsed } });
    expect(issuesOf(read, {})[0].message).toBe('"a" is missing, and there is no value at b.c');
    expect(issuesOf(read, { a: '{ "hunter2": "" }' })[0].path).toEqual(['a']);
  });

  test.each([
    ['p.login', { p: 5 }, '"login" is missing, since "p" is a number'],
    ['p[2]', { p: [1] }, 'Item 2 is missing, since "p" has 1 item'],
    ['p.login', { p: [] }, '"login" is missing, since "p" is an array'],
    ['login', [1], '"login" is missing, since the value is an array'],
    [
      'p.*',
      { p: [1] },
      '"*" is missing, since "p" is an array (to read every item, use getAll, or each in a field)',
    ],
    ['p.a', { p: [], 'p.a': 1 }, '"a" is missing, since "p" is an array (did you mean ["p.a"]?)'],
    ['p.-1', { p: [] }, '"-1" is missing, since "p" has 0 items'],
    ['p[0]', { p: Array(1) }, 'Item 0 is missing, since "p" has no key "0"'],
    ['p.login', {}, '"p" is missing'],
    [{ path: 'p', each: {} }, { p: 5 }, '"p" is a number, not an array'],
    [
      { path: 'p', check: z.any().transform(() => null) },
      { p: '' },
      '"p" is empty or counts as unset',
    ],
  ])('an issue names its own key (%#)', (field, data, message) => {
    expect(issuesOf(selector({ field }), data).map((issue) => issue.message)).toEqual([message]);
  });

  test.each([
    ['this', selector],
    ['the other', createRequire(import.meta.url)('surepath/compile').selector],
  ])('passes on the issue of an inner selector of %s build', (_name, inner) => {
    const read = selector({ u: { path: 'u', check: inner({ n: 'p.login' }) } });
    expect(issuesOf(read, { u: { p: 5 } })).toEqual([
      { message: '"login" is missing, since "p" is a number', path: ['u', 'p', 'login'] },
    ]);
  });

  test('what an inner selector only counted stays in every count', () => {
    const list = selector({ all: { each: {} } });
    const bad = Array(5000).fill(null);
    const outer = selector({ a: { path: 'a', check: list }, b: { path: 'b', check: list } });
    const lastLineOf = (problem) => formatError(problem).split('\n').at(-1);
    expect(lastLineOf(lookup({ a: bad }, 'a', list))).toBe('  and 4995 more in a');
    expect(lastLineOf(thrownBy(() => outer({ a: [], b: bad })))).toBe('  and 4995 more in b');
    expect(lastLineOf(lookup({ a: bad, b: bad }, '', outer))).toBe('  and 9995 more in the root');
    expect(issuesOf(outer, { a: bad, b: bad }).slice(1000)).toEqual([
      { message: 'And 9000 more problems', path: [] },
    ]);
  });

  test.each([new URLSearchParams(), new FormData(), new Headers(), new Map(), new Set(), []])(
    'an issue keeps the name that an iterable lacks (%#)',
    (query) => {
      const check = z.preprocess(Object.fromEntries, z.object({ email: z.email(), page: z.int() }));
      const issues = issuesOf(selector({ query: { path: 'query', check } }), { query });
      expect(issues.map(({ path }) => path.join('.'))).toEqual(['query.email', 'query.page']);
    },
  );

  test('lists long paths until they hold 20,000 keys, and short ones after that', () => {
    const issuesAt = (depth) => {
      const path = Array(depth).fill('a');
      const data = path.reduce((a) => ({ a }), Array(50).fill(null));
      const fields = { ...[...'bcdefghijk'], all: { path, each: {} }, last: 'last' };
      return issuesOf(selector(fields), data);
    };
    expect(issuesAt(32)).toHaveLength(61);
    expect(issuesAt(799).slice(35)).toEqual([
      { message: '"last" is missing', path: ['last'] },
      { message: 'And 25 more problems', path: [] },
    ]);
  });

  test.each([
    [5000, 'And 4000 more problems'],
    [1001, 'And 1 more problem'],
  ])('counts the problems after 1,000, of %i', (count, message) => {
    const issues = issuesOf(selector({ all: { each: {} } }), Array(count).fill(null));
    expect(issues.slice(999)).toEqual([
      { message: 'Item 999 is null', path: [999] },
      { message, path: [] },
    ]);
  });
});
