import { createRequire } from 'node:module';
import Ajv from 'ajv';
import { formatPointer, get, has, parsePointer } from 'surepath';
import { expect, test } from 'vitest';
import { PAYLOADS } from '../shared/payloads.js';
import { anyText, fc, pointerLike } from '../support/arbitraries.js';
import { pathsOf } from '../support/paths.js';

test.each([
  ['', []],
  ['#', []],
  ['/', ['']],
  ['//a/', ['', 'a', '']],
  ['/a/0', ['a', 0]],
  ['#/a/0', ['a', 0]],
  ['/-/007/-1/1.5/9007199254740992', ['-', '007', '-1', '1.5', '9007199254740992']],
  ['/a~1b/m~0n/~01/~10', ['a/b', 'm~n', '~1', '/0']],
  ['/a.b/[0]/#', ['a.b', '[0]', '#']],
  ['/x%20y/%', ['x%20y', '%']],
  ['#/x%20y/%C3%a9/%2525/%30', ['x y', 'é', '%25', 0]],
  // A fragment is decoded before it is split.
  ['#%2Fa%2Fb/%7E1/~%30', ['a', 'b', '/', '~']],
])('parsePointer(%j)', (text, keys) => {
  expect(parsePointer(text)).toStrictEqual(keys);
  expect(parsePointer(text)).not.toBe(parsePointer(text));
});

test.each([
  ['a/b', '"/" at position 0'],
  ['#a', '"/" at position 1'],
  ['other.json#/a', '"/" at position 0'],
  ['/a~', '"~0" or "~1" at position 2'],
  ['/~0/~2', '"~0" or "~1" at position 4'],
  ['#/%20/%7E2', '"~0" or "~1" at position 6'],
  ['#/a/%', 'percent-encoded UTF-8 at position 4'],
  ['#/%20/%C3', 'percent-encoded UTF-8 at position 6'],
])('parsePointer(%j) expected %s', (text, expected) => {
  expect(() => parsePointer(text)).toThrow(SyntaxError);
  expect(() => parsePointer(text)).toThrow(`expected ${expected}`);
});

test('bad input is refused', () => {
  expect(parsePointer('/'.repeat(65_536))).toHaveLength(65_536);
  expect(() => parsePointer('/'.repeat(65_537))).toThrow(RangeError);
  for (const text of [undefined, null, 1, ['a']])
    expect(() => parsePointer(text)).toThrow(TypeError);
  for (const keys of ['/a', undefined, [Symbol('a')], [null], [{}], new Array(1)]) {
    expect(() => formatPointer(keys)).toThrow(TypeError);
  }
});

test('formatPointer writes the plain form', () => {
  expect(formatPointer([])).toBe('');
  expect(formatPointer(['a/b', '~1', 0, '', 'x y%'])).toBe('/a~1b/~01/0//x y%');
});

test('keys survive a round trip, in both forms', { tags: 'bulk' }, () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(anyText, pointerLike, fc.nat())), (keys) => {
      const pointer = formatPointer(keys);
      expect(parsePointer(pointer).map(String)).toEqual(keys.map(String));
      expect(formatPointer(parsePointer(pointer))).toBe(pointer);
      if (!pointer.isWellFormed()) return;
      expect(parsePointer(`#${encodeURI(pointer)}`)).toEqual(parsePointer(pointer));
    }),
  );
});

test('get takes a pointer string for a key', () => {
  expect(get({ a: 1, '/a': 2 }, '/a')).toBe(2);
});

test("Ajv's instancePath leads to the value that it complains of", { tags: 'bulk' }, () => {
  const child = { $ref: '#' };
  const noLeaves = { type: ['object', 'array'], items: child, additionalProperties: child };
  const validate = new Ajv({ allErrors: true, verbose: true, strict: false }).compile(noLeaves);
  const data = [{ 'a/b': { '~1': [1], '': 2, '%20': 3 } }, ...PAYLOADS.slice(0, 60)];
  validate(data);
  expect(validate.errors.length).toBeGreaterThan(5000);
  const wrong = validate.errors.filter(({ instancePath, data: value }) => {
    const keys = parsePointer(instancePath);
    return get(data, keys) !== value || formatPointer(keys) !== instancePath;
  });
  expect(wrong).toEqual([]);
});

test("every $ref of GitHub's webhook schema leads to its definition", () => {
  const schema = createRequire(import.meta.url)('@octokit/webhooks-schemas');
  const refs = [...pathsOf(schema)]
    .filter(([keys]) => keys.at(-1) === '$ref')
    .map(([, ref]) => ref);
  expect(refs.length).toBeGreaterThan(1000);
  for (const ref of refs) {
    expect(has(schema, parsePointer(ref)), ref).toBe(true);
    expect(get(schema, parsePointer(ref))).toBe(schema.definitions[ref.split('/')[2]]);
  }
});

test('each refusal says what was wanted', () => {
  expect(() => parsePointer(['/a'])).toThrow('Pointer must be a string');
  expect(() => formatPointer('/a')).toThrow('Path must be an array');
  expect(() => formatPointer([Symbol()])).toThrow('must be a string or a number');
});
