// Reads the complaints of a check: where they point, and how many there are.
import { isCollection, isMap } from '../resolver/collection.js';
import { step } from '../resolver/step.js';
import { isObject } from '../resolver/walk.js';
import { isKey } from '../syntax/key.js';
import { pathName } from './message.js';
import type { Issue } from './path-error.js';

/** How many places inside a refused value are named. */
const MAX_PLACES = 3;

/** The key under which a selector's last issue says how many it stands for. Registered, for both builds. */
export const STANDS_FOR: unique symbol = Symbol.for('surepath.count');

export type Complaint = Issue & { readonly [STANDS_FOR]?: number };

export function countOf(issues: readonly Complaint[]): number {
  let count = 0;
  for (const issue of issues) count += issue[STANDS_FOR] ?? 1;
  return count;
}

/** The keys of a complaint's path. They end before what is no key, such as a member of a Set. */
export function keysOfIssue(issue: Issue): PropertyKey[] {
  const keys: PropertyKey[] = [];
  for (const segment of issue.path ?? []) {
    const key = typeof segment === 'object' ? segment?.key : segment;
    if (!isKey(key)) break;
    keys.push(key);
  }
  return keys;
}

/** The keys of a complaint that lead into `value`. They end at a primitive, such as a string that a schema parsed. */
export function keysInside(
  value: unknown,
  issue: Issue,
  isWanted = (_outer: object, _key: PropertyKey): boolean => true,
): PropertyKey[] {
  const keys: PropertyKey[] = [];
  let outer = value;
  for (const key of keysOfIssue(issue)) {
    // The last key is not read, since it may be a missing one on which a Proxy throws.
    if (keys.length > 0) outer = step(outer as object, keys[keys.length - 1]);
    if (!isObject(outer) || !isWanted(outer, key)) break;
    keys.push(key);
  }
  return keys;
}

/** A schema may turn a list into a record. A name that the list lacks is then made of its values. */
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
  const places = new Set<string>();
  for (const issue of issues) {
    const keys = keysInside(value, issue, isSafeToName);
    if (keys.length > 0) places.add(pathName([...path, ...keys]));
    if (places.size > MAX_PLACES) break;
  }
  if (places.size === 0) return 'is invalid';
  const named = [...places].slice(0, MAX_PLACES).join(', ');
  return `is invalid at ${named}${places.size > MAX_PLACES ? ' and more' : ''}`;
}
