// Calls of `get`, as source, on which the drop-in's types are compared with lodash's.
// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
import { fc, textOf } from './arbitraries.js';

const VALUES = [
  'Nested',
  'Nested | undefined',
  '{ b: { c: 1; 0: 2 }; 0: 3; 1: { b: 4 }; "1.5": 5; "b.c": 6; "": { b: 7 } }',
  '{ b?: { c?: { d: 1 } } }',
  '{ b: { c: { d: number | null } | null } | null } | null',
  '{ b: 1 } | undefined',
  '{ b: undefined }',
  '{ b: 1 } | { c: 2 }',
  '{ b: 1 } | { b: string } | 1[]',
  '{ b: 1 } & { c: 2 }',
  '{ b: { c: 1 }[] }[]',
  'readonly ({ b: 1 } | undefined)[]',
  '{ b: 1 }[][] | undefined',
  '[{ b: 1 }, 2?]',
  'readonly [1, ...{ b: 2 }[]]',
  'Record<string, { b: 1 }>',
  'Record<number, { b: 1 }>',
  '{ [key: string]: { b: 1 } | undefined }',
  'Map<string, 1>',
  '(() => void) & { b: 1 }',
  'string',
  '"text" | undefined',
  'number',
  'boolean',
  'object',
  'unknown',
  'any',
  'never',
  'null',
  'undefined',
];
const DATA = VALUES.flatMap((value) => [value, `{ a: ${value} }`, `{ a?: ${value} } | null`]);

export const DECLARATIONS = `
  declare const text: string, index: number, keys: string[], tag: unique symbol, anything: any;
  declare const either: 'a' | 'a.b', frozen: readonly ['a', 'b'];
  type Nested = { b: Nested; c?: Nested; d: Nested[]; 0: Nested | null; 1: string };
  type Config = { db: { port: number; max: number | null; tags: string[]; pool?: { size: number } } };
  declare const config: Config, maybeConfig: Config | undefined;
  ${DATA.map((type, n) => `declare const data${n}: ${type};`).join('\n')}`;

const key = fc.constantFrom(
  'b',
  'b',
  'b',
  'c',
  'c',
  'd',
  0,
  0,
  1,
  5,
  -1,
  '0',
  'length',
  'size',
  'nope',
);
const spellings = (each) => [`.${each}`, `.${each}`, `[${each}]`, `["${each}"]`, `['${each}']`];
const spelled = key.chain((each) => fc.constantFrom(...spellings(each)));

function pathInto(start) {
  const asString = (rest) => JSON.stringify(`${start.join('')}${rest}`.replace(/^\./, ''));
  return fc.oneof(
    {
      arbitrary: fc.array(spelled, { maxLength: 3 }).map((steps) => asString(steps.join(''))),
      weight: 4,
    },
    {
      arbitrary: fc.array(key, { maxLength: 4 }).map((rest) => JSON.stringify([...start, ...rest])),
      weight: 3,
    },
    textOf(['.', '.b', '.c', 'b', '[0]', '[b]', '[]', '[1.5]', '["b.c"]', '[', ']', '"'], 4).map(
      asString,
    ),
    fc.constantFrom(
      'text',
      'index',
      'keys',
      'tag',
      'anything',
      'either',
      'frozen',
      '0',
      '[text]',
      "['a', text]",
      "['a', index]",
      '`a[${index}]`',
      '`a.${text}`',
      '`a[${index}].b`',
    ),
  );
}

const fallback = fc.constantFrom(
  '',
  '',
  '',
  ', 0',
  ", ''",
  ', null',
  ', undefined',
  ', []',
  ', { b: 1 }',
);

const call = fc
  .nat(DATA.length - 1)
  .chain((n) =>
    fc
      .tuple(pathInto(n % 3 === 0 ? [] : ['a']), fallback)
      .map(([path, rest]) => `get(data${n}, ${path}${rest})`),
  );

const EXPLICIT = [
  "get<Config, 'db'>(config, 'db')",
  "get<Config, 'db'>(maybeConfig, ['db'])",
  "get<Config, 'db', 0>(config, 'db', 0)",
  "get<Config, 'db', 'tags'>(config, ['db', 'tags'])",
  "get<Config, 'db', 'max', 0>(config, ['db', 'max'], 0)",
  "get<Config, 'db', 'pool', 'size'>(config, ['db', 'pool', 'size'])",
  "get<Config, 'db', 'pool', 'size', 0>(config, ['db', 'pool', 'size'], 0)",
  "get<Config, 'db', 'tags', 0, 'length'>(config, ['db', 'tags', 0, 'length'])",
  "get<Config, 'db', 'tags', 0, 'length', null>(config, ['db', 'tags', 0, 'length'], null)",
  "get<Config, 'db.port'>(config, 'db.port')",
  "get<Config, 'db.max'>(config, 'db.max', null)",
  "get<Config, 'db.max', 1>(config, 'db.max', 1)",
  'get<Config, string>(config, text)',
  "get<any, string, string>(config, text, '')",
  'get<number>([1], 0)',
  'get<number, null>([1], 0, null)',
  "get<number>(null, 'a', 0)",
];

export const CALLS = [...new Set(fc.sample(call, 2000)), ...EXPLICIT];

const GENERICS = [
  ['<T>(o: T, p: string)', ['p', '[p]', "'db'", "'db.port'", "'[0].id'"]],
  ['<T>(o: T, p: string[])', ['p']],
  ['<T, K extends keyof T>(o: T, p: K)', ['p', '[p]']],
  ['<T extends object, K extends keyof T>(o: T, p: K)', ['p', '[p]']],
  ['<T extends object, K extends keyof T>(o: T | undefined, p: K)', ['p', '[p]']],
  [
    '<T extends Config, K extends keyof T>(o: T, p: K)',
    [
      "'db'",
      "['db', 'port']",
      "['db', 'pool', 'size']",
      "'db.port'",
      "'db.max'",
      "'db.tags[0]'",
      "'db.pool.size'",
    ],
  ],
  ['<T extends object>(o: T)', ["'db'", "'db.port'"]],
  ['<T extends Record<string, any>>(o: T)', ["'db'", "'db.port'"]],
  ['<T, K extends string>(o: T, p: K)', ['p']],
  ["<K extends 'db.port' | 'db.max'>(o: Config, p: K)", ['p']],
  ["<K extends keyof Config['db']>(o: Config, p: K)", ["['db', p]", '`db.${p}`']],
  ['<T>(o: T[], p: number)', ['p', '[p]', "'[0]'", "'length'"]],
  ['<T>(o: Record<string, T>, p: string)', ['p', "'a'", "'a.b'"]],
  ['<T>(o: { a: T; b?: { c: T } })', ["'a'", "'a.id'", "'b.c'", "['b', 'c']"]],
];

/** Generic functions that may or may not compile with lodash's types. */
export const GENERIC_CALLERS = GENERICS.flatMap(([head, paths]) => {
  const results = ['string', 'number', 'number | undefined', 'number | null', 'object'];
  if (head.startsWith('<T')) results.push('T', 'T | undefined', 'T | 0');
  if (head.includes('keyof T')) results.push('T[K]', 'T[K] | undefined', 'T[K] | 0');
  return paths.flatMap((path) =>
    results.flatMap((result) =>
      ['', ', 0'].map((rest) => `${head}: ${result} => get(o, ${path}${rest})`),
    ),
  );
});
