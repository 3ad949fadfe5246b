// Every public type, with the ways to use a type.
import { bySubject, forEachOf, got, product, wrapper } from './product.js';

/** The type for some data `T`, a value of it for `Config`, and a read of that value `x`. */
const TYPES = {
  Path: [() => 'Path', "'s'", 'get(c, x)'],
  ValidPath: [(T) => `ValidPath<${T}, 's'>`, "'s'", 'get(c, x)'],
  Get: [(T) => `Get<${T}, 'db.pool.max'>`, '1', 'x'],
  'Get of a tuple': [(T) => `Get<${T}, ['users', number, 'id']>`, '1', 'x'],
  Paths: [(T) => `Paths<${T}, string>`, "'s'", 'x'],
  'Paths to a depth': [(T) => `Paths<${T}, number, 1>`, "'n'", 'x'],
  'Paths with options': [(T) => `Paths<${T}, string, Dotted>`, "'s'", 'x'],
  Safe: [(T) => `Safe<${T}>`, 'safe(c)', 'x.db.host.$get()'],
  Lookup: [(T) => `Lookup<${T}>`, "lookup({ c }, 'c')", 'x.ok ? x.value.s : x.message'],
  Check: [
    (T) => `Check<${T}>`,
    '(value: unknown): value is Config => true',
    "getOrThrow(json, 'c', x).s",
  ],
  PathError: [() => 'PathError', 'loose', 'x.reason'],
  GetAll: [(T) => `GetAll<${T}, 'users[*].id'>`, '[1]', 'x'],
  Selected: [(T) => `Selected<${T}, { a: 's' }>`, '{ a: text }', 'x.a'],
  FieldValue: [(T) => `FieldValue<${T}, { path: 'mode'; fallback: null }>`, 'null', 'x'],
  Present: [(T) => `Present<${T} | null>`, 'c', 'x.s'],
  Or: [(T) => `Or<${T} | undefined, null>`, 'null', 'x'],
  Checked: [(T) => `Checked<string, Check<${T}> | undefined>`, 'c', 'x'],
  OptionalCheck: [(T) => `OptionalCheck<unknown, ${T}, never>`, 'undefined', '!x'],
  PathsOptions: [() => 'PathsOptions', '{ depth: 1 }', 'x.depth'],
  Selector: [
    (T) => `Selector<{ a: ${T} }>`,
    "selector({ a: { path: 'c', check: loose as Check<Config> } })",
    'x(json).a.s',
  ],
};

const WAYS = {
  'of a parameter': ([type, value, read]) =>
    wrapper(`(x: ${type('Config')}) => ${read}`, `f(${value})`),
  'of an optional parameter': ([type, value, read]) =>
    wrapper(`(x: ${type('Config')} = ${value}) => ${read}`, 'f()'),
  'of a property': ([type, value, read]) =>
    got(
      `(({ x }: Holder) => ${read})({ x: ${value} })`,
      `export interface Holder { x: ${type('Config')} }`,
    ),
  'of a list': ([type, value, read]) =>
    got(`all.map((x) => ${read})[0]!`, `export const all: ${type('Config')}[] = [${value}];`),
  'in a generic alias': ([type, value, read]) =>
    got(`((x: Own<Config>) => ${read})(${value})`, `export type Own<T> = ${type('T')};`),
  'in a generic class': ([type, value, read]) =>
    got(
      `((x: Own<Config>['x']) => ${read})(new Own<Config>(${value}).x)`,
      `export class Own<T> { x; constructor(x: ${type('T')}) { this.x = x; } }`,
    ),
  'as a constraint': ([type, value, read]) =>
    wrapper(`<X extends ${type('Config')}>(x: X) => ${read}`, `f(${value})`),
  'of generic data': ([type, value, read]) =>
    wrapper(`<T extends Config>(x: ${type('T')}) => ${read}`, `f<Config>(${value})`),
  'passed on': ([type, value, read]) =>
    wrapper(
      `<T>(x: ${type('T')}): ${type('T')}[] => [x]`,
      `f<Config>(${value}).map((x) => ${read})[0]!`,
    ),
  satisfied: ([type, value]) => got('true', `(${value}) satisfies ${type('Config')};`),
};

const PATH_OPTIONS = {
  'a generic depth': wrapper(
    '<D extends number>(path: Paths<Config, number, D>) => path',
    "f<1>('n')",
  ),
  'a generic depth in options': wrapper(
    '<D extends number>(path: Paths<Config, number, { depth: D }>) => path',
    "f<1>('n')",
  ),
  'generic options': wrapper(
    '<O extends { depth?: number }>(path: Paths<Config, number, O>) => path',
    "f<{ depth: 1 }>('n')",
  ),
  'a generic leaf': wrapper(
    '<L>(path: Paths<Config, string, { leaf: L }>) => path',
    "f<User[]>('s')",
  ),
  'options in an interface': got(
    'loose as Paths<Config, string, Own>',
    'interface Own { depth: 1; recursive: true }',
  ),
  'either depth': got('loose as Paths<Config, string, 1 | { depth: 2 }>'),
  'no options': got('loose as Paths<Config, string, {}>'),
  'the root as a leaf': got(
    'loose as Paths<{ id: string; a: { id: string } }, unknown, { leaf: { id: string } }>',
  ),
  'a method under a number': got('loose as Paths<{ a: 1; 200(): void }>'),
  'a subclass of Array': got(
    'loose as Paths<{ l: L }>',
    'class L extends Array<number> { top() { return 1; } }',
  ),
  'mistake, a further option': got('loose as Paths<Config, string, { depth: 1; own: 1 }>'),
  'mistake, a misspelt option': got('loose as Paths<Config, string, { dpeth: 1 }>'),
};

/** A list of some `V`, and a path that it has whatever `V` is. */
const LISTS = {
  'a pair': ['[string, V]', 'l[0]'],
  'the second of a pair': ['readonly [string, V]', 'l[1]'],
  'an optional item': ['[string, V?]', 'l[1]'],
  'an item before a rest': ['[V, ...string[]]', 'l[0]'],
  'an array': ['V[]', 'l[0]'],
  'an array with a further key': ['string[] & { top: V }', 'l.top'],
  'the length beside a further key': ['string[] & { top: V }', 'l.length'],
};

const listsOf = ([list, path]) => ({
  '': (item) =>
    item === 'V'
      ? got('true', `<V,>(): Paths<{ l: ${list} }> => '${path}';`)
      : got('true', `type V = ${item}; '${path}' satisfies Paths<{ l: ${list} }>;`),
});

const ITEMS = {
  'a function': '() => void',
  'a setter': '(next: number) => void',
  'a method': "Date['setTime']",
  generic: 'V',
};

export const TYPE_CALLERS = [
  ...bySubject(product('type', TYPES, WAYS)),
  ...product('Paths of a list', ITEMS, forEachOf(LISTS, listsOf)),
  ...Object.entries(PATH_OPTIONS).map(([way, source]) => ({
    way: `Paths: ${way}`,
    subject: 'Paths',
    source,
  })),
];
