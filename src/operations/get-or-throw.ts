import { valueOrThrow } from '../miss/explain.js';
import { keysOf, type Path } from '../path/path.js';
import type { Present } from '../resolver/present.types.js';
import { walk } from '../resolver/walk.js';
import type { ValidPath } from '../typo/valid-path.types.js';
import type { Get } from './get.js';

/**
 * Reads a value that must be there.
 *
 * @throws {PathError} if it is absent, `null` or `undefined`
 * @example
 * getOrThrow({ db: { port: 5432 } }, 'db.port'); // => 5432
 */
export function getOrThrow<T, const P extends Path>(
  obj: T,
  path: ValidPath<T, P>,
): Present<Get<T, P>>;
export function getOrThrow(obj: unknown, path: unknown): unknown {
  return valueOrThrow(walk(obj, keysOf(path)));
}
