// The path grammar. Its mirror in the types is in parse.types.ts.
import { throwIfTooLong, throwMalformed } from './errors.js';
import { toKey } from './key.js';

/** A key in brackets without quotes. It cannot start or end with a space. */
const BARE_KEY = /(?! )[^.[\]"']*[^.[\]"' ]/y;
/** An opening quote and the valid text after it. */
const QUOTED_KEY = /(["'])(?:(?!\1)[^\\]|\\["'\\/bfnrt]|\\u[\da-fA-F]{4})*/y;

function decode(sequence: string): string {
  return sequence === "\\'" ? "'" : JSON.parse(`"${sequence}"`);
}

/** Where a dotted key ends. Most keys are dotted, and a scan is faster than a pattern. */
function nextMark(text: string, start: number): number {
  let end = start;
  while (end < text.length && text[end] !== '.' && text[end] !== '[' && text[end] !== ']') end++;
  return end;
}

/** Unlike `parsePath`, trusts that it is given a string. */
export function parse(text: string): (string | number)[] {
  throwIfTooLong(text);
  const keys: (string | number)[] = [];
  let position = 0;

  const fail = (expected: string): never => throwMalformed(text, expected, position);
  const skip = (mark: string): number | false => text[position] === mark && ++position;
  const takeUpTo = (end: number): string => {
    if (end === position) fail('a key');
    const part = text.slice(position, end);
    position = end;
    return part;
  };
  const take = (pattern: RegExp): string => {
    pattern.lastIndex = position;
    return takeUpTo(pattern.test(text) ? pattern.lastIndex : position);
  };

  while (position < text.length) {
    if (skip('[')) {
      const first = text[position];
      if (first === '"' || first === "'") {
        const quoted = take(QUOTED_KEY).slice(1);
        keys.push(quoted.replace(/\\(u....|.)/g, decode));
        if (!skip(first)) fail('a closing quote or a valid escape');
      } else {
        keys.push(toKey(take(BARE_KEY)));
      }
      if (!skip(']')) fail('"]"');
    } else {
      if (position > 0 && !skip('.')) fail('"." or "["');
      keys.push(toKey(takeUpTo(nextMark(text, position))));
    }
  }
  return keys;
}

/**
 * Splits a path string into a fresh array of keys.
 *
 * @throws {SyntaxError} with the position, if the text is malformed
 * @throws {RangeError} if it is over 65,536 characters
 * @example
 * parsePath('hosts["eu.west"][0]'); // => ['hosts', 'eu.west', 0]
 */
export function parsePath(text: string): (string | number)[] {
  if (typeof text !== 'string') throw new TypeError('Path must be a string');
  return parse(text);
}
