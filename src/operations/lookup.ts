import { applyCheck, optionalValidator } from '../check/check.js';
import type { CheckOf } from '../check/check.types.js';
import { explain, type Lookup } from '../miss/explain.js';
import { keysOf, type Path } from '../path/path.js';
import type { Present } from '../resolver/present.types.js';
import { isPresent, walk } from '../resolver/walk.js';
import type { Get } from '../result/get.types.js';
import type { ValidPath } from '../typo/valid-path.types.js';

/**
 * Reads a path and checks its value. A refused value is a miss with the reason `'invalid'`.
 *
 * @example
 * const isNumber = (value: unknown): value is number => typeof value === 'number';
 * const result = lookup(JSON.parse('{"total":"3"}'), 'total', isNumber);
 * result.ok || result.reason; // => 'invalid'
 */
export function lookup<T, const P extends Path, Output>(
  obj: T,
  path: ValidPath<T, P>,
  check: CheckOf<Present<Get<T, P>>, Output>,
): Lookup<Present<Output>>;
/**
 * Reads a path, and on a miss tells which step failed and why.
 *
 * @example
 * const result = lookup({ items: [{ id: 1 }, { id: 2 }] }, 'items[3].id');
 * result.ok || result.message; // => 'Cannot read items[3].id: items has 2 items'
 */
export function lookup<T, const P extends Path>(
  obj: T,
  path: ValidPath<T, P>,
): Lookup<Present<Get<T, P>>>;
// The default keeps the function's `length` at two, which helpers such as `curry` go by.
export function lookup(obj: unknown, path: unknown, check: unknown = undefined): Lookup<unknown> {
  const validator = optionalValidator(check);
  const stop = walk(obj, keysOf(path));
  const issues = applyCheck(validator, stop);
  return issues || !isPresent(stop.found) ? explain(stop, issues) : { ok: true, value: stop.found };
}
