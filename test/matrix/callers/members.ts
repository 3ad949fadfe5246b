// Every member of each public type, and what each public alias makes of each kind of value.
import { forEachOf, got, product, typed } from './product.js';

const MISS = ['reason', 'path', 'at', 'message', 'issues'];

/** A type, and its members. */
const OWNERS = {
  PathError: ['PathError', ['name', ...MISS]],
  'the details of a PathError': ['ConstructorParameters<typeof PathError>[0]', MISS],
  'a miss': ['Extract<Lookup<User>, { ok: false }>', ['ok', ...MISS]],
  'a hit': ['Extract<Lookup<User>, { ok: true }>', ['ok', 'value']],
  PathsOptions: ['PathsOptions', ['depth', 'indexes', 'recursive', 'leaf']],
  'a Check': [
    "Exclude<Check<User>, Function>['~standard']",
    ['version', 'vendor', 'validate', 'types'],
  ],
  'a Selector': ["Selector<User>['~standard']", ['version', 'vendor', 'validate', 'types']],
  'the options of selector': ['NonNullable<Parameters<typeof selector>[1]>', ['strict']],
  // Its generic methods have their callers in functions.ts.
  Safe: ['Safe<Mode | null>', ['$get', '$orThrow', '$lookup', 'toJSON', 'then', 'toString']],
};

/** `Pick` keeps `readonly` and `?`. A function is taken apart, or it would show only a name of ours. */
const memberOf = (type, name) =>
  typed(
    `(${type}['${name}'] extends (...given: infer Given) => infer Result ? [Given, Awaited<Result>] : Pick<${type}, '${name}'>)`,
  );

const memberWays = ([type, names]) => ({
  'its keys': () => typed(`keyof ${type}`),
  ...Object.fromEntries(names.map((name) => [name, () => memberOf(type, name)])),
});

const VALUES = {
  unknown: 'unknown',
  any: 'any',
  never: 'never',
  optional: '1 | null | undefined',
  void: '1 | void',
  'an object': '{ a?: 1 }',
};

const ALIASES = {
  Present: (T) => `Present<${T}>`,
  'Or, as the value': (T) => `Or<${T}, 0>`,
  'Or, as the fallback': (T) => `Or<0 | undefined, ${T}>`,
  'Checked, as the value': (T) => `Checked<${T}, Check<0> | undefined>`,
  'Checked, as the output': (T) => `Checked<0, Check<${T}>>`,
  Get: (T) => `Get<${T}, 'a'>`,
  GetAll: (T) => `GetAll<(${T})[], '*'>`,
  FieldValue: (T) => `FieldValue<{ a: ${T} }, { path: 'a'; fallback: 0 }>`,
  Selected: (T) => `Selected<{ a: ${T} }, { readonly b: 'a'; c?: 'a' }>`,
  Lookup: (T) => `Extract<Lookup<${T}>, { ok: true }>['value']`,
  Safe: (T) => `ReturnType<Safe<${T}>['$orThrow']>`,
  Selector: (T) => `[Parameters<Selector<${T}>>, ReturnType<Selector<${T}>>]`,
  Paths: (T) => `Paths<{ b: ${T} }>`,
};

/** Ways in which a program holds a selector, or makes one of its own. */
const SELECTORS = {
  'as a Standard Schema': got('true', 'read satisfies StandardSchemaV1<unknown, User>;'),
  'its input': typed('StandardSchemaV1.InferInput<typeof read>'),
  'its output, inferred': typed('(typeof read extends Selector<infer Got> ? Got : 0)'),
  'given to a generic function': got('(<O>(it: Selector<O>): O => it(json))(read)'),
  'as a wider one': got('true', 'read satisfies Selector<{ id: number }>;'),
  'mistake, as a narrower one': got('true', 'read satisfies Selector<{ id: 1 }>;'),
  'made by hand': got(
    'true',
    "const own: Selector<1> = Object.assign(() => 1 as const, { '~standard': { version: 1, vendor: 'surepath', validate: () => ({ issues: [{ message: '', path: [] }] }) } as Selector<1>['~standard'] });",
  ),
  extended: got('(loose as Own)(json)', 'interface Own extends Selector<User> { own: 1 }'),
  'strict with any path': got("selector({ a: 's' }, { strict: loose as Path | undefined })(c)"),
  'strict with malformed text': got("selector({ a: 's' }, { strict: 'a..b' })(c)"),
  'mistake, an unknown option': got("selector({ a: 's' }, { strcit: '' })(c)"),
};

const INPUTS = {
  ...VALUES,
  'an optional object': '{ a: 1 } | undefined',
  'a nullable object': '{ a: 1 } | null',
  'a union': '{ a: 1 } | { b: 1 }',
};

/** What a selector of `selectorFor` makes of its `Input`. */
const OF_INPUT = {
  'its parameter': typed('Parameters<typeof read>'),
  'the input of its schema': typed('StandardSchemaV1.InferInput<typeof read>'),
  'its input, inferred': typed('(typeof read extends Selector<any, infer Got> ? Got : 0)'),
  'called with undefined': got('read(undefined)'),
  'as a plain selector': got('true', 'read satisfies Selector<object>;'),
  'as a check': got("getOrThrow(json, 'a', read)"),
  'strict at a key': got("make({ a: 'a' }, { strict: 'a' })(loose as Input)"),
  'strict with any path': got(
    "make({ a: 'a' }, { strict: loose as Path | undefined })(loose as Input)",
  ),
  'strict, with written fields': got(
    "make<{ a: 'a' }>({ a: 'a' }, { strict: 'a' })(loose as Input)",
  ),
  'mistake, a typo in strict': got("make({ a: 'a' }, { strict: 'x' })(loose as Input)"),
};

const withInput = (source) => ({
  '': (input) =>
    `type Input = ${input}; const make = selectorFor<Input>(); const read = make({ all: '' }); ${source}`,
});

export const MEMBER_CALLERS = [
  ...product('selectorFor', INPUTS, forEachOf(OF_INPUT, withInput)),
  ...product('member', { type: null }, forEachOf(OWNERS, memberWays)),
  ...product(
    'alias',
    VALUES,
    forEachOf(ALIASES, (alias) => ({ '': (value) => typed(`${alias(value)}`) })),
  ),
  ...product(
    'selector',
    { selector: 'declare const read: Selector<User>;' },
    forEachOf(SELECTORS, (source) => ({ '': (before) => before + source })),
  ),
];
