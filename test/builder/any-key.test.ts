import { expect, test } from 'vitest';
import { stepOnAnyKey } from '../../src/builder/any-key.js';

function echoing() {
  const prototype = {};
  stepOnAnyKey(prototype, (name) => () => name);
  return { echo: Object.create(prototype), hasLearnt: (name) => Object.hasOwn(prototype, name) };
}

test('learns the first 500 names, and answers the rest all the same', () => {
  const { echo, hasLearnt } = echoing();
  const names = Array.from({ length: 501 }, (_, n) => `key${n}`);
  expect(names.map((name) => echo[name])).toEqual(names);
  expect(names.filter(hasLearnt)).toEqual(names.slice(0, 500));
});

test('learns no name of over 64 characters', () => {
  const { echo, hasLearnt } = echoing();
  expect([64, 65].map((length) => hasLearnt(echo['k'.repeat(length)]))).toEqual([true, false]);
});

test('has every string, used or not, and no symbol', () => {
  const { echo } = echoing();
  expect(['unused' in echo, Symbol.iterator in echo]).toEqual([true, false]);
});
