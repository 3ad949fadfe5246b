// Each way to write fields, in each place where fields stand.
import { forEachOf, got, product, wrapper } from './product.js';

const PLACES = {
  typed: (fields) => got(`select(c, ${fields})`),
  untyped: (fields) => got(`select(json, ${fields})`),
  'in fields': (fields) => got(`select({ c }, { b: { path: 'c', fields: ${fields} } }).b`),
  'in each': (fields) => got(`select([c], { b: { each: { fields: ${fields} } } }).b[0]!`),
  selector: (fields) => got(`selector(${fields})(json)`),
  selectorFor: (fields) => got(`selectorFor<Config>()(${fields})(c)`),
  'kept apart': (fields) => got('select(c, kept)', `const kept = ${fields} as const;`),
  'generic data': (fields) =>
    wrapper(`<T extends Config>(data: T) => select(data, ${fields})`, 'f(c)'),
};

const FIELDS = {
  paths: "{ a: 's', b: ['db', 'host'] }",
  options: "{ a: { path: 'mode', fallback: 'dark' }, b: { path: 's', check: isNumber } }",
  'a type with all six options':
    '{ a: loose as { path?: string; firstOf?: string[]; check?: Check<string>; fields?: Record<string, string>; each?: string; fallback?: string } }',
  'an inline guard': "{ a: { path: 's', check: (value): value is string => true } }",
  'an inline guard and a fallback':
    "{ a: { path: 's', check: (value): value is Mode => true, fallback: null }, b: 'n' }",
  'an inline guard in each':
    "{ a: { path: 'users', each: { path: 'id', check: (value): value is 1 => true } } }",
  'a function as a fallback': "{ a: { path: 'mode', fallback: () => 1 } }",
  'a path or options': "{ a: flag ? 's' : { path: 'n', fallback: 0 } }",
  'either options': "{ a: flag ? { path: 's' } : { path: 'db.host' } }",
  'a fallback or none': "{ a: flag ? { path: 'mode', fallback: null } : { path: 'n' } }",
  'a check or none': "{ a: flag ? { path: 's', check: isNumber } : { path: 's' } }",
  'a check or a fallback':
    "{ a: flag ? { path: 's', check: isNumber } : { path: 'mode', fallback: null } }",
  'path or firstOf': "{ a: flag ? { path: 's' } : { firstOf: ['n', 'db.pool.max'] } }",
  'each or fields':
    "{ a: flag ? { path: 'users', each: 'id' } : { path: 'db', fields: { b: 'host' } } }",
  'each or a check': "{ a: flag ? { path: 'users', each: 'id' } : { path: 's', check: isString } }",
  'each or nothing': "{ a: flag ? { path: 'users', each: 'id' } : { path: 's' } }",
  'either each': "{ a: { path: 'users', each: flag ? 'id' : { path: 'nick', fallback: null } } }",
  'either fields': "{ a: { path: 'db', fields: flag ? { b: 'host' } : { d: 'pool.max' } } }",
  'a spread of fields': "{ a: 's', ...({ b: 'n' } as const) }",
  'a spread of options': "{ a: { path: 'mode', ...({ fallback: null } as const) } }",
  'a field by &&': "{ a: 's', ...(flag && ({ b: 'db.host' } as const)) }",
  'a field by ?:': "{ a: 's', ...(flag ? ({ b: 'db.host' } as const) : {}) }",
  'options by &&': "{ a: 's', ...(flag && ({ b: { path: 'mode', fallback: null } } as const)) }",
  'either field': "{ ...(flag ? ({ a: 's' } as const) : ({ b: 'n' } as const)) }",
  'each by &&': "{ a: { path: 'users', ...(flag && ({ each: 'id' } as const)) } }",
  'fields by &&': "{ a: { path: 'db', ...(flag && ({ fields: { b: 'host' } } as const)) } }",
  'a check by &&': "{ a: { path: 's', ...(flag && { check: isNumber }) } }",
  'a fallback by &&': "{ a: { path: 'mode', ...(flag && { fallback: null }) } }",
  'a path by &&':
    "{ a: { fields: { b: 'length' }, path: 'users', ...(flag && ({ path: 'tags' } as const)) } }",
  'a path of an item by &&':
    "{ a: { path: 'users', each: { ...(flag && ({ path: 'id' } as const)) } } }",
  'firstOf with a spread': "{ a: { firstOf: [...(['n', 'mode'] as const), 'db.host'] } }",
  'firstOf with a spread list': "{ a: { firstOf: [...[text].concat(), 'db.host'] } }",
  'firstOf with a spread of paths': "{ a: { firstOf: [...(loose as ('s' | 'n')[]), 'db.host'] } }",
  'firstOf with a spread at the end':
    "{ a: { firstOf: ['db.host', ...(loose as ('s' | 'n')[])] } }",
  'firstOf with a spread by ?:':
    "{ a: { firstOf: [...(flag ? (['n'] as const) : []), 'db.host'] } }",
  'each with an empty fallback': "{ a: { path: 'users', each: 'id', fallback: [] } }",
  'each with a fallback': "{ a: { path: 'users', each: 'id', fallback: [0] } }",
  'each with a fallback of another type': "{ a: { path: 'users', each: 'id', fallback: ['x'] } }",
  'each with a fallback of type any': "{ a: { path: 'users', each: 'id', fallback: loose } }",
  'each with either fallback': "{ a: { path: 'users', each: 'id', fallback: flag ? [] : null } }",
  'fields with a text as the fallback':
    "{ a: { path: 'users', fields: { length: 'length' }, fallback: 'none' } }",
  'a list with an empty fallback': "{ a: { path: 'tags', fallback: [] } }",
  'a checked list with an empty fallback':
    "{ a: { path: 'tags', check: z.array(z.string()), fallback: [] } }",
  'fields with a fallback':
    "{ a: { path: 'db.pool', fields: { max: 'max' }, fallback: { max: 1 } } }",
  'fields with a list in the fallback': "{ a: { fields: { b: 'tags' }, fallback: { b: [] } } }",
  'a computed name': "{ [text]: 's' }",
  'a field of type any': '{ a: loose }',
  'a field with optional options':
    "{ a: loose as { path: 'mode'; check?: Check<number>; fallback?: null } }",
  'optional fields': "{ ...(loose as { a: 's'; b?: 'n' }) }",
  'a table of paths': '{ ...(loose as Record<Mode, string>) }',
  'a table of options': '{ ...(loose as Record<string, { path: Path; check: Check<number> }>) }',
  'fields named as options': "{ path: 's', check: 'n', fields: 'mode', each: 'db.host' }",
  'mistake, a schema as a field': '{ a: z.number() }',
  'mistake, a function as a field': '{ a: (data: Config) => data.s }',
  'mistake, a function as the fields': '(() => 1)',
  'mistake, an unknown option': "{ a: { path: 's', default: 1 } }",
  'mistake, two places': "{ a: { path: 's', firstOf: ['n'] } }",
};

/** Below a type parameter nested fields are not checked, so these stand in fewer places. */
const DEEP_MISTAKES = {
  'mistake, a schema for each': "{ a: { path: 'users', each: z.number() } }",
  'mistake, a function for each': "{ a: { path: 'users', each: (user: User) => user.id } }",
  'mistake, a class for each': "{ a: { path: 'users', each: class {} } }",
  'mistake, a function for fields': "{ a: { path: 'db', fields: () => 1 } }",
  'mistake, a typo in one branch': "{ a: flag ? 's' : { path: 'x' } }",
  'mistake, a typo in either options': "{ a: flag ? { path: 's' } : { firstOf: ['x'] } }",
  'mistake, a typo in a spread field': "{ ...(flag && ({ b: 'x' } as const)) }",
  'mistake, a typo in a spread each':
    "{ a: { path: 'users', ...(flag && ({ each: 'x' } as const)) } }",
  'mistake, a typo after a spread': "{ a: { firstOf: [...(loose as 's'[]), 'x'] } }",
};

/** Fields that are held as data, whose type `Field` holds itself. */
const RECURSIVE = {
  each: 'string | { path: string; each: Field }',
  'each with a fallback': 'string | { path: string; each: Field; fallback: readonly [] }',
  'each with an optional fallback': 'string | { path: string; each: Field; fallback?: null }',
  'an optional each': 'string | { path: string; each?: Field }',
  'each of checks': '{ path: string; check: Check<number> } | { firstOf: string[]; each: Field }',
  fields: 'string | { path: string; fields: Record<string, Field> }',
  'fields with a fallback': 'string | { fields: Record<string, Field>; fallback: { b: 1 } }',
  'each or fields': 'Path | { each: Field } | { fields: { [name: string]: Field } }',
};

/** The result's type may have no end, so it is only used. */
const reading = (field) => ({
  '': (read) =>
    got('true', `type Field = ${field}; (fields: Record<string, Field>) => String(${read}.a);`),
});

/** A wrapper's head, its fields, its return type, and its arguments. */
const WRAPPERS = {
  'all fields': [
    '<const F extends Record<string, Paths<Config>>>(fields: F)',
    'fields',
    'Record<keyof F, unknown>',
    "{ a: 's' }",
  ],
  'all fields as text': [
    '<const F extends Record<string, string>>(fields: F)',
    'fields',
    '{ [K in keyof F]: unknown }',
    "{ a: 's' }",
  ],
  'more fields': [
    '<const F extends Record<string, string>>(fields: F)',
    "{ ...fields, b: 'n' }",
    'object',
    "{ a: 's' }",
  ],
  'inner fields': [
    '<const F extends Record<string, string>>(fields: F)',
    "{ a: { path: 'db', fields } }",
    '{ a: object }',
    "{ b: 'host' }",
  ],
  'fields of items': [
    '<const F extends Record<string, string>>(fields: F)',
    "{ a: { path: 'users', each: { fields } } }",
    '{ a: object[] }',
    "{ b: 'id' }",
  ],
  'one field': [
    '<const F extends { path: string; check: Check<number> }>(a: F)',
    '{ a }',
    '{ a: number }',
    "{ path: 's', check: isNumber }",
  ],
  'the field of items': [
    '<const F extends keyof User>(each: F)',
    "{ a: { path: 'users', each } }",
    '{ a: unknown[] }',
    "'id'",
  ],
  'a check and a fallback': [
    '<O>(check: Check<O>, fallback: O)',
    "{ a: { path: 's', check, fallback } }",
    '{ a: O }',
    'isNumber, count',
  ],
  'a schema and a fallback': [
    '<S extends z.ZodType>(check: S)',
    "{ a: { path: 's', check, fallback: null } }",
    '{ a: unknown }',
    'z.number()',
  ],
  'a list as the fallback of items': [
    '<D extends readonly number[]>(fallback: D)',
    "{ a: { path: 'users', each: 'id', fallback } }",
    '{ a: readonly number[] }',
    '[count]',
  ],
  'a generic list as the fallback of items': [
    '<O>(check: Check<O>, fallback: O[])',
    "{ a: { path: 'users', each: { check }, fallback } }",
    '{ a: O[] }',
    'isNumber, [count]',
  ],
  'an empty fallback of generic items': [
    '<O>(check: Check<O>)',
    "{ a: { path: 'users', each: { check }, fallback: [] } }",
    '{ a: O[] }',
    'isNumber',
  ],
  'a fallback of fields': [
    '<D>(fallback: D)',
    "{ a: { path: 'db', fields: { b: 'host' }, fallback } }",
    '{ a: { b: unknown } | D }',
    'null',
  ],
  'a fallback of items': [
    '<D>(fallback: D)',
    "{ a: { path: 'users', each: 'id', fallback } }",
    '{ a: number[] | D }',
    'text',
  ],
};

export const FIELD_CALLERS = [
  ...product(
    'fields',
    PLACES,
    forEachOf(FIELDS, (fields) => ({ '': (place) => place(fields) })),
  ),
  ...product(
    'fields',
    { typed: PLACES.typed, 'in each': PLACES['in each'] },
    forEachOf(DEEP_MISTAKES, (fields) => ({ '': (place) => place(fields) })),
  ),
  ...product(
    'recursive fields',
    {
      typed: 'select(c, fields)',
      untyped: 'select(json, fields)',
      selector: 'selector(fields)(c)',
    },
    forEachOf(RECURSIVE, reading),
  ),
  ...product(
    'wrapper over fields',
    {
      typed: (fields) => `select(c, ${fields})`,
      untyped: (fields) => `select(json, ${fields})`,
      selector: (fields) => `selector(${fields})(json)`,
      selectorFor: (fields) => `selectorFor<Config>()(${fields})(c)`,
    },
    forEachOf(WRAPPERS, ([head, fields, result, given]) => ({
      inferred: (read) => wrapper(`${head} => ${read(fields)}`, `f(${given})`),
      written: (read) => wrapper(`${head}: ${result} => ${read(fields)}`, `f(${given})`),
      spread: (read) => wrapper(`${head} => ({ ...${read(fields)} })`, `f(${given})`),
    })),
  ),
];
