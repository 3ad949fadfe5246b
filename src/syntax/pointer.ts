// JSON Pointer (RFC 6901). Its mirror in the types is in pointer.types.ts.
import { throwIfTooLong, throwMalformed } from './errors.js';
import { toKey } from './key.js';
import type { PointerKeys } from './pointer.types.js';

const BAD_ESCAPE = /~(?![01])/;
/** The same in a fragment, where either character may be percent-encoded. */
const BAD_ESCAPE_IN_FRAGMENT = /(~|%7e)(?![01]|%3[01])/i;

/** The pointer in a URI fragment. It is decoded run by run, so that an error has a position. */
function decodeFragment(text: string): string {
  const decoded = text.replace(/(?:%[\da-f]{2})+|%/gi, (run, position: number) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return throwMalformed(text, 'percent-encoded UTF-8', position);
    }
  });
  return decoded.slice(1);
}

/**
 * Splits a JSON Pointer, plain or as a URI fragment, into a fresh array of keys.
 *
 * @throws {SyntaxError} with the position, if the text is malformed
 * @throws {RangeError} if it is over 65,536 characters
 * @example
 * parsePointer('#/paths/~1users/0'); // => ['paths', '/users', 0]
 */
export function parsePointer<Text extends string>(text: Text): PointerKeys<Text>;
export function parsePointer(text: string): (string | number)[] {
  if (typeof text !== 'string') throw new TypeError('Pointer must be a string');
  throwIfTooLong(text);
  const isFragment = text[0] === '#';
  const [beforeFirstSlash, ...keys] = (isFragment ? decodeFragment(text) : text).split('/');
  if (beforeFirstSlash) throwMalformed(text, '"/"', isFragment ? 1 : 0);
  const badEscape = text.search(isFragment ? BAD_ESCAPE_IN_FRAGMENT : BAD_ESCAPE);
  if (badEscape >= 0) throwMalformed(text, '"~0" or "~1"', badEscape);
  return keys.map((key) => toKey(key.replace(/~1/g, '/').replace(/~0/g, '~')));
}

function formatToken(key: unknown): string {
  if (typeof key !== 'string' && typeof key !== 'number') {
    throw new TypeError('A key in a pointer must be a string or a number');
  }
  return `/${String(key).replace(/~/g, '~0').replace(/\//g, '~1')}`;
}

/**
 * Writes keys as a JSON Pointer, in its plain form.
 *
 * @throws {TypeError} for a symbol
 * @example
 * formatPointer(['paths', '/users', 0]); // => '/paths/~1users/0'
 */
export function formatPointer(keys: readonly PropertyKey[]): string {
  if (!Array.isArray(keys)) throw new TypeError('Path must be an array');
  return Array.from(keys, formatToken).join('');
}
