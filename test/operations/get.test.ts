// On plain data, every form is `?.` and `??`.
import { expect, test } from 'vitest';
import { PAYLOADS } from '../shared/payloads.js';
import { anyText, fc, withPath } from '../support/arbitraries.js';
import { FORMS } from '../support/forms.js';
import { pathsOf } from '../support/paths.js';

const FALLBACK = Symbol('fallback');
const chain = (root, keys) => keys.reduce((value, key) => value?.[key], root);

function deepFreeze(value) {
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(deepFreeze);
  return Object.freeze(value);
}

function disagreements(root, keys) {
  const value = chain(root, keys);
  return Object.entries(FORMS)
    .filter(
      ([, read]) =>
        !Object.is(read(root, keys), value) ||
        !Object.is(read(root, keys, FALLBACK), value ?? FALLBACK),
    )
    .map(([form]) => `${form}: ${keys}`);
}

test('random paths through frozen random JSON', { tags: 'bulk' }, () => {
  const isMachinery = (key) => key !== 'length' && [{}, [], '', 0].some((v) => key in Object(v));
  const strayKey = fc
    .oneof(anyText, fc.integer({ min: -1, max: 3 }), fc.constant('length'))
    .filter((key) => !isMachinery(key));
  const seen = { hits: 0, misses: 0 };
  fc.assert(
    fc.property(withPath(fc.jsonValue({ depthSize: 'large' }), strayKey), ([root, keys]) => {
      const before = JSON.stringify(root);
      expect(disagreements(deepFreeze(root), Object.freeze(keys))).toEqual([]);
      expect(JSON.stringify(root)).toBe(before);
      if (keys.length > 0) seen[chain(root, keys) === undefined ? 'misses' : 'hits']++;
    }),
    { numRuns: 3000 },
  );
  expect(Math.min(seen.hits, seen.misses)).toBeGreaterThan(300);
});

test('every path of every GitHub payload, and a miss below each', { tags: 'bulk' }, () => {
  let paths = 0;
  for (const payload of PAYLOADS) {
    const wrong = [...pathsOf(payload)].flatMap(([keys]) => {
      paths++;
      return [...disagreements(payload, keys), ...disagreements(payload, [...keys, 'no such'])];
    });
    expect(wrong).toEqual([]);
  }
  expect(paths).toBeGreaterThan(50_000);
});
