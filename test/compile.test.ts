import { get } from 'surepath';
import { compile } from 'surepath/compile';
import { expect, test } from 'vitest';
import { anyText, fc, withPath } from './support/arbitraries.js';
import { node } from './support/project.js';
import { Registry } from './support/registry.js';
import { testTypesIn } from './support/type-tests.js';

testTypesIn('compile');

const key = fc.oneof(
  anyText,
  fc.constantFrom('__proto__', 'constructor', 'length', 'size', 'map', 'name', 'a', '0'),
  fc.constantFrom(0, 1, -0, -1, 1.5, NaN, Infinity, Symbol.for('tag'), Symbol.iterator),
);

let getterCalls = 0;
function withGetters(entries) {
  const counted = (value) => () => {
    getterCalls++;
    return value;
  };
  const descriptors = entries.map(([name, value]) => [name, { get: counted(value) }]);
  return Object.defineProperties({}, Object.fromEntries(descriptors));
}

/** Counts its reads, and throws on `in`, except for what fast-check and `isCollection` ask. */
function proxied(target) {
  return new Proxy(target, {
    get(_target, name) {
      getterCalls++;
      return target[name];
    },
    has: (_target, name) =>
      typeof name === 'symbol' ? name in target : name === 'size' || expect.unreachable(name),
  });
}

const { data } = fc.letrec((tie) => {
  const entries = fc.array(fc.tuple(key, tie('data')), { maxLength: 3 });
  return {
    data: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(null, undefined, 0, '', 'text', false, () => {}),
      fc.array(tie('data'), { maxLength: 3 }),
      entries.map(Object.fromEntries),
      entries.map((each) => Object.setPrototypeOf(Object.fromEntries(each), null)),
      entries.map((each) => new Map(each)),
      entries.map((each) => new Registry(each)),
      entries.map((each) => new Set(each.flat())),
      entries.map((each) => proxied(Object.fromEntries(each))),
      entries.map((each) => proxied(new Registry(each))),
      fc.array(tie('data'), { maxLength: 3 }).map(proxied),
      entries.map((each) => Object.setPrototypeOf([], Object.fromEntries(each))),
      entries.map((each) =>
        Object.setPrototypeOf(
          () => {},
          Object.defineProperties(
            () => {},
            Object.getOwnPropertyDescriptors(Object.fromEntries(each)),
          ),
        ),
      ),
      entries.map(withGetters),
      entries.map((each) => Object.create(withGetters(each))),
    ),
  };
});

function keysOf(value) {
  if (value instanceof Map || value instanceof Registry) return [...value.keys()];
  const parent = Object.getPrototypeOf(value) ?? {};
  const isBuiltIn = [Object.prototype, Array.prototype, Function.prototype].includes(parent);
  return [...Reflect.ownKeys(value), ...(isBuiltIn ? [] : Reflect.ownKeys(parent))];
}

function observe(read) {
  getterCalls = 0;
  return { value: read(), getterCalls };
}

test('equals get, getter calls included', { tags: 'bulk' }, () => {
  const fallbacks = fc.constantFrom([], [undefined], ['fallback']);
  fc.assert(
    fc.property(withPath(data, key, keysOf), fallbacks, ([root, keys], fallback) => {
      const compiled = observe(() => compile(keys, ...fallback)(root));
      const plain = observe(() => get(root, keys, ...fallback));
      expect(compiled.value).toBe(plain.value);
      expect(compiled.getterCalls).toBe(plain.getterCalls);
    }),
    { numRuns: 5000 },
  );
});

test.each(['"];throw 1;//', '\\"+fallback+"', '*/ throw 1 /*', '\n\u2028throw 1', '`);throw`'])(
  'the key %j stays text',
  (name) => {
    expect(compile([name, name])({ [name]: { [name]: 'found' } })).toBe('found');
  },
);

test('an inherited function is no item of an array', () => {
  const list = Object.setPrototypeOf([], [() => {}]);
  expect([compile([0])(list), get(list, [0])]).toEqual([undefined, undefined]);
});

test('takes one argument, so it suits map', () => {
  expect([{ a: { b: 1 } }, {}].map(compile('a.b'))).toEqual([1, undefined]);
});

test('a bad path throws when it is compiled', () => {
  expect(() => compile('a..b')).toThrow(SyntaxError);
  expect(() => compile(undefined)).toThrow(TypeError);
});

test('changing the array afterwards changes nothing', () => {
  const keys = ['a'];
  const read = compile(keys);
  keys[0] = 'b';
  expect(read(new Map([['a', 1]]))).toBe(1);
});

test.each([
  ['allowed', [], 3],
  ['forbidden', ['--disallow-code-generation-from-strings'], 1],
])('gives the same results where generating code is %s', (_name, flags, attempts) => {
  const script = `
    import { compile } from 'surepath/compile';
    let attempts = 0;
    globalThis.Function = new Proxy(Function, {
      construct: (target, args) => (attempts++, new target(...args)),
    });
    const rows = [{ a: { b: 0 } }, { a: { b: null } }, { a: null }];
    const readers = [compile('a.b'), compile('a.b', 'D'), compile('a.b', undefined)];
    console.log(JSON.stringify([attempts, readers.map((read) => rows.map(read).map(String))]));`;
  expect(JSON.parse(node([...flags, '--input-type=module', '-e', script]))).toEqual([
    attempts,
    [
      ['0', 'null', 'undefined'],
      ['0', 'D', 'D'],
      ['0', 'undefined', 'undefined'],
    ],
  ]);
});

test('a path too long for generated code reads the same', () => {
  const data = { end: null };
  data.next = data;
  const keys = Array(40).fill('next');
  expect([compile(keys)(data), compile(keys, 7)(data)]).toEqual([data, data]);
  expect([compile([...keys, 'end'])(data), compile([...keys, 'end'], 7)(data)]).toEqual([null, 7]);
});

test('a short path gets generated code', () => {
  expect(String(compile('port'))).toContain('"port"');
});
