// lodash.get 4.4.2, quirks included. It shares neither the step rule nor the grammar with the rest.
import type { LodashPath, Result, Unchecked } from './lodash/result.types.js';
import { isNested, split } from './lodash/split.js';
import { cached } from './path/cache.js';

const splitCached = cached((text) => (isNested(text) ? split(text) : [text]));

function isSymbol(value: unknown): value is symbol {
  return (
    typeof value === 'symbol' ||
    (typeof value === 'object' && Object.prototype.toString.call(value) === '[object Symbol]')
  );
}

function toKey(value: unknown): PropertyKey {
  if (typeof value === 'string' || isSymbol(value)) return value;
  if (typeof value === 'number' && value !== 0) return value;
  // biome-ignore lint/style/useTemplate: `+` asks for `valueOf` first, as lodash does
  const text = value + '';
  return text === '0' && 1 / (value as number) < 0 ? '-0' : text;
}

/** A key that the object has wins over the nested path with the same spelling. */
function keysOf(obj: unknown, path: unknown): readonly unknown[] {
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
  return isOneKey ? [path] : split(toKey(path) as string);
}

/**
 * A drop-in for lodash.get 4.4.2. Only `undefined` gives the fallback.
 *
 * @example
 * lodashGet({ db: { port: null } }, 'db.port', 5432); // => null
 */
export function get<T extends object, Key extends keyof T>(obj: T, path: Key | [Key]): T[Key];
export function get<T extends object, Key extends keyof T, Fallback>(
  obj: T | null | undefined,
  path: Key | [Key],
  fallback: Fallback,
): Exclude<T[Key], undefined> | Fallback;
export function get<T, const P extends LodashPath>(obj: T, path: P): Result<T, P>;
export function get<T, const P extends LodashPath, Fallback>(
  obj: T,
  path: P,
  fallback: Fallback,
): Exclude<Result<T, P>, undefined> | Fallback;
/** For calls that spell out lodash's type arguments, of which there are up to six. */
export function get<_A, _B = never, _C = never, _D = never, _E = never, _F = never>(
  obj: unknown,
  path: LodashPath,
  fallback?: unknown,
): Unchecked;
export function get(obj: unknown, path: unknown, fallback?: unknown): unknown {
  if (obj === undefined || obj === null) return fallback;
  const keys = keysOf(obj, path);
  let value: unknown = obj;
  for (let index = 0; index < keys.length; index++) {
    if (value === undefined || value === null) return fallback;
    value = (value as Record<PropertyKey, unknown>)[toKey(keys[index])];
  }
  return value === undefined || keys.length === 0 ? fallback : value;
}

export default get;
