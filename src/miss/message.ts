// Messages name keys and kinds but never a value, since configs hold secrets.

import { isMap } from '../resolver/collection.js';
import { step } from '../resolver/step.js';
import { isObject } from '../resolver/walk.js';
import { formatPath, keyText, quote } from '../syntax/format.js';
import { isKey, toInteger } from '../syntax/key.js';
import { candidatesIn, type KeySet, MAX_KEY_LENGTH, nearKey } from './near-key.js';
import type { Issue } from './path-error.js';

/** How many keys are shown at each end of a very long path. */
const END_KEYS = 6;
/** How many places inside a refused value are named. */
const MAX_PLACES = 3;

function shorten<Key extends PropertyKey>(key: Key): Key | string {
  const isLong = typeof key === 'string' && key.length > MAX_KEY_LENGTH;
  return isLong ? `${key.slice(0, MAX_KEY_LENGTH)}…` : key;
}

/** A path short enough for a message. */
export function pathName(keys: readonly PropertyKey[]): string {
  const isLong = keys.length > 2 * END_KEYS;
  const shown = isLong ? [...keys.slice(0, END_KEYS), '…', ...keys.slice(-END_KEYS)] : keys;
  return formatPath(shown.map(shorten)) || 'the root';
}

/** Whether a key such as `data.total` starts with a key that is there. No value is read. */
function isPathInto(container: object, name: string): boolean {
  const first = /^\[?([^.[\]]+)[.[\]]/.exec(name)?.[1];
  if (first === undefined) return false;
  return isMap(container) ? container.has(first) : first in container;
}

/** A present value's kind, such as `a string`. */
function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'an array';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** Such as `is a string, not an array`. */
export function wrongKind(value: unknown, wanted: 'an object' | 'an array'): string {
  return `is ${kindOf(value)}, not ${wanted}`;
}

export function didYouMean(near: string | undefined): string {
  return near === undefined ? '' : ` (did you mean ${quote(near)}?)`;
}

/** Why a value lacks a key, such as `has 2 items`. No key that is `taken` is suggested. */
export function whyAbsent(container: unknown, key: PropertyKey, taken?: KeySet): string {
  if (!isObject(container)) return `is ${kindOf(container)}`;
  const name = keyText(key);
  const index = toInteger(name);
  if (Array.isArray(container) && typeof index === 'number') {
    const { length } = container;
    if (index < 0 || index >= length) return `has ${length} item${length === 1 ? '' : 's'}`;
  }
  let hints = didYouMean(nearKey(candidatesIn(container), key, taken));
  if (isPathInto(container, name)) hints += ' (it looks like a path: give its keys one by one)';
  if (name === '*') hints += ' (to read every item, use getAll, or each in a field)';
  return `has no key ${quote(shorten(name))}${hints}`;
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

/** Those that lead into `value`. If a schema has parsed a text, the keys past it are part of that text. */
export function keysInside(value: unknown, issue: Issue): PropertyKey[] {
  const keys = keysOfIssue(issue);
  let inner = value;
  let count = 0;
  while (isObject(inner) && ++count < keys.length) inner = step(inner, keys[count - 1]);
  return keys.slice(0, count);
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
