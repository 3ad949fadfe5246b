// Every operation that takes a path, with each way to hold a path, data or a fallback.
import { BARE, FIELD, forEachOf, got, LIST, LOOKUP, product, wrapper } from './product.js';

const reader = (kind, read) => ({ ...kind, read });

export const READERS = {
  get: reader(BARE, (data, path) => `get(${data}, ${path})`),
  'get or': reader(BARE, (data, path) => `get(${data}, ${path}, undefined)`),
  has: { ...reader(BARE, (data, path) => `has(${data}, ${path})`), shape: () => 'boolean' },
  getOrThrow: reader(BARE, (data, path) => `getOrThrow(${data}, ${path})`),
  lookup: reader(LOOKUP, (data, path) => `lookup(${data}, ${path})`),
  getAll: reader(LIST, (data, path) => `getAll(${data}, ${path})`),
  compile: reader(BARE, (data, path) => `compile(${path})(${data})`),
  select: reader(FIELD, (data, path) => `select(${data}, { a: ${path} })`),
  'select path': reader(BARE, (data, path) => `select(${data}, { a: { path: ${path} } }).a`),
  firstOf: reader(FIELD, (data, path) => `select(${data}, { a: { firstOf: [${path}] } })`),
  fields: reader(FIELD, (data, path) => `select(${data}, { b: { fields: { a: ${path} } } }).b`),
  selector: reader(FIELD, (data, path) => `selector({ a: ${path} })(${data})`),
  selectorFor: reader(
    FIELD,
    (data, path) => `((data) => selectorFor<typeof data>()({ a: ${path} })(data))(${data})`,
  ),
  each: reader(LIST, (data, path) => `select([${data}], { a: { each: ${path} } }).a`),
  getIf: {
    ...reader(BARE, (data, path) => `getIf(${data}, ${path}, isString)`),
    shape: () => 'string | undefined',
    output: 'string',
  },
  'getIf or': {
    ...reader(BARE, (data, path) => `getIf(${data}, ${path}, z.string(), '')`),
    shape: () => 'string',
    output: 'string',
  },
};

/** A path, and what must be declared before it. */
const PATHS = {
  text: ["'db.host'"],
  tuple: ["['users', 0, 'id']"],
  'the root': ['[]'],
  'either text': ["flag ? 's' : 'n'"],
  'either tuple': ["flag ? ['s'] : ['db', 'pool', 'max']"],
  'a text or a tuple': ["flag ? 'n' : ['db', 'host']"],
  'either key': ["[flag ? 's' : 'n']"],
  'a spread': ["[...start, 'host']", "const start = ['db'] as const;"],
  'a spread list': ["['db', ...keys]", 'const keys = [text];'],
  'a template': [`\`users[\${count}].id\``],
  'an open key': ["['limits', text]"],
  'a constant': ['path', "const path = 'db.host';"],
  'a constant tuple': ['path', "const path = ['db', 'host'] as const;"],
  'a string': ['text'],
  'a Path': ['loose as Path'],
  'a Paths': ['loose as Paths<Config, string>'],
  'of type any': ['loose'],
  parsed: ['parsePath(text)'],
  'a pointer': ["parsePointer('/db/host')"],
  'mistake, a typo': ["'db.hots'"],
  'mistake, a typo in a tuple': ["['db', 'hots']"],
  'mistake, a typo in one branch': ["flag ? 's' : 'x'"],
  'mistake, malformed': ["'db..host'"],
};

const DATA = {
  unknown: 'json',
  any: 'loose',
  optional: 'flag ? c : undefined',
  partial: 'loose as Partial<Config>',
  'a union': 'flag ? c : { other: 1 }',
  'a literal': "{ db: { host: 'eu' } }",
  'a Map': 'new Map([[text, c.db]])',
};

/** A wrapper's head, what it reads, the type of the value, and its arguments. */
const WRAPPERS = {
  ValidPath: [
    '<const P extends Path>(path: ValidPath<Config, P>)',
    'c',
    'path',
    'Get<Config, P>',
    "'db.host'",
  ],
  'ValidPath of T': [
    '<T, const P extends Path>(data: T, path: ValidPath<T, P>)',
    'data',
    'path',
    'Get<T, P>',
    "c, 'db.host'",
  ],
  'a string': ['<P extends string>(path: P)', 'c', 'path', 'unknown', "'db.host'"],
  'keyof T': ['<T, K extends keyof T>(data: T, key: K)', 'data', '[key]', 'Get<T, [K]>', "c, 's'"],
  'two keys': [
    '<T, A extends keyof T, B extends keyof T[A]>(data: T, a: A, b: B)',
    'data',
    '[a, b]',
    'Get<T, [A, B]>',
    "c, 'db', 'host'",
  ],
  'a known key': ["<K extends 's' | 'n'>(key: K)", 'c', '[key]', 'string | number', "'s'"],
  'Paths of T': ['<T>(data: T, path: Paths<T, string>)', 'data', 'path', 'string', "c, 'db.host'"],
  'P extends Paths': [
    '<T, P extends Paths<T>>(data: T, path: P)',
    'data',
    'path',
    'Get<T, P>',
    "c, 'db.host'",
  ],
  'T extends Config': ['<T extends Config>(data: T)', 'data', "'db.host'", 'string', 'c'],
  'T inside': ['<T>(data: { item: T })', 'data', "'item'", 'T', '{ item: text }'],
};

const wrappersOf = ([head, data, path, value, given]) => ({
  inferred: ({ read, open }) => wrapper(`${head} => ${read(data, path)}`, open(`f(${given})`)),
  written: ({ read, open, shape }) =>
    wrapper(`${head}: ${shape(value)} => ${read(data, path)}`, open(`f(${given})`)),
  'assigned to': ({ read, open, output = value }) =>
    wrapper(
      `${head} => { let found = ${open(read(data, path))}; found = loose as NonNullable<${output}>; }`,
      'true',
    ),
  'written as not null': ({ read, open, shape }) =>
    wrapper(
      `${head}: ${shape(`NonNullable<${value}>`)} => ${read(data, path)}`,
      open(`f(${given})`),
    ),
});

const WILDCARDS = {
  text: got("getAll(c, 'users[*].id')"),
  tuple: got("getAll(c, ['users', '*', 'nick'])"),
  'either path': got("getAll(c, flag ? 'users.*.id' : 'tags[*]')"),
  'on any': got("getAll(loose, 'a.*')"),
  'a generic key': wrapper(
    "<T, K extends keyof T>(rows: T[], key: K) => getAll(rows, ['*', key])",
    "f(c.users, 'id')",
  ),
  'a generic path': wrapper(
    '<const P extends string>(path: P) => getAll(c, path)',
    "f('users[*].id')",
  ),
  'generic data': wrapper("<T extends Config>(data: T) => getAll(data, 'users[*].id')", 'f(c)'),
  'generic data, written': wrapper(
    "<T extends Config>(data: T): number[] => getAll(data, 'users[*].id')",
    'f(c)',
  ),
  'generic data, mapped': wrapper(
    "<T extends Config>(data: T) => getAll(data, 'users[*].id').map((id) => id.toFixed())",
    'f(c)',
  ),
  'generic data, the first': wrapper(
    "<T extends Config>(data: T) => getAll(data, 'users[*].id')[0]",
    'f(c)',
  ),
  'generic items, written': wrapper(
    "<T extends User>(rows: T[]): number[] => getAll(rows, '*.id')",
    'f(c.users)',
  ),
  'mistake, a typo': got("getAll(c, 'users[*].di')"),
};

const DEFAULTERS = {
  get: (data, key, fallback) => `get(${data}, '${key}', ${fallback})`,
  $or: (data, key, fallback) => `safe(${data}).$at('${key}').$or(${fallback})`,
  $orElse: (data, key, fallback) => `safe(${data}).$at('${key}').$orElse(() => (${fallback}))`,
  compile: (data, key, fallback) => `compile('${key}', ${fallback})(${data})`,
  select: (data, key, fallback) =>
    `select(${data}, { a: { path: '${key}', fallback: ${fallback} } }).a`,
  selector: (data, key, fallback) =>
    `selector({ a: { path: '${key}', check: isString, fallback: ${fallback} } })(${data}).a`,
  lodash: (data, key, fallback) => `lodashGet(${data}, '${key}', ${fallback})`,
};

const FALLBACKS = {
  'a member': (read) => got(read('c', 'mode', "'dark'")),
  'another text': (read) => got(read('c', 'mode', "'auto'")),
  null: (read) => got(read('c', 'mode', 'null')),
  conditional: (read) => got(read('c', 'mode', "flag ? 'dark' : count")),
  optional: (read) => got(read('c', 'mode', 'c.db.pool?.max')),
  'of type any': (read) => got(read('c', 'mode', 'loose')),
  'an empty list': (read) => got(read('c', 'tags', '[]')),
  'a list': (read) => got(read('c', 'tags', "['a']")),
  'a constant empty list': (read) => got(read('c', 'tags', 'none'), 'const none = [] as const;'),
  'an object': (read) => got(read('c.db', 'pool', '{ max: 1 }')),
  'for void': (read) => got(read('loose as { gone?: void } | { gone: true }', 'gone', 'false')),
  'generic, assigned to': (read) =>
    wrapper(
      `<T>(data: { item?: T }, other: T & {}) => { let found = ${read('data', 'item', 'other')}; found = other; }`,
      'true',
    ),
  generic: (read) => wrapper(`<D>(fallback: D) => ${read('c', 'mode', 'fallback')}`, 'f(count)'),
  'generic, written': (read) =>
    wrapper(`<D>(fallback: D): Mode | D => ${read('c', 'mode', 'fallback')}`, 'f(count)'),
  'on generic data': (read) =>
    wrapper(`<T extends Config>(data: T) => ${read('data', 'mode', 'null')}`, 'f(c)'),
  'on generic data, written': (read) =>
    wrapper(`<T extends Config>(data: T): Mode => ${read('data', 'mode', "'dark'")}`, 'f(c)'),
  'of the generic value': (read) =>
    wrapper(
      `<T>(data: { item?: T }, other: T): T => ${read('data', 'item', 'other')}`,
      'f({}, count)',
    ),
};

export const PATH_CALLERS = [
  ...product(
    'path',
    READERS,
    forEachOf(PATHS, ([path, before]) => ({
      '': ({ read, open }) => got(open(read('c', path)), before),
    })),
  ),
  ...product(
    'data',
    READERS,
    forEachOf(DATA, (data) => ({ '': ({ read, open }) => got(open(read(data, "'db.host'"))) })),
  ),
  ...product('wrapper over a path', READERS, forEachOf(WRAPPERS, wrappersOf)),
  ...product(
    'wildcard',
    { getAll: null },
    forEachOf(WILDCARDS, (source) => ({ '': () => source })),
  ),
  ...product('fallback', DEFAULTERS, FALLBACKS),
];
