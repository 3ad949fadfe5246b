import { expect, test } from 'vitest';
import { unlessItThrows } from '../../src/helpers/unless-it-throws.js';

test('gives the result, or undefined in place of an error', () => {
  const parse = (text) => unlessItThrows(() => JSON.parse(text));
  expect([parse('7'), parse('{')]).toEqual([7, undefined]);
});
