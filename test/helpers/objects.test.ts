import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { enumerableSymbols, hasOwn, isObject, isPlainObject } from '../../src/helpers/objects.js';

test.each([
  ['an object', {}, true, true],
  ['an object with no prototype', Object.create(null), true, true],
  ['an object of another realm', runInNewContext('({})'), true, true],
  ['an array', [], true, false],
  ['a function', () => {}, true, false],
  ['null', null, false, false],
  ['a string', 'a', false, false],
])('the kind of %s', (_name, value, hasKeys, isPlain) => {
  expect([isObject(value), isPlainObject(value)]).toEqual([hasKeys, isPlain]);
});

test('hasOwn does not use the method of the value', () => {
  const value = { hasOwnProperty: null };
  expect([hasOwn(value, 'hasOwnProperty'), hasOwn(value, 'toString')]).toEqual([true, false]);
});

test('enumerableSymbols leaves out names and hidden symbols', () => {
  const shown = Symbol();
  const value = Object.defineProperty({ a: 1, [shown]: 1 }, Symbol(), { value: 1 });
  expect(enumerableSymbols(value)).toEqual([shown]);
});
