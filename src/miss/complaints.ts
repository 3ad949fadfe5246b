// Reads the complaints of a check: where they point, and how many there are.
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

/**
 * Those that lead into `value`. A schema may have parsed a text, or turned a list into a record, and its
 * further keys are then made of values. So in a list, a Map or a Set, a name counts only if it is there.
 */
export function keysInside(value: unknown, issue: Issue): PropertyKey[] {
  const keys: PropertyKey[] = [];
  let outer = value;
  for (const key of keysOfIssue(issue)) {
    if (!isObject(outer)) break;
    const inner = step(outer, key);
    if (inner === undefined && Symbol.iterator in outer && typeof key !== 'number') break;
    keys.push(key);
    outer = inner;
  }
  return keys;
}

/** Where a check refused the `value` at `path`, such as `is invalid at xs[1].n`. */
export function whereInvalid(
  path: readonly PropertyKey[],
  value: unknown,
  issues: readonly Issue[],
): string {
  const places = new Set<string>();
  for (const issue of issues) {
    const keys = keysInside(value, issue);
    if (keys.length > 0) places.add(pathName([...path, ...keys]));
    if (places.size > MAX_PLACES) break;
  }
  if (places.size === 0) return 'is invalid';
  const named = [...places].slice(0, MAX_PLACES).join(', ');
  return `is invalid at ${named}${places.size > MAX_PLACES ? ' and more' : ''}`;
}
