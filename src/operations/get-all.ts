import type { ValidWildcardPath } from '../check/valid-path.js';
import { type KeysOf, keysOf, type Path } from '../path/keys.js';
import type { Present } from '../resolver/present.js';
import type { ResolveAll } from '../resolver/resolve.js';
import { isMap, step } from '../resolver/step.js';

type Value = NonNullable<unknown>;

/** What `*` stands for. Its type-level twin is `Children`. */
function children(value: Value): Iterable<unknown> {
  if (Array.isArray(value)) return value;
  if (isMap(value)) return value.values();
  return typeof value === 'string' ? [] : Object.values(value);
}

function addIfPresent(values: Value[], value: unknown): void {
  if (value !== undefined && value !== null) values.push(value);
}

/**
 * Every match of a path that is not nullish, in order. The key `*` means each array item, Map value
 * or own enumerable value.
 *
 * @example
 * getAll({ users: [{ id: 1 }, { id: null }, { id: 3 }] }, 'users[*].id'); // => [1, 3]
 */
export function getAll<T, const P extends Path>(
  obj: T,
  path: ValidWildcardPath<T, P>,
): Present<ResolveAll<T, KeysOf<P>, '*'>>[];
export function getAll(obj: unknown, path: unknown): unknown[] {
  let matches: Value[] = [];
  addIfPresent(matches, obj);
  for (const key of keysOf(path)) {
    const next: Value[] = [];
    for (const match of matches) {
      if (key === '*') for (const child of children(match)) addIfPresent(next, child);
      else addIfPresent(next, step(match, key));
    }
    matches = next;
  }
  return matches;
}
