import { checkAndUpdateStop, optionalValidator } from '../check/check.js';
import type { Checked, OptionalCheck } from '../check/check.types.js';
import { explain, type Lookup } from '../miss/explain.js';
import { isPresent, walk } from '../resolver/walk.js';
import type { Get } from '../result/get.types.js';
import type { Present } from '../result/present.types.js';
import { keysOf, type Path } from '../syntax/path.js';
import type { ValidPath } from '../typo/valid-path.types.js';

/**
 * Reads a path, and explains a miss instead of throwing. It gives `{ ok: true, value }`, or `{ ok: false }`
 * with a `reason` and a `message`. The optional check is a schema or a type guard that the value must pass.
 *
 * @example
 * const result = lookup({ items: [{ id: 1 }, { id: 2 }] }, 'items[3].id');
 * result.ok || result.message; // => 'Cannot read items[3].id: items has 2 items'
 */
export function lookup<
  T,
  const P extends Path,
  Output = Get<T, P>,
  const Argument extends OptionalCheck<Get<T, P>, Output, Argument> = never,
>(
  obj: T,
  path: ValidPath<T, P>,
  check: Argument | OptionalCheck<Get<T, P>, Output, Argument>,
): Lookup<Present<Checked<Get<T, P>, Argument, Output>>>;
// With a default value, `check` does not count in the function's `length`. Helpers such as `curry` rely on
// that being two.
export function lookup(obj: unknown, path: unknown, check: unknown = undefined): Lookup<unknown> {
  const validator = optionalValidator(check);
  const stop = walk(obj, keysOf(path));
  const issues = checkAndUpdateStop(validator, stop);
  return issues || !isPresent(stop.found) ? explain(stop, issues) : { ok: true, value: stop.found };
}
