// `getIf` with each kind of check and each fallback. The other files cross it with checks, paths and uses.
import { forEachOf, got, product, wrapper } from './product.js';

const MODES = {
  'a guard': '(loose as (value: unknown) => value is Mode)',
  'an inline guard': '(value): value is Mode => true',
  'an inferred guard': "(value) => value === 'dark' || value === 'light'",
  zod: "z.enum(['dark', 'light'])",
  'zod, optional': "z.enum(['dark', 'light']).nullish()",
  valibot: "v.picklist(['dark', 'light'])",
  'either check': "flag ? z.literal('dark') : v.literal('light')",
};

const reading = (check, fallback) => `getIf(json, 'mode', ${check}, ${fallback})`;

const FALLBACKS = {
  'a member': "'dark'",
  'another text': "'auto'",
  'any text': 'text',
  undefined: 'undefined',
  optional: 'c.mode',
  conditional: "flag ? 'dark' : count",
  'an empty list': '[]',
  'of type any': 'loose',
  'of type unknown': 'json',
};

const IN_CONTEXT = {
  assigned: (check) => `export const got: Mode = ${reading(check, "'dark'")};`,
  'as an argument': (check) => got(`((mode: Mode) => mode)(${reading(check, "'dark'")})`),
  'after ??': (check) => got(`getIf(json, 'mode', ${check}) ?? null`),
  nested: (check) => got(reading(check, reading(check, "'dark'"))),
  'a generic fallback': (check) =>
    wrapper(`<D>(fallback: D) => ${reading(check, 'fallback')}`, 'f(count)'),
  'a generic fallback, written': (check) =>
    wrapper(`<D>(fallback: D): Mode | D => ${reading(check, 'fallback')}`, 'f(count)'),
  'mistake, assigned without a fallback': (check) =>
    `export const got: Mode = getIf(json, 'mode', ${check});`,
  'mistake, assigned with another fallback': (check) =>
    `export const got: Mode = ${reading(check, "'auto'")};`,
  'mistake, assigned to a member': (check) =>
    `export const got: 'dark' = ${reading(check, "'dark'")};`,
  'mistake, the fallback first': (check) => got(reading("'dark'", check)),
};

const STRUCTURES = {
  'an empty list': ['z.array(z.string())', '[]'],
  'a list of members': ["z.array(z.enum(['dark', 'light']))", "['dark']"],
  'a tuple': ['z.tuple([z.number(), z.number()])', '[0, 0]'],
  'an object with a member': ["z.object({ mode: z.enum(['dark', 'light']) })", "{ mode: 'dark' }"],
  'an object with a number': [
    'z.object({ version: z.literal([1, 2]), ids: z.array(z.literal([1, 2])) })',
    '{ version: 1, ids: [2] }',
  ],
  'another object': ['z.string()', '{ code: 1 }'],
  'an empty record': ['z.record(z.string(), z.number())', '{}'],
  'an empty object': ['z.object({ id: z.number() })', '{}'],
  'a boolean': ['z.boolean()', 'false'],
  'a selector': ["selector({ id: { path: 'id', check: isNumber } })", '{ id: 0 }'],
  'Array.isArray': ['Array.isArray', '[]'],
  'a function': ['(loose as Check<(n: number) => string>)', '(n) => n.toFixed()'],
};

/** The type parameters of a wrapper, the type of its check, the check's output, and a check that fits. */
const GENERIC_CHECKS = {
  Check: ['O', 'Check<O>', 'O', 'isNumber'],
  'a guard': ['O', '(value: unknown) => value is O', 'O', 'isNumber'],
  ZodType: ['O', 'z.ZodType<O>', 'O', 'z.number()'],
  zod: ['S extends z.ZodType', 'S', 'z.infer<S>', 'z.number()'],
  valibot: ['S extends v.GenericSchema', 'S', 'v.InferOutput<S>', 'v.number()'],
  standard: ['S extends StandardSchemaV1', 'S', 'StandardSchemaV1.InferOutput<S>', 'z.number()'],
};

const wrapping =
  (write) =>
  ([parameters, type, output, check]) => {
    const [more, fallback, result] = write(output);
    return wrapper(
      `<${parameters}${more}>(path: string, check: ${type}, fallback: ${fallback})${result} => getIf(json, path, check, fallback)`,
      `f(text, ${check}, count)`,
    );
  };

const WRAPPERS = {
  inferred: wrapping((output) => ['', output, '']),
  written: wrapping((output) => ['', output, `: ${output}`]),
  'written as not null': wrapping((output) => [
    '',
    `NonNullable<${output}>`,
    `: NonNullable<${output}>`,
  ]),
  'another fallback': wrapping(() => [', D', 'D', '']),
  'another fallback, written': wrapping((output) => [', D', 'D', `: ${output} | D`]),
  'an optional fallback': wrapping((output) => [
    '',
    `${output} | undefined`,
    `: ${output} | undefined`,
  ]),
  // The compiler lets anything pass for an `InferOutput<S>`, so it cannot see the mistake there.
  'mistake, another fallback left out': (parts) =>
    !parts[2].includes('InferOutput') && wrapping((output) => [', D', 'D', `: ${output}`])(parts),
};

/** The head of a function that reads the setting with a generic key, and a call of it. */
const SETTINGS = {
  'any type': [
    '<T, K extends keyof T>(all: T, key: K, check: Check<T[K]>): T[K]',
    "f(c, 'n', isNumber)",
  ],
  'a known type': [
    '<K extends keyof Config>(all: Config, key: K, check: Check<Config[K]>): Config[K]',
    "f(c, 'n', isNumber)",
  ],
};

/** A type, and a fallback that can take that type only from its surroundings. */
const GENERIC_CALLS = {
  'an empty Set': ['Set<string>', 'new Set()'],
  'a Set of members': ['Set<Mode>', "new Set(['dark'])"],
  'a mapped list': ['Mode[]', "[1].map(() => 'dark')"],
};

export const GET_IF_CALLERS = [
  ...product('getIf', GENERIC_CALLS, {
    'a generic call as a fallback': ([type, fallback]) =>
      got('true', `const read: ${type} = ${reading(`loose as Check<${type}>`, fallback)};`),
  }),
  ...product('wrapper over getIf', SETTINGS, {
    'a setting': ([head, call]) => wrapper(`${head} => getIf(json, [key], check, all[key])`, call),
    'a setting, after ??': ([head, call]) =>
      wrapper(`${head} => getIf(json, [key], check) ?? all[key]`, call),
  }),
  ...product('getIf', MODES, {
    ...forEachOf(FALLBACKS, (fallback) => ({ '': (check) => got(reading(check, fallback)) })),
    ...IN_CONTEXT,
  }),
  ...product(
    'getIf',
    { getIf: null },
    forEachOf(STRUCTURES, (parts) => ({
      'as a fallback': () => got(reading(...parts)),
      'as a fallback, inside a generic call': () =>
        got(`(<S>(state: S | (() => S)) => state as S)(${reading(...parts)})`),
      'as a fallback, inside map': () => got(`[1].map(() => ${reading(...parts)})`),
    })),
  ),
  ...product('wrapper over getIf', GENERIC_CHECKS, WRAPPERS),
];
