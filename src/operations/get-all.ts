import { isCollection } from '../resolver/collection.js';
import { step } from '../resolver/step.js';
import { isPresent } from '../resolver/walk.js';
import type { GetAll } from '../result/get.types.js';
import { keysOf, type Path } from '../syntax/path.js';
import type { ValidWildcardPath } from '../typo/valid-path.types.js';

type Match = NonNullable<unknown>;

/** What `*` stands for. Its mirror in the types is `Children`. */
function children(value: Match): unknown[] {
  if (Array.isArray(value)) return value;
  if (isCollection(value)) return [...value.values()];
  return typeof value === 'string' ? [] : Object.values(value);
}

function childrenOfEach(matches: Match[]): Match[] {
  const all: Match[] = [];
  for (const match of matches) {
    const found = children(match);
    for (let index = 0; index < found.length; index++) {
      const child = found[index];
      if (isPresent(child)) all.push(child);
    }
  }
  return all;
}

/** Replaces each match with its value at `key`. The array can be reused, since a step never adds matches. */
function stepEach(matches: Match[], key: PropertyKey): void {
  let kept = 0;
  for (const match of matches) {
    const found = step(match, key);
    if (isPresent(found)) matches[kept++] = found;
  }
  if (kept < matches.length) matches.length = kept;
}

/**
 * Reads a path that has wildcards, and gives every match in one flat array. The key `*` stands for each
 * item of an array, or each value of an object, a Map or a Set. `null` and `undefined` are left out.
 *
 * @example
 * getAll({ users: [{ id: 1 }, { id: null }, { id: 3 }] }, 'users[*].id'); // => [1, 3]
 */
export function getAll<T, const P extends Path>(
  obj: T,
  path: ValidWildcardPath<T, P>,
  // The same as `GetAll<T, P>`. Written this way, the type of one item also has a public name in a user's
  // declaration file.
): GetAll<T, P>[number][];
export function getAll(obj: unknown, path: unknown): unknown[] {
  let matches = [obj].filter(isPresent);
  for (const key of keysOf(path)) {
    if (key === '*') matches = childrenOfEach(matches);
    else stepEach(matches, key);
  }
  return matches;
}
