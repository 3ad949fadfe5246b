// Every public function, with the ways to use a function other than calling it.
import { bySubject, got, product, wrapper } from './product.js';

/** `open` takes a short type out of a result that has a long one. */
const using = (name, given, typeArguments, open = (result) => result) => ({
  name,
  given,
  typeArguments,
  open,
  all: given.join(', '),
});
const hit = (result) => `hit(${result})`;
const called = (read) => `${read}(c)`;
const value = (builder) => `${builder}.$get()`;

const FUNCTIONS = {
  get: using('get', ['c', "'s'"], "Config, 's'"),
  'get or': using('get', ['c', "'mode'", "'dark'"], "Config, 'mode', 'dark'"),
  has: using('has', ['c', "'s'"], "Config, 's'"),
  getOrThrow: using('getOrThrow', ['c', "'s'"], "Config, 's'"),
  'getOrThrow checked': using('getOrThrow', ['c', "'s'", 'isNumber'], "Config, 's', number"),
  lookup: using('lookup', ['c', "'s'"], "Config, 's'", hit),
  'lookup checked': using('lookup', ['json', "'s'", 'z.number()'], "unknown, 's', number", hit),
  getIf: using('getIf', ['json', "'s'", 'isNumber'], "unknown, 's', number"),
  'getIf or': using('getIf', ['c', "'s'", 'z.number()', 'null'], "Config, 's', number, null"),
  getAll: using('getAll', ['c', "'tags[*]'"], "Config, 'tags[*]'"),
  select: using('select', ['c', "{ a: 's' }"], "Config, { a: 's' }"),
  selector: using('selector', ["{ a: 's' }"], "{ a: 's' }", called),
  'strict selector': using('selector', ["{ a: 's' }", "{ strict: '' }"], "{ a: 's' }", called),
  selectorFor: using('selectorFor<Config>()', ["{ a: 's' }"], "{ a: 's' }", called),
  'strict selectorFor': using(
    'selectorFor<Config>()',
    ["{ a: 'db.host' }", "{ strict: 'db' }"],
    "{ a: 'db.host' }, 'db'",
    called,
  ),
  'a selector with an input': using("selectorFor<Config>()({ a: 's' })", ['c']),
  'a selector': using("selector({ a: { path: 's', check: isNumber } })", ['json']),
  lazy: using(
    'lazy',
    ["() => selectorFor<Config>()({ a: 's' })"],
    '{ a: unknown }, Config',
    (check) => `getOrThrow(json, 's', ${check})`,
  ),
  safe: using('safe', ['text'], 'string', value),
  $or: using('safe(c).mode.$or', ['null'], 'null'),
  $orElse: using('safe(c).mode.$orElse', ['() => null'], 'null'),
  $at: using('safe(c).$at', ["'s'"], "'s'", value),
  '$at twice': using('safe(c).$at', ["'db'", "'host'"], "'db', 'host', []", value),
  $map: using('safe(c).s.$map', ['(s: string) => s.length'], 'number', value),
  $as: using('safe(c).s.$as', ['isNumber'], 'number', value),
  compile: using('compile', ["'s'"], "'s'", called),
  compiled: using("compile('s')", ['c'], 'Config'),
  lodash: using('lodashGet', ['c', "'s'"], "Config, 's'"),
  parsePath: using('parsePath', ['text']),
  parsePointer: using('parsePointer', ["'/s/0'"], "'/s/0'"),
  formatPath: using('formatPath', ["['s']"]),
  formatPointer: using('formatPointer', ["['s']"]),
  formatError: using('formatError', ['json']),
};

/** A way that knows the function as the constant `it`. */
const withIt = (write) => (subject) => {
  const source = write(subject);
  return source && `const it = ${subject.name}; ${source}`;
};
const anys = (count) => Array.from({ length: count }, (_, n) => `a${n}: any`).join(', ');
const untyped = (count) => anys(count).replaceAll(': any', '');

const mocked = (mock) =>
  withIt(({ given, all, open }) =>
    got(open(`mock(${all})`), `const mock: typeof it = ${mock(given)};`),
  );

const WAYS = {
  'exported again': ({ name, all, open }) => wrapper(name, open(`f(${all})`)),
  'in an object': ({ name, all, open }) => wrapper(`{ run: ${name} }`, open(`f.run(${all})`)),
  'type arguments': ({ name, all, open, typeArguments }) =>
    typeArguments && got(open(`${name}<${typeArguments}>(${all})`)),
  'type arguments, called later': ({ name, all, open, typeArguments }) =>
    typeArguments && wrapper(`${name}<${typeArguments}>`, open(`f(${all})`)),
  'type arguments of any': ({ name, all, open, typeArguments }) =>
    typeArguments && got(open(`${name}<${typeArguments.replace(/^\w+/, 'any')}>(${all})`)),
  'spread arguments': ({ name, all, open }) =>
    got(open(`${name}(...given)`), `const given = [${all}] as const;`),
  'Parameters, passed on': withIt(({ all, open }) =>
    wrapper('(...given: Parameters<typeof it>) => it(...given)', open(`f(${all})`)),
  ),
  'Parameters, stored': withIt(({ all, open }) =>
    got(open('it(...given)'), `const given: Parameters<typeof it> = [${all}];`),
  ),
  'Parameters, one by one': withIt(({ given, all, open }) =>
    wrapper(
      `(${given.map((_, n) => `a${n}: Parameters<typeof it>[${n}]`)}) => it(${untyped(given.length)})`,
      open(`f(${all})`),
    ),
  ),
  'Parameters and ReturnType': withIt(({ all, open }) =>
    wrapper(
      '(...given: Parameters<typeof it>): ReturnType<typeof it> => it(...given)',
      open(`f(${all})`),
    ),
  ),
  ReturnType: withIt(({ open }) => got(open('(loose as ReturnType<typeof it>)'))),
  'ReturnType with type arguments': withIt(
    ({ open, typeArguments }) =>
      typeArguments && got(open(`(loose as ReturnType<typeof it<${typeArguments}>>)`)),
  ),
  'a mock': mocked((given) => `(${anys(given.length)}) => loose`),
  'a mock without parameters': mocked(() => '() => loose'),
  'a mock with one parameter': mocked(() => '(first: any) => loose'),
  'a mock with a rest': mocked(() => '(...given: any[]) => loose'),
  'a mock typed by context': mocked((given) => `(${untyped(given.length)}) => loose`),
  'a mock that passes on': mocked(() => '(...given) => it(...given)'),
  'a mock of vitest': mocked(() => 'mockOf()'),
  'a typed mock of vitest': withIt(({ given, all, open }) =>
    got(
      open(`mock(${all})`),
      `const mock: Mock<typeof it> = mockOf<typeof it>().mockImplementation((${anys(given.length)}) => loose);`,
    ),
  ),
  'a generic wrapper': ({ name, all, open }) => got(open(`wrap(${name})(${all})`)),
  'a generic wrapper, exported': ({ name, all, open }) =>
    wrapper(`wrap(${name})`, open(`f(${all})`)),
  'a wrapper that keeps the type': ({ name, all, open }) =>
    wrapper(`(<F extends (...given: any[]) => any>(run: F): F => run)(${name})`, open(`f(${all})`)),
  'a wrapper by Parameters': ({ name, all, open }) =>
    got(
      open(`once(${name})(${all})`),
      'declare function once<F extends (...given: any[]) => any>(run: F): (...given: Parameters<F>) => ReturnType<F>;',
    ),
  'a wrapper of fixed length': ({ name, given, all, open }) => {
    const types = given.map((_, n) => `A${n}`);
    const signature = `(${types.map((type, n) => `a${n}: ${type}`)}) => R`;
    return got(
      open(`fixed(${name})(${all})`),
      `declare function fixed<${types}, R>(run: ${signature}): ${signature};`,
    );
  },
  call: ({ name, all, open }) => got(open(`${name}.call(null, ${all})`)),
  apply: ({ name, all, open }) => got(open(`${name}.apply(null, [${all}])`)),
  bound: ({ name, given: [first, ...rest], open }) =>
    wrapper(`${name}.bind(null, ${first})`, open(`f(${rest})`)),
  'a partial of lodash': ({ name, given: [first, ...rest], open }) =>
    got(open(`_.partial(${name}, ${first})(${rest})`)),
  'a callback of map': ({ name, given, open }) => {
    const bound = given.length > 1 ? `${name}.bind(null, ${given.slice(0, -1)})` : name;
    return got(open(`([${given.at(-1)}] as const).map(${bound})[0]!`));
  },
  'a callback of then': ({ name, given, all, open }) =>
    given.length === 1 && got(open(`awaited(Promise.resolve(${all}).then(${name}))`)),
  'given a narrower type': ({ name, given, all }) =>
    got(
      'true',
      `const given = [${all}] as const; const result = ${name}(${all}); const narrower: (${given.map((_, n) => `a${n}: typeof given[${n}]`)}) => typeof result = ${name};`,
    ),
  'given a type with an index': ({ name, given, all }) =>
    got(
      'true',
      `const given = [${all}] as const; const result = ${name}(${all}); const narrower: (${given.map((_, n) => `a${n}: typeof given[${n}]`)}, index: number) => typeof result = ${name};`,
    ),
  'mistake, an output and no check': ({ name, given, typeArguments, open }) =>
    /^(getOrThrow|lookup)$/.test(name) &&
    given.length === 2 &&
    got(open(`${name}<${typeArguments}, number>(${given})`)),
  'mistake, an output and an optional check': ({ name, given, typeArguments, open }) =>
    /^(getOrThrow|lookup)$/.test(name) &&
    given.length === 2 &&
    got(open(`${name}<${typeArguments}, number>(${given}, flag ? isNumber : undefined)`)),
};

// A builder's method is of no use away from its builder, so no library exports one.
export const FUNCTION_CALLERS = bySubject(product('function', FUNCTIONS, WAYS)).map((caller) =>
  caller.way.startsWith('function: $')
    ? { ...caller, source: caller.source.replace('export const f', 'const f') }
    : caller,
);
