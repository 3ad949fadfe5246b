// Every operation that takes a check, with each kind of check and each wrapper over one.
import { BARE, FIELD, forEachOf, got, LIST, LOOKUP, or, product, wrapper } from './product.js';

const READERS = {
  getOrThrow: { ...BARE, read: (data, check) => `getOrThrow(${data}, 's', ${check})` },
  lookup: { ...LOOKUP, read: (data, check) => `lookup(${data}, 's', ${check})` },
  'wrap(getOrThrow)': {
    ...BARE,
    read: (data, check) => `wrap(getOrThrow)(${data}, 's', ${check})`,
  },
  $as: { ...BARE, read: (data, check) => `safe(${data}).$at('s').$as(${check}).$orThrow()` },
  select: {
    ...FIELD,
    read: (data, check) => `select(${data}, { a: { path: 's', check: ${check} } })`,
  },
  'select.a': {
    ...BARE,
    read: (data, check) => `select(${data}, { a: { path: 's', check: ${check} } }).a`,
  },
  selector: {
    ...FIELD,
    read: (data, check) => `selector({ a: { path: 's', check: ${check} } })(${data})`,
  },
  selectorFor: {
    ...FIELD,
    read: (data, check) =>
      `selectorFor<typeof ${data}>()({ a: { path: 's', check: ${check} } })(${data})`,
  },
  each: {
    ...LIST,
    read: (data, check) => `select([${data}], { a: { each: { path: 's', check: ${check} } } }).a`,
  },
  getIf: { ...or('undefined'), read: (data, check) => `getIf(${data}, 's', ${check})` },
  'getIf or': { ...or('null'), read: (data, check) => `getIf(${data}, 's', ${check}, null)` },
};

const CHECKS = {
  zod: 'z.string()',
  'zod, optional': 'z.string().optional()',
  'zod, transformed': 'z.string().transform((given) => given.length)',
  'zod, an object': 'z.object({ id: z.number() })',
  'zod, any': 'z.any()',
  valibot: 'v.pipe(v.string(), v.transform(Number))',
  joi: 'Joi.number()',
  'a schema without types':
    "{ '~standard': { version: 1, vendor: 'own', validate: (value) => ({ value }) } }",
  'a guard': 'isNumber',
  'a narrow guard': 'isMode',
  'a generic guard': 'isPresent',
  'Array.isArray': 'Array.isArray',
  'an inline guard': '(value): value is string => true',
  'an inline guard with a type': '(value: unknown): value is string => true',
  'an inferred guard': "(value) => typeof value === 'string'",
  'an inferred guard of a literal': "(value) => value === 'dark'",
  'a selector': "selector({ id: { path: 'id', check: isNumber } })",
  'a lazy selector': "lazy(() => selector({ id: { path: 'id', check: isNumber } }))",
  'a Check': 'loose as Check<number>',
  'an optional Check': 'loose as Check<number> | undefined',
  'a check of type any': 'loose',
  'no check': 'undefined',
  'an index': 'count',
  'either schema': 'flag ? z.number() : z.string()',
  'either guard': 'flag ? isNumber : isString',
  'a schema or a guard': 'flag ? z.number() : isString',
  'a schema or none': 'flag ? z.number() : undefined',
  'either schema or none': 'flag ? z.number() : count ? z.boolean() : undefined',
  'a schema from a table': '({ dark: z.number(), light: v.boolean() })[c.mode!]',
};

const MISTAKES = {
  'mistake, a fallback': '0',
  'mistake, a text': "'none'",
  'mistake, no guard': '(value: unknown): boolean => true',
  'mistake, a guard of other values': '(value: Date): value is Date => true',
};

const direct = (check) => ({
  typed: ({ read, open }) => got(open(read('c', check))),
  untyped: ({ read, open }) => got(open(read('json', check))),
});

/** The type parameters of a wrapper, the type of its check, the check's output, and a check that fits. */
const BASES = {
  'S extends z.ZodType': ['S', 'z.infer<S>', 'z.number()'],
  'S extends z.ZodTypeAny': ['S', 'z.output<S>', 'z.number()'],
  'S extends z.ZodType<string>': ['S', 'z.infer<S>', "z.literal('on')"],
  'S extends z.ZodObject': ['S', 'z.infer<S>', 'z.object({ id: z.number() })'],
  'S extends z.core.$ZodType': ['S', 'z.infer<S>', 'z.number()'],
  'S extends v.GenericSchema': ['S', 'v.InferOutput<S>', 'v.number()'],
  'S extends v.GenericSchema<any>': ['S', 'v.InferOutput<S>', 'v.number()'],
  'S extends StandardSchemaV1': ['S', 'StandardSchemaV1.InferOutput<S>', 'z.number()'],
  'S extends StandardSchemaV1<unknown, string>': ['S', 'string', "z.literal('on')"],
  'S extends Check<unknown>': ['S', 'unknown', 'isNumber'],
  'S extends Check<number>': ['S', 'number', 'z.literal(1)'],
  'O, S extends z.ZodType<O>': ['S', 'O', 'z.number()'],
  Z: ['z.ZodType<Z>', 'Z', 'z.number()'],
  V: ['v.GenericSchema<unknown, V>', 'V', 'v.number()'],
  Standard: ['StandardSchemaV1<unknown, Standard>', 'Standard', 'v.number()'],
  Checked: ['Check<Checked>', 'Checked', 'isNumber'],
  Guarded: ['(value: unknown) => value is Guarded', 'Guarded', 'isNumber'],
};

const wrappersOver = ([parameters, [type, output, check]]) => {
  const head = `<${parameters},>(check: ${type})`;
  const call = `f(${check})`;
  return {
    inferred: ({ read, open }) => wrapper(`${head} => ${read('json', 'check')}`, open(call)),
    written: ({ read, open, shape }) =>
      wrapper(`${head}: ${shape(output)} => ${read('json', 'check')}`, open(call)),
    'written, on typed data': ({ read, open, shape }) =>
      wrapper(`${head}: ${shape(output)} => ${read('c', 'check')}`, open(call)),
    'written as not null': ({ read, open, shape }) =>
      wrapper(
        `${head}: ${shape(`NonNullable<${output}>`)} => ${read('json', 'check')}`,
        open(call),
      ),
    async: ({ read, open, shape }) =>
      wrapper(
        `async ${head}: Promise<${shape(output)}> => ${read('json', 'check')}`,
        open(`awaited(${call})`),
      ),
    optional: ({ read, open }) =>
      wrapper(`<${parameters},>(check?: ${type}) => ${read('c', 'check')}`, open(call)),
    'mistake, optional but written as checked': ({ read, shape }) =>
      !/unknown|string/.test(output) &&
      !/string|Schema(V1|<any>)?$/.test(parameters) &&
      wrapper(
        `<${parameters},>(check?: ${type}): ${shape(output)} => ${read('c', 'check')}`,
        'true',
      ),
    'mistake, written as another type': ({ read, shape }) =>
      !parameters.includes('any') &&
      wrapper(`${head}: ${shape('Date')} => ${read('json', 'check')}`, 'true'),
    'assigned to': ({ read, open }) =>
      wrapper(
        `${head} => { let found = ${open(read('json', 'check'))}; found = loose as NonNullable<${output}>; }`,
        'true',
      ),
    'used inside': ({ read }) =>
      wrapper(
        `${head}: string => { const found = ${read('json', 'check')}; return String(found); }`,
        call,
      ),
  };
};

const DERIVED = {
  'a list of it': ['z.array(check)', 'z.infer<S>[]'],
  'an object of it': ['z.object({ item: check })', 'unknown'],
  'made optional': ['check.optional()', 'z.infer<S> | undefined'],
};

const CHOICES = {
  'either generic schema': '<A extends z.ZodType, B extends z.ZodType>(a: A, b: B)',
  'either known schema': '<A extends z.ZodNumber, B extends z.ZodString>(a: A, b: B)',
};

const choosing = (head) => ({
  inferred: ({ read, open }) =>
    wrapper(`${head} => ${read('json', 'flag ? a : b')}`, open('f(z.number(), z.string())')),
  'mistake, written as the first': ({ read, shape }) =>
    wrapper(`${head}: ${shape('z.infer<A>')} => ${read('json', 'flag ? a : b')}`, 'true'),
});

export const CHECK_CALLERS = [
  ...product('check', READERS, forEachOf({ ...CHECKS, ...MISTAKES }, direct)),
  ...product(
    'wrapper',
    READERS,
    forEachOf(
      Object.fromEntries(
        Object.entries(BASES).map((base) => [`<${base[0]}>(${base[1][0]})`, base]),
      ),
      wrappersOver,
    ),
  ),
  ...product('wrapper', READERS, forEachOf(CHOICES, choosing)),
  ...product(
    'wrapper over a zod schema',
    READERS,
    forEachOf(DERIVED, ([check, output]) => ({
      '': ({ read, open, shape }) =>
        wrapper(
          `<S extends z.ZodType>(check: S): ${shape(output)} => ${read('json', check)}`,
          open('f(z.number())'),
        ),
    })),
  ),
];
