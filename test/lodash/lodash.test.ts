// The real lodash.get and lodash/get are the oracles.
import ofLodash from 'lodash/get.js';
import original from 'lodash.get';
import dropIn, { get } from 'surepath/lodash';
import { expect, test } from 'vitest';
import { anyText, fc, pathLike, textOf, withPath } from '../support/arbitraries.js';

const symbol = Symbol('tag');
const text = fc.oneof(
  pathLike,
  anyText,
  textOf([...'.[]"\'\\\n-01a', '[]', '[1.5]', '[-0]', '["', '"]', "['", "']"]),
);
const oddKey = fc.oneof(
  fc.constantFrom(null, undefined, true, 0, -0, 1.5, -1, NaN, 1e21, 1e-7, 10n, symbol),
  fc.constantFrom(Object(symbol), Object(-0), Object(1.5), {}, [-0], ['a', 'b'], /a.b/, () => 1.5),
  fc.constantFrom(Object.create(null), new Date(0)),
  text.map(Object),
  fc.tuple(text, text).map(([a, b]) => ({ toString: () => a, valueOf: () => b })),
);
const path = fc.oneof(
  { arbitrary: text, weight: 4 },
  oddKey,
  fc.array(fc.oneof(text, oddKey), { maxLength: 3 }),
);

function outcome(read) {
  try {
    return { value: read() };
  } catch (error) {
    return { error: error.constructor };
  }
}

/** Reads from an object that has every nested key, and gives the keys that were asked for. */
function keysRead(read, anyPath, hasFlatKey) {
  const keys = [];
  const everything = new Proxy(
    {},
    {
      has: () => hasFlatKey,
      get(_target, key) {
        keys.push(key);
        return everything;
      },
    },
  );
  return { ...outcome(() => read(everything, anyPath, 'fallback') === 'fallback'), keys };
}

test('is both the default and a named export', () => {
  expect(dropIn).toBe(get);
});

const ORACLES = Object.entries({ 'lodash.get': original, 'lodash/get': ofLodash });

test('reads the same keys as both for any path, malformed or not a string', {
  tags: 'bulk',
}, () => {
  fc.assert(
    fc.property(path, fc.boolean(), (anyPath, hasFlatKey) => {
      const ours = keysRead(get, anyPath, hasFlatKey);
      for (const [name, oracle] of ORACLES)
        expect(ours, name).toEqual(keysRead(oracle, anyPath, hasFlatKey));
    }),
    { numRuns: 50_000 },
  );
});

test('gives the same value as both on any data', { tags: 'bulk' }, () => {
  const strayKey = fc.constantFrom('length', 'constructor', '__proto__', 'size', 'a.b', '', 0);
  const data = fc.anything({ withMap: true, withBoxedValues: true, withNullPrototype: true });
  fc.assert(
    fc.property(withPath(data, strayKey), path, ([root, keys], stray) => {
      const bracketed = keys.map((key) => `[${JSON.stringify(key)}]`).join('');
      for (const each of [keys, keys.join('.'), bracketed, stray]) {
        const ours = outcome(() => get(root, each, 'fallback'));
        for (const [name, oracle] of ORACLES) {
          const theirs = outcome(() => oracle(root, each, 'fallback'));
          expect(ours.value, name).toBe(theirs.value);
          expect(ours.error, name).toBe(theirs.error);
        }
      }
    }),
    { numRuns: 5000 },
  );
});

test.each([
  [{ a: null }, 'a', null],
  [{ a: null }, 'a.b', 'fallback'],
  [{ a: { b: 'nested' }, 'a.b': 'flat' }, 'a.b', 'flat'],
  [{ a: { '': { b: 1 } } }, 'a..b', 1],
  [{ '': 1 }, '', 1],
  [{ a: 1 }, [], 'fallback'],
  [{ undefined: 1 }, undefined, 1],
  [{}, 'constructor', Object],
])('keeps the quirk %o at %j', (data, quirk, value) => {
  expect([get(data, quirk, 'fallback'), original(data, quirk, 'fallback')]).toEqual([value, value]);
});

test('a number in brackets is one key', () => {
  const data = { 12.5: 'whole', 12: { 5: 'split' } };
  expect([get(data, '[12.5]'), original(data, '[12.5]')]).toEqual(['whole', 'whole']);
});
