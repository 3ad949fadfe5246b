import { keysOf, type Path } from '../path/path.js';
import { isCollection } from '../resolver/collection.js';
import type { Present } from '../resolver/present.types.js';
import { step } from '../resolver/step.js';
import { isPresent } from '../resolver/walk.js';
import type { ValidWildcardPath } from '../typo/valid-path.types.js';
import type { Get } from './get.js';

/** What `*` stands for. Its type-level twin is `Children`. */
function children(value: NonNullable<unknown>): unknown[] {
  if (Array.isArray(value)) return value;
  if (isCollection(value)) return [...value.values()];
  return typeof value === 'string' ? [] : Object.values(value);
}

/**
 * Every match of a path that is not nullish, in order. The key `*` means each array item, Map value,
 * Set member or own enumerable value.
 *
 * @example
 * getAll({ users: [{ id: 1 }, { id: null }, { id: 3 }] }, 'users[*].id'); // => [1, 3]
 */
export function getAll<T, const P extends Path>(
  obj: T,
  path: ValidWildcardPath<T, P>,
): Present<Get<T, { withWildcards: P }>>[];
export function getAll(obj: unknown, path: unknown): unknown[] {
  let matches = [obj].filter(isPresent);
  for (const key of keysOf(path)) {
    const next: typeof matches = [];
    const keep = (found: unknown): unknown => isPresent(found) && next.push(found);
    for (const match of matches) {
      if (key === '*') Array.prototype.forEach.call(children(match), keep);
      else keep(step(match, key));
    }
    matches = next;
  }
  return matches;
}
