import { isAbsent, walk } from '../resolver/walk.js';
import { keysOf, type Path } from '../syntax/path.js';
import type { ValidPath } from '../typo/valid-path.types.js';

/**
 * Tells whether a path exists. It does if every key is there, even if the last one holds `null` or
 * `undefined`.
 *
 * @example
 * has({ db: { port: null } }, 'db.port'); // => true
 */
export function has<T, const P extends Path>(obj: T, path: ValidPath<T, P>): boolean;
export function has(obj: unknown, path: unknown): boolean {
  const stop = walk(obj, keysOf(path));
  return stop.taken === stop.keys.length && !isAbsent(stop);
}
