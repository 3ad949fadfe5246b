import { checkAndUpdateStop, optionalValidator } from '../check/check.js';
import type { Checked, OptionalCheck } from '../check/check.types.js';
import { errorOf } from '../miss/explain.js';
import { isPresent, walk } from '../resolver/walk.js';
import type { Get } from '../result/get.types.js';
import type { Present } from '../result/present.types.js';
import { keysOf, type Path } from '../syntax/path.js';
import type { ValidPath } from '../typo/valid-path.types.js';

/**
 * Reads a value that must be there. The optional check is a schema or a type guard. The value must pass it,
 * and takes its type from it.
 *
 * @throws {PathError} if it is absent, `null`, `undefined` or refused
 * @example
 * getOrThrow({ db: { port: 5432 } }, 'db.port'); // => 5432
 * const isNumber = (value: unknown): value is number => typeof value === 'number';
 * getOrThrow(JSON.parse('{"total":3}'), 'total', isNumber); // => 3, of type number
 */
export function getOrThrow<
  T,
  const P extends Path,
  Output = Get<T, P>,
  const Argument extends OptionalCheck<Get<T, P>, Output, Argument> = never,
>(
  obj: T,
  path: ValidPath<T, P>,
  check: Argument | OptionalCheck<Get<T, P>, Output, Argument>,
): Present<Checked<Get<T, P>, Argument, Output>>;
// With a default value, `check` does not count in the function's `length`. Helpers such as `curry` rely on
// that being two.
export function getOrThrow(obj: unknown, path: unknown, check: unknown = undefined): unknown {
  const validator = optionalValidator(check);
  const stop = walk(obj, keysOf(path));
  const issues = checkAndUpdateStop(validator, stop);
  if (issues || !isPresent(stop.found)) throw errorOf({ stop, refusal: issues });
  return stop.found;
}
