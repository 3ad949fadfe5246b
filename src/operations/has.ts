import type { ValidPath } from '../check/valid-path.js';
import { walk } from '../miss/trail.js';
import { keysOf, type Path } from '../path/keys.js';

/**
 * Whether every key of a path exists, even if the last one holds `null` or `undefined`.
 *
 * @example
 * has({ db: { port: null } }, 'db.port'); // => true
 */
export function has<T, const P extends Path>(obj: T, path: ValidPath<T, P>): boolean;
export function has(obj: unknown, path: unknown): boolean {
  return walk(obj, keysOf(path)).cause !== 'missing';
}
