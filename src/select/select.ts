import { aggregate } from '../miss/aggregate.js';
import { noProblems } from '../miss/problems.js';
import { walk } from '../resolver/walk.js';
import type { AnyFields, ValidFields } from './fields.types.js';
import { keysReadFrom, rootPlace } from './places.js';
import { planFields } from './plan.js';
import { readFields } from './read.js';
import type { Selected } from './selected.types.js';

/**
 * Reads many paths into one new object, and reports all problems at once. A field is a path, or an object
 * with these options:
 * - `path`: where to read. Use `firstOf` instead to try several paths in order.
 * - `check`: a schema or a type guard. Use `fields` instead for a nested object, or `each` for an array.
 * - `fallback`: what to give if the value is missing.
 *
 * @throws {AggregateError} with a `PathError` for each value that is refused, or misses and has no fallback
 * @example
 * const team: { size?: number; users: { id: number }[] } = { users: [{ id: 7 }] };
 * select(team, { size: { path: 'size', fallback: 1 }, ids: { path: 'users', each: 'id' } }); // => { size: 1, ids: [7] }
 */
export function select<T, const Fields extends AnyFields<Fields>>(
  obj: T,
  fields: ValidFields<T, Fields>,
): Selected<T, Fields>;
export function select(obj: unknown, fields: unknown): object {
  const problems = noProblems();
  const plans = planFields(fields);
  const result = readFields(plans, walk(obj, []), problems);
  if (problems.count > 0) throw aggregate(problems, keysReadFrom(rootPlace(plans)));
  return result;
}
