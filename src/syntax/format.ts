import { isKey, toKey } from './key.js';

/** Characters that break a line, steer a terminal or cannot be seen. */
const UNPRINTABLE = /[\p{C}\p{Zl}\p{Zp}]/gu;

/**
 * The unprintable characters, and also those that look like a space or like nothing. An ordinary space is
 * allowed.
 */
const DECEPTIVE = /(?! )[\p{C}\p{Z}\p{DI}]/gu;

/** Most texts are like this, and need no search by the slower patterns above. */
const PLAIN_ASCII = /^[ -~]*$/;

/** Most keys are like this, and need none of the slower tests. */
const SIMPLE_NAME = /^[a-z_][\w-]*$/i;

/** The text with a `\u` code for each character that cannot be printed. */
export function printable(text: string, escaped = UNPRINTABLE): string {
  if (PLAIN_ASCII.test(text)) return text;
  return text.replace(escaped, (character) =>
    character.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
}

/** For a key or a path in a message. It also escapes unusual spaces, so that the reader can see them. */
export const visible = (text: string): string => printable(text, DECEPTIVE);

/** A key in quotes, for a message. */
export const quote = (text: string): string => visible(JSON.stringify(text));

/**
 * A key as text. Anything else in a path gives its `typeof`, since converting an object would run the
 * caller's code.
 */
export function keyText(key: unknown): string {
  return isKey(key) ? String(key) : typeof key;
}

function formatKey(key: unknown, index: number): string {
  if (typeof key === 'string' && SIMPLE_NAME.test(key)) return index > 0 ? `.${key}` : key;
  const text = keyText(key);
  const quoted = printable(JSON.stringify(text));
  // A key needs quotes if it is empty, or holds a dot, a bracket or an escape.
  if (!/^[^.[\]\\]+$/.test(quoted.slice(1, -1))) return `[${quoted}]`;
  if (typeof key !== 'string') return `[${text}]`;
  // Without quotes, the string `'0'` would be parsed back as a number.
  if (toKey(key) !== key) return `[${quoted}]`;
  return index > 0 ? `.${key}` : key;
}

/**
 * Turns an array of keys into a path string, which `parsePath` turns back into those keys.
 * A number that is not an index, such as `-1`, comes back as a string. A symbol is printed so that people
 * can read it, but cannot be parsed back.
 *
 * @example
 * formatPath(['hosts', 'eu.west', 0]); // => 'hosts["eu.west"][0]'
 */
export function formatPath(keys: readonly PropertyKey[]): string {
  if (!Array.isArray(keys)) throw new TypeError('Path must be an array');
  let text = '';
  for (let index = 0; index < keys.length; index++) text += formatKey(keys[index], index);
  return text;
}
