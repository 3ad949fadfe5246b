import { get, parsePath, parsePointer, select } from 'surepath';
import { compile, selector } from 'surepath/compile';
import { describe, expect, test } from 'vitest';

describe.each([
  ['get', (text) => get({}, text)],
  ['parsePath', parsePath],
  ['parsePointer', parsePointer],
  ['compile', (text) => compile(text)],
  ['a field', (text) => select({}, { field: text })],
  ['strict', (text) => selector({ a: 'a' }, { strict: text })],
])('the SyntaxError of %s', (_name, read) => {
  test.each([
    ['a\u2028\u202e\x9b', String.raw`a\u2028\u202e\u009b`],
    ['a\u00a0b\u200b \n', String.raw`a\u00a0b\u200b \n`],
    ['größe名前ключ😀', 'größe名前ключ😀'],
  ])('shows text %#', (text, shown) => {
    expect(() => read(`${text}..`)).toThrow(SyntaxError);
    expect(() => read(`${text}..`)).toThrow(`Path "${shown}..": expected`);
  });
});
