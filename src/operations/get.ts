import { resolve } from '../resolver/resolve.js';
import type { Get } from '../result/get.types.js';
import type { AnyFallback, Or } from '../result/present.types.js';
import { keysOf, type Path } from '../syntax/path.js';
import type { ValidPath } from '../typo/valid-path.types.js';

/**
 * Reads the value at a path. If a step on the way is missing, the result is `undefined`, as with `?.`.
 * The result's type comes from the path, and a typo in the path is a compile error.
 *
 * @example
 * get({ db: { hosts: ['eu'] } }, 'db.hosts[0]'); // => 'eu'
 */
export function get<T, const P extends Path>(obj: T, path: ValidPath<T, P>): Get<T, P>;
/**
 * Reads the value at a path, or gives the fallback if that value is missing, `null` or `undefined`.
 * As with `??`, the values `0`, `''` and `false` are kept.
 *
 * @example
 * get({ db: { port: null } }, ['db', 'port'], 5432); // => 5432
 */
export function get<T, const P extends Path, Fallback extends AnyFallback>(
  obj: T,
  path: ValidPath<T, P>,
  fallback: Fallback | NoInfer<NonNullable<Get<T, P>>>,
): Or<Get<T, P>, Fallback>;
export function get(obj: unknown, path: unknown, ...fallback: unknown[]): unknown {
  const value = resolve(obj, keysOf(path));
  // The arguments are counted, since an explicit `undefined` is a fallback too: it replaces `null`.
  return fallback.length > 0 ? (value ?? fallback[0]) : value;
}
