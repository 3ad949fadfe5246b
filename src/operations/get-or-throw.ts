import { applyCheck, optionalValidator } from '../check/check.js';
import type { CheckOf } from '../check/check.types.js';
import { errorAt } from '../miss/explain.js';
import { keysOf, type Path } from '../path/path.js';
import type { Present } from '../resolver/present.types.js';
import { isPresent, walk } from '../resolver/walk.js';
import type { Get } from '../result/get.types.js';
import type { ValidPath } from '../typo/valid-path.types.js';

/**
 * Reads a value that must be there and must pass a check, which gives it its type.
 *
 * @throws {PathError} if it is absent, `null`, `undefined` or refused
 * @example
 * const isNumber = (value: unknown): value is number => typeof value === 'number';
 * getOrThrow(JSON.parse('{"total":3}'), 'total', isNumber); // => 3, of type number
 */
export function getOrThrow<T, const P extends Path, Output>(
  obj: T,
  path: ValidPath<T, P>,
  check: CheckOf<Present<Get<T, P>>, Output>,
): Present<Output>;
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
// The default keeps the function's `length` at two, which helpers such as `curry` go by.
export function getOrThrow(obj: unknown, path: unknown, check: unknown = undefined): unknown {
  const validator = optionalValidator(check);
  const stop = walk(obj, keysOf(path));
  const issues = applyCheck(validator, stop);
  if (issues || !isPresent(stop.found)) throw errorAt(stop, issues);
  return stop.found;
}
