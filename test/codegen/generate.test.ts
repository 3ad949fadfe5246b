// `compile` falls back to the resolver in silence, so only here does a broken generator show.
import { expect, test } from 'vitest';
import { generateReader } from '../../src/codegen/generate.js';

test('generates a reader for up to 32 keys', () => {
  const data = {};
  data.next = data;
  expect(generateReader(Array(32).fill('next'), [])(data)).toBe(data);
  expect(generateReader(Array(33).fill('next'), [])).toBeUndefined();
});

test('a reader takes the fallback only if there is one', () => {
  expect(generateReader(['a'], [])({ a: null })).toBeNull();
  expect(generateReader(['a'], [7])({ a: null })).toBe(7);
});

test('writes names and indexes out as literals, each with its own shortcut, and no other key', () => {
  const sourceFor = (key) => String(generateReader([key], []));
  expect(sourceFor('a"')).toMatch(/value\["a\\""\].*getPrototypeOf/s);
  expect(sourceFor(7)).toMatch(/value\[7\].*isArray/s);
  for (const key of [1.5, Symbol.iterator]) expect(sourceFor(key)).not.toContain('value[');
});
