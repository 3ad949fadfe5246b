// Every public type, with the ways to use a type.
import { got, product, wrapper } from './product.js';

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
  'a subclass of Array': got(
    'loose as Paths<{ l: L }>',
    'class L extends Array<number> { top() { return 1; } }',
  ),
  'mistake, a misspelt option': got('loose as Paths<Config, string, { dpeth: 1 }>'),
};

export const TYPE_CALLERS = [
  ...product('type', TYPES, WAYS),
  ...Object.entries(PATH_OPTIONS).map(([way, source]) => ({
    way: `Paths: ${way}`,
    subject: 'Paths',
    source,
  })),
];
