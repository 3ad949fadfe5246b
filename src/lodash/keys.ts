// How lodash turns whatever it is given as a path into keys.
import { cached } from '../syntax/cache.js';
import { isNested, split } from './split.js';

const splitCached = cached((text) => (isNested(text) ? split(text) : [text]));

function isSymbol(value: unknown): value is symbol {
  return (
    typeof value === 'symbol' ||
    (typeof value === 'object' && Object.prototype.toString.call(value) === '[object Symbol]')
  );
}

/** Converts one key as lodash does, which keeps `-0` apart from `0`. */
export function coerceKey(value: unknown): PropertyKey {
  if (typeof value === 'string' || isSymbol(value)) return value;
  if (typeof value === 'number' && value !== 0) return value;
  // biome-ignore lint/style/useTemplate: `+` asks for `valueOf` first, as lodash does
  const text = value + '';
  return text === '0' && 1 / (value as number) < 0 ? '-0' : text;
}

/**
 * If the object has the whole path as one key, such as `'a.b'`, lodash reads that key and does not split it.
 */
export function keysToRead(obj: unknown, path: unknown): readonly unknown[] {
  if (typeof path === 'string') {
    const keys = splitCached(path);
    return keys[0] !== path && path in Object(obj) ? [path] : keys;
  }
  if (Array.isArray(path)) return path;
  const isOneKey =
    typeof path === 'number' ||
    isSymbol(path) ||
    !isNested(String(path)) ||
    (path as string) in Object(obj);
  return isOneKey ? [path] : split(coerceKey(path) as string);
}
