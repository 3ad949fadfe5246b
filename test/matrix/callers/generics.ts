// Reads on `this` and on a `T`, template paths, and wrappers that pass a `ValidPath` on.
import { READERS } from './paths.js';
import { BARE, forEachOf, got, product, wrapper } from './product.js';

export const OPERATIONS = {
  ...Object.fromEntries(
    ['get', 'get or', 'getOrThrow', 'lookup', 'getAll', 'compile', 'select', 'fields'].map(
      (name) => [name, READERS[name]],
    ),
  ),
  $at: {
    ...BARE,
    read: (data, path) => `safe(${data}).$at(${path.slice(1, -1)}).$get()`,
  },
};

/** The type of a member `it`, a key of that type, and the type of the value there. */
const MEMBERS = {
  'a Map': ['Map<string, number>', "'a'", 'number'],
  'the size of a Map': ['ReadonlyMap<string, User>', "'size'", 'User'],
  'a Map or an object': ['Map<string, number> | { a: string }', "'a'", 'number | string'],
  'the size of a Set': ['Set<string>', "'size'", 'number'],
  'an array': ['User[]', '0', 'User'],
  'the length of an array': ['readonly User[]', "'length'", 'number'],
  'a tuple': ['[string, number]', '1', 'number'],
  'a typed array': ['Float64Array', '0', 'number'],
  'a string': ['string', "'length'", 'number'],
  'the name of a function': ['() => void', "'name'", 'string'],
  'a key of a function': ['{ (): void; version: number }', "'version'", 'number'],
  'a record': ['Record<string, number>', "'name'", 'number'],
  'a record of any': ['Record<string, any>', "'name'", 'number'],
  'an object': ['object', "'name'", 'unknown'],
  'an ArrayLike': ['ArrayLike<string>', '0', 'string'],
  'a title': ['{ title: string }', "'title'", 'string'],
  'a name': ['{ name: string }', "'name'", 'string'],
  'a name, by any key': ['{ name: string }', 'text', 'unknown'],
};

const TYPOS = {
  'in a title': ['{ title: string }', "'titel'", 'unknown'],
  'in a name': ['{ name: string }', "'nmae'", 'unknown'],
  'a method of an array': ['User[]', "'map'", 'unknown'],
};

const readsOf = ([type, key, value]) => {
  const head = `<T extends { it: ${type} }>(data: T)`;
  const given = `loose as { it: ${type} }`;
  const of = ({ read, open }, data) => open(read(data, `['it', ${key}]`));
  return {
    inferred: (reader) =>
      wrapper(`${head} => ${reader.read('data', `['it', ${key}]`)}`, reader.open(`f(${given})`)),
    written: (reader) => wrapper(`${head}: ${value} | undefined => ${of(reader, 'data')}`, 'true'),
    'in a class': (reader) =>
      got(
        'new Holder().read()',
        `export class Holder { declare it: ${type}; read() { return ${of(reader, 'this')}; } }`,
      ),
  };
};

/** The type of a member `it`, and the type of its children. */
const PARENTS = {
  'a Map': ['Map<string, User>', 'User'],
  'a Set': ['ReadonlySet<number>', 'number'],
  'an array': ['User[]', 'User'],
  'a tuple': ['[string, number]', 'string | number'],
  'a typed array': ['Float64Array', 'number'],
  'an Iterable': ['Iterable<number>', 'unknown'],
  'an ArrayLike': ['ArrayLike<number>', 'number'],
  'a record': ['Record<string, User>', 'User'],
  'an array or an object': ['number[] | { a: string }', 'number | string'],
  'a length': ['{ length: number }', 'number'],
};

const wildcardsOf = ([type, child]) => {
  const head = `<T extends { it: ${type} }>(data: T)`;
  return {
    inferred: () => wrapper(`${head} => getAll(data, 'it.*')`, `f(loose as { it: ${type} })`),
    written: () => wrapper(`${head}: (${child})[] => getAll(data, 'it.*')`, 'true'),
  };
};

/** Data that holds a `T` with no constraint, the path to that `T`, and such data for a call. */
const UNCONSTRAINED = {
  'a T': ['T', '', 'c.users'],
  'an optional T': ['T | undefined', '', 'c.users'],
  'a T inside': ['{ it: T }', 'it.', '{ it: c.users }'],
  'a record of T': ['Record<string, T>', '*.', '{ it: c.users }'],
};

const openWildcardsOf = ([type, start, given]) =>
  forEachOf({ children: '*', 'a key of each': '*.id', grandchildren: '*.*' }, (path) => ({
    '': () => wrapper(`<T>(data: ${type}) => getAll(data, '${start}${path}')`, `f(${given})`),
  }));

/** Constraints that take any key. */
const OPEN = {
  object: 'object',
  'a record of any': 'Record<string, any>',
  'any numeric text': `Record<\`\${number}\`, string>`,
  'a length and any numeric text': `{ length: number; [index: \`\${number}\`]: unknown }`,
  'a name and any key': '{ name?: string; [key: string]: any }',
};

const openReadsOf = (constraint) =>
  forEachOf(
    {
      "a builder's length": ' => safe(data).length.$get()',
      "a builder's index": ' => safe(data)[0].$get()',
      'a name as a string': ": string => get(data, 'name')",
      'a prototype': ": object => get(data, 'prototype')",
    },
    (rest) => ({ '': () => got('true', `<T extends ${constraint}>(data: T)${rest};`) }),
  );

const TEMPLATES = {
  'an open start': `\`\${text}.id\``,
  'an open start and an index': `\`\${text}[0]\``,
  'an open end': `\`db.\${text}\``,
  'an open middle': `\`db.\${text}.max\``,
  'two open keys': `\`\${text}.\${text}\``,
  'an open end below a number': `\`n.\${text}\``,
  'a key below an open key': `\`limits.\${text}.id\``,
  'an open suffix': `\`d\${text}\``,
  'an index': `\`\${count}\``,
  'an index and a key': `\`users.\${count}.id\``,
  'an open key below a number': "['n', text]",
  'an index below a number': "['n', count]",
  'a spread below a number': "['n', ...[text]]",
};

const ROOTS = {
  Config: (read) => got(read('c')),
  'a record': (read) => got(read('c.limits')),
  'a number': (read) => got(read('count')),
  null: (read) => got(read('null')),
  never: (read) => got(read('loose as never')),
  'a T': (read) => wrapper(`<T extends Config>(data: T) => ${read('data')}`, 'f(c)'),
};

const READ =
  'export const read = <T, const P extends Path>(data: T, path: ValidPath<T, P>) => get(data, path);';
const STORE = `export class Store<T> { declare data: T; read<const P extends Path>(path: ValidPath<T, P>) { return get(this.data, path); } }`;
const COLUMN = 'export interface Column<T, P> { path: ValidPath<T, P> }';
const WIDER = 'Config & { more: 1 }';

const PASSED_ON = {
  'an open start, on a T with a name': wrapper(
    `<T extends { name: string }>(data: T) => get(data, \`\${text}.id\`)`,
    'f({ name: text })',
  ),
  'to a wrapper': got(
    "f(c, 'db.host')",
    `${READ} export const f = <T, const P extends Path>(data: T, path: ValidPath<T, P>) => read(data, path);`,
  ),
  'a literal, from a T': got(
    'f(c)',
    `${READ} export const f = <T extends Config>(data: T) => read(data, 'db.host');`,
  ),
  'a literal parameter': wrapper(
    "<T extends Config>(data: T, path: ValidPath<T, 'db.host'>) => get(data, path)",
    "f(c, 'db.host')",
  ),
  'a literal parameter, returned': wrapper(
    "<T extends Config>(path: ValidPath<T, 'db.host'>) => [path]",
    "f<Config>('db.host')",
  ),
  'a parameter, returned': wrapper(
    '<T, const P extends Path>(data: T, path: ValidPath<T, P>) => ({ path })',
    "f(c, 'db.host')",
  ),
  'as a Path': wrapper(
    '<T, const P extends Path>(data: T, path: ValidPath<T, P>): Path => path',
    "f(c, 'db.host')",
  ),
  'a literal as a string': wrapper(
    "<T extends Config>(path: ValidPath<T, 'db.host'>): string => path",
    "f<Config>('db.host')",
  ),
  curried: got(
    "bound('db.host')",
    'export const bind = <T>(data: T) => <const P extends Path>(path: ValidPath<T, P>) => get(data, path); export const bound = bind(c);',
  ),
  'get with type arguments': wrapper(
    "<T extends Config>() => get<T, 'db.host'>",
    "f<Config>()(c, 'db.host')",
  ),
  'has with type arguments': wrapper(
    '<T, P extends Path>() => has<T, P>',
    "f<Config, 's'>()(c, 's')",
  ),
  'a compiled path': got(
    'f(c)',
    "export const host = compile('db.host'); export const f = <T extends Config>(data: T) => host(data);",
  ),
  "a builder's length, on a mapped type": got(
    'true',
    '<T extends string[]>(list: Readonly<T>) => safe(list).length.$get();',
  ),
  'an optional name of a generic type': got(
    'true',
    "<T extends { name?: U }, U>(data: T) => get(data, 'name');",
  ),
  'a long chain of constraints': got(
    'true',
    "<T extends { user?: { name?: U } & V } & W, U, V, W>(data: T) => get(data, 'user.name');",
  ),
  "a long chain of constraints, in a builder's $at": got(
    'true',
    "<T extends { name?: U } & V, U, V>(data?: T) => safe(data).$at('name');",
  ),
  "a typo two constraints down, in a builder's $at": got(
    'true',
    "<T extends { user?: U }, U extends { id: 1 }>(data: T) => safe(data).$at('user', 'di');",
  ),
  'a long chain of constraints, by an array path': got(
    'true',
    "<T extends Record<string, { name?: U }>, K extends keyof T, U extends { name: 1 }>(data: { a: T[K] | null }) => get(data, ['a', 'name', 'name']);",
  ),
  'a typo in an entry of a table': got(
    'true',
    "<T extends Record<string, { id: 1 }>, K extends keyof T>(table: T, key: K) => get(table[key], 'di');",
  ),
  'a column of fewer paths': got(
    'true',
    `interface Own<P> { path: ValidPath<Config, P> } <P extends 's' | 'n'>(column: Own<P>): Own<'s' | 'n'> => column;`,
  ),
  'a builder': wrapper("<T extends Config>(data: T) => safe(data).$at('db')", 'f(c).host.$get()'),
  "a builder's $at": wrapper('<T extends Config>(data: T) => safe(data).$at', "f(c)('s').$get()"),
  'a store': got("new Store<Config>().read('db.host')", STORE),
  'a store, extended': got(
    'new Own().host()',
    `${STORE} export class Own<T extends Config> extends Store<T> { host() { return this.read('db.host'); } }`,
  ),
  'a store of a subtype': got(`new Store<${WIDER}>() satisfies Store<Config> && true`, STORE),
  'a store of a supertype': got(`new Store<Config>() satisfies Store<${WIDER}> && true`, STORE),
  'a store of unknown': got('new Store<Config>() satisfies Store<unknown> && true', STORE),
  'a store of a T': got(
    'true',
    `${STORE} export const f = <T extends Config>(store: Store<T>): Store<Config> => store;`,
  ),
  'a path of this': got(
    "new Model().read('id')",
    'export class Model { id = 1; read<const P extends Path>(path: ValidPath<this, P>) { return get(this, path); } }',
  ),
  'a path of this, in a subclass': got(
    'new Sub().own()',
    "export class Model { read<const P extends Path>(path: ValidPath<this, P>) { return get(this, path); } } export class Sub extends Model { id = 1; own() { return this.read('id'); } } export const base: Model = new Sub();",
  ),
  'a column of a subtype': got(
    `(loose as Column<${WIDER}, 's'>) satisfies Column<Config, 's'> && true`,
    COLUMN,
  ),
  'a column of a supertype': got(
    `(loose as Column<Config, 's'>) satisfies Column<${WIDER}, 's'> && true`,
    COLUMN,
  ),
  'a column of more paths': got(
    "(loose as Column<Config, 's'>) satisfies Column<Config, 's' | 'n'> && true",
    COLUMN,
  ),
  ...forEachOf({ 'a string': "'s'", 'an array': "['s']", 'any string': 'string' }, (path) => ({
    'as a fixed path of a subtype': got(
      `(loose as Fixed<${WIDER}>) satisfies Fixed<Config> && true`,
      `export interface Fixed<T> { path: ValidPath<T, ${path}> }`,
    ),
    'as a fixed parameter of a subtype': got(
      `(loose as Fixed<${WIDER}>) satisfies Fixed<Config> && true`,
      `export interface Fixed<T> { data: T; has(path: ValidPath<T, ${path}>): boolean }`,
    ),
  })),
  'a narrower path': wrapper(
    '<T, P extends Path, Q extends P>(path: ValidPath<T, P>): ValidPath<T, Q> => path',
    'true',
  ),
  'a column of any': got(
    "(loose as Column<Config, 's'>) satisfies Column<any, any> && true",
    COLUMN,
  ),
  'a column, inferred': got(
    "f({ path: 's' })",
    `${COLUMN} export const f = <const P extends Path>(column: Column<Config, P>) => get(c, column.path);`,
  ),
  'a path of a subtype': wrapper(
    '<A, B extends A, P extends Path>(path: ValidPath<B, P>): ValidPath<A, P> => path',
    'true',
  ),
  'a path of a supertype': wrapper(
    '<A, B extends A, P extends Path>(path: ValidPath<A, P>): ValidPath<B, P> => path',
    'true',
  ),
  'a wrapper for another': got(
    "f(c, 's')",
    `${READ} export const f: <T, const P extends Path>(data: T, path: ValidPath<T, P>) => Get<T, P> = read;`,
  ),
};

export const GENERIC_CALLERS = [
  ...product('below a T', OPERATIONS, forEachOf(MEMBERS, readsOf)),
  ...product(
    'typo below a T',
    OPERATIONS,
    forEachOf(TYPOS, (typo) => ({ '': readsOf(typo).written })),
  ),
  ...product('wildcard below a T', { getAll: null }, forEachOf(PARENTS, wildcardsOf)),
  ...product('wildcard on any T', { getAll: null }, forEachOf(UNCONSTRAINED, openWildcardsOf)),
  ...product('an open constraint', { T: null }, forEachOf(OPEN, openReadsOf)),
  ...product(
    'template',
    { get: READERS.get, getAll: READERS.getAll, select: READERS.select },
    forEachOf(TEMPLATES, (path) =>
      forEachOf(ROOTS, (on) => ({ '': ({ read }) => on((data) => read(data, path)) })),
    ),
  ),
  ...product(
    'a path passed on',
    { ValidPath: null },
    forEachOf(PASSED_ON, (source) => ({ '': () => source })),
  ),
];
