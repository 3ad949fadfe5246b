// Reads the issues that a check gave: where they point, and how many there are.

import { isObject } from '../helpers/objects.js';
import { isCollection, isMap } from '../resolver/collection.js';
import { step } from '../resolver/step.js';
import { isKey } from '../syntax/key.js';
import { pathName } from './message.js';
import type { Issue } from './path-error.js';

/** How many paths inside a refused value a message names. */
const MAX_NAMED_PATHS = 3;

/**
 * A selector's last issue may be `And 40 more problems`. It holds that number under this key, so that an
 * outer selector or `formatError` can count it as 40. With `Symbol.for`, all copies of surepath share the
 * key.
 */
export const STANDS_FOR: unique symbol = Symbol.for('surepath.count');

export type CountedIssue = Issue & { readonly [STANDS_FOR]?: number };

export function countOf(issues: readonly CountedIssue[]): number {
  let count = 0;
  for (const issue of issues) count += issue[STANDS_FOR] ?? 1;
  return count;
}

/** This is a loop because `every` would skip a hole, which is not a key. */
function holdsOnlyKeys(path: readonly unknown[]): boolean {
  for (let index = 0; index < path.length; index++) if (!isKey(path[index])) return false;
  return true;
}

/** The keys of an issue's path, up to the first part that is not a key, such as a member of a Set. */
export function keysOfIssue(issue: Issue): readonly PropertyKey[] {
  const path = issue.path ?? [];
  // In a deep tree the paths are long, and copying them key by key would take most of the time.
  if (Array.isArray(path) && holdsOnlyKeys(path)) return path;
  const keys: PropertyKey[] = [];
  for (const segment of path) {
    const key = typeof segment === 'object' ? segment?.key : segment;
    if (!isKey(key)) break;
    keys.push(key);
  }
  return keys;
}

/**
 * The start of an issue's path, as far as it leads through objects in `value`. A schema may parse a string as
 * JSON, and give a path into the result. Those further keys are part of the string's value, so they must not
 * be shown.
 */
export function keysInside(
  value: unknown,
  issue: Issue,
  isWanted = (_outer: object, _key: PropertyKey): boolean => true,
): PropertyKey[] {
  const keys: PropertyKey[] = [];
  let outer = value;
  for (const key of keysOfIssue(issue)) {
    // A key is read only when another follows it. The last key may be absent, and a Proxy may throw on it.
    if (keys.length > 0) outer = step(outer as object, keys[keys.length - 1]);
    if (!isObject(outer) || !isWanted(outer, key)) break;
    keys.push(key);
  }
  return keys;
}

/**
 * A schema may turn a list into an object, as `Object.fromEntries` does. The keys in its issues are then
 * values from the list, which a message must not show. So for a list, only an index or a key that it really
 * has is safe.
 */
function isSafeToName(outer: object, key: PropertyKey): boolean {
  const isList = Array.isArray(outer) || (isCollection(outer) && !isMap(outer));
  return !isList || typeof key === 'number' || step(outer, key) !== undefined;
}

/** Where a check refused the `value` at `path`, such as `is invalid at xs[1].n`. */
export function whereInvalid(
  path: readonly PropertyKey[],
  value: unknown,
  issues: readonly Issue[],
): string {
  const named = new Set<string>();
  for (const issue of issues) {
    const keys = keysInside(value, issue, isSafeToName);
    if (keys.length > 0) named.add(pathName([...path, ...keys]));
    if (named.size > MAX_NAMED_PATHS) break;
  }
  if (named.size === 0) return 'is invalid';
  const first = [...named].slice(0, MAX_NAMED_PATHS).join(', ');
  return `is invalid at ${first}${named.size > MAX_NAMED_PATHS ? ' and more' : ''}`;
}
