// A selector falls back to the reader in silence, so only here does a generator that gives up show.
import { deepEqual } from 'node:assert/strict';
import { expect, test } from 'vitest';
import { select } from '../../src/select/select.js';
import { generateFields } from '../../src/selector/generate-fields.js';
import { lastingPlan } from '../../src/selector/lasting-plan.js';
import { fc } from '../support/arbitraries.js';
import { data, fields } from '../support/random-fields.js';

const generated = (given) => generateFields(lastingPlan(given), () => false);

test('gives the result of select, and gives up exactly where select throws', {
  tags: 'bulk',
}, () => {
  const resultOf = (root, given) => {
    try {
      return select(root, { all: { fields: given } }).all;
    } catch {
      return undefined;
    }
  };
  fc.assert(
    fc.property(data, fields, (root, given) => {
      const [result, expected] = [generated(given)(root, []), resultOf(root, given)];
      deepEqual(result, expected);
      deepEqual(Reflect.ownKeys(result ?? {}), Reflect.ownKeys(expected ?? {}));
    }),
    { numRuns: 3000 },
  );
});

test('very many fields are left to the reader', () => {
  const many = (count) =>
    Object.fromEntries(Array.from({ length: count }, (_, n) => [`f${n}`, `k${n}`]));
  expect(generated(many(500))).toBeTypeOf('function');
  expect(generated(many(5000))).toBeUndefined();
});
