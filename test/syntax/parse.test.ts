import { formatPath, get, parsePath } from 'surepath';
import { describe, expect, test } from 'vitest';
import { anyText, fc, pathLike } from '../support/arbitraries.js';

describe('parsePath', () => {
  test.each([
    ['', []],
    ['a.b', ['a', 'b']],
    ['a[0]', ['a', 0]],
    ['a.0', ['a', 0]],
    ['[0].a', [0, 'a']],
    ['[10][2]', [10, 2]],
    ['user[address][city]', ['user', 'address', 'city']],
    ['hosts["eu.west"]', ['hosts', 'eu.west']],
    ["hosts['eu.west']", ['hosts', 'eu.west']],
    [' a b .@x/y.$-é😀."q"', [' a b ', '@x/y', '$-é😀', '"q"']],
    ['a\\.b\n', ['a\\', 'b\n']],
    ['a[b c][*][x]', ['a', 'b c', '*', 'x']],
    ['[""]', ['']],
    ['["0"]', ['0']],
    ['["a]\'[b"]', ["a]'[b"]],
    ["['a\"b']", ['a"b']],
    [String.raw`["\"\'\\\/\b\f\n\r\t\u00e9\u00C9"]`, ['"\'\\/\b\f\n\r\té\u00c9']],
    [String.raw`['\\u0041\'']`, ["\\u0041'"]],
    ['007.4k.1e3.-1.-0.0x1. 1', ['007', '4k', '1e3', '-1', '-0', '0x1', ' 1']],
    ['9007199254740991', [9007199254740991]],
    ['9007199254740992.9007199254740993', ['9007199254740992', '9007199254740993']],
  ])('%j', (text, keys) => {
    expect(parsePath(text)).toStrictEqual(keys);
  });

  test.each([
    ['m..k', 'a key', 2],
    ['m.', 'a key', 2],
    ['.m', 'a key', 0],
    [']', 'a key', 0],
    ['a.[0]', 'a key', 2],
    ['[]', 'a key', 1],
    ['a[', 'a key', 2],
    ['a[ b]', 'a key', 2],
    ['a[b ]', '"]"', 3],
    ['a[b"c]', '"]"', 3],
    ["a[b'c]", '"]"', 3],
    ['a[x.y]', '"]"', 3],
    ['rows[0][1', '"]"', 9],
    ['rows[0[1', '"]"', 6],
    ['a["b"c]', '"]"', 5],
    ['a[0]b', '"." or "["', 4],
    ['a]', '"." or "["', 1],
    ['a["b]', 'a closing quote or a valid escape', 5],
    ['a["b\']', 'a closing quote or a valid escape', 6],
    ['a["\\x41"]', 'a closing quote or a valid escape', 3],
    ['a["\\u00g1"]', 'a closing quote or a valid escape', 3],
    ['a["\\u004"]', 'a closing quote or a valid escape', 3],
  ])('refuses %j', (text, expected, position) => {
    const message = `Path ${JSON.stringify(text)}: expected ${expected} at position ${position}`;
    expect(() => parsePath(text)).toThrow(new SyntaxError(message));
  });

  test('refuses what is not a string', () => {
    expect(() => parsePath(['a'])).toThrow(new TypeError('Path must be a string'));
  });

  test('refuses a string over 65,536 characters before looking at it', () => {
    expect(parsePath('a'.repeat(65_536))).toHaveLength(1);
    const error = new RangeError('Path is over 65536 characters');
    expect(() => parsePath('.'.repeat(65_537))).toThrow(error);
    expect(() => get({}, 'a'.repeat(65_537))).toThrow(error);
  });

  test.each([
    ['["', 'a'],
    ['["', '\\\\'],
    ['[a', ' '],
    ['', 'a.'],
    ['', '[0]['],
  ])('a long malformed %j%j… gets a short error', (start, repeated) => {
    const text = start + repeated.repeat(Math.floor(65_000 / repeated.length));
    expect(() => parsePath(text)).toThrow(/^.{0,300} at position \d+$/);
  });

  test('a changed result does not affect later reads', () => {
    const data = { a: { b: 1 } };
    get(data, 'a.b');
    parsePath('a.b').pop();
    expect(parsePath('a.b')).toEqual(['a', 'b']);
    expect(get(data, 'a.b')).toBe(1);
  });

  test('any string round-trips or gives a SyntaxError with a position', { tags: 'bulk' }, () => {
    const seen = { parsed: 0, refused: 0 };
    fc.assert(
      fc.property(fc.oneof(pathLike, anyText), (text) => {
        let keys: unknown;
        try {
          keys = parsePath(text);
        } catch (error) {
          seen.refused++;
          expect(error).toBeInstanceOf(SyntaxError);
          expect(Number(/position (\d+)$/.exec(error.message)[1])).toBeLessThanOrEqual(text.length);
          return;
        }
        seen.parsed++;
        expect(parsePath(formatPath(keys))).toStrictEqual(keys);
      }),
      { numRuns: 20_000 },
    );
    expect(Math.min(seen.parsed, seen.refused)).toBeGreaterThan(5000);
  });
});

describe('formatPath', () => {
  test.each([
    [[], ''],
    [['a', 0, 'b c'], 'a[0].b c'],
    [[0, 'a'], '[0].a'],
    [['a', '0', '007'], 'a["0"].007'],
    [['eu.west', '', 'x[', 'y]'], '["eu.west"][""]["x["]["y]"]'],
    [[-1, 1.5, NaN], '[-1]["1.5"][NaN]'],
    [['\n\u2028\u009b\u202e\u{e0001}'], String.raw`["\n\u2028\u009b\u202e\udb40\udc01"]`],
    [['m', Symbol('tag')], 'm[Symbol(tag)]'],
  ])('%j', (keys, text) => {
    expect(formatPath(keys)).toBe(text);
  });

  test('refuses what is not an array', () => {
    expect(() => formatPath('a.b')).toThrow(new TypeError('Path must be an array'));
  });

  test('strings come back as they were, and numbers as the same property', { tags: 'bulk' }, () => {
    fc.assert(
      fc.property(fc.array(fc.oneof(anyText, fc.double(), fc.integer())), (keys) => {
        const parsed = parsePath(formatPath(keys));
        const alike = parsed.map((key, index) =>
          typeof keys[index] === 'number' ? `${key}` : key,
        );
        expect(alike).toStrictEqual(keys.map(String));
      }),
      { numRuns: 5000 },
    );
  });
});
