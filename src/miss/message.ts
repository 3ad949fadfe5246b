// Messages name keys and kinds but never a value, since configs hold secrets.

import { isMap } from '../resolver/collection.js';
import { formatPath, keyText, quote } from '../syntax/format.js';
import { isKey, toInteger } from '../syntax/key.js';
import { MAX_KEY_LENGTH, nearKey } from './near-key.js';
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
export function kindOf(value: unknown): string {
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** Why a value lacks a key, such as `has 2 items`. */
export function whyAbsent(container: unknown, key: PropertyKey): string {
  if (Object(container) !== container) return `is ${kindOf(container)}`;
  const name = keyText(key);
  const index = toInteger(name);
  if (Array.isArray(container) && typeof index === 'number') {
    const { length } = container;
    if (index < 0 || index >= length) return `has ${length} item${length === 1 ? '' : 's'}`;
  }
  const near = nearKey(container as object, key);
  const nearHint = near === undefined ? '' : ` (did you mean ${quote(near)}?)`;
  const pathHint = isPathInto(container as object, name)
    ? ' (it looks like a path: give its keys one by one)'
    : '';
  return `has no key ${quote(shorten(name))}${nearHint}${pathHint}`;
}

/** Where a complaint points. It ends before what is no key, such as a member of a Set. */
export function placeOf(path: readonly PropertyKey[], issue: Issue): PropertyKey[] {
  const place = [...path];
  for (const segment of issue.path ?? []) {
    const key = typeof segment === 'object' ? segment?.key : segment;
    if (!isKey(key)) break;
    place.push(key);
  }
  return place;
}

/** Where a check refused a value, such as `is invalid at xs[1].n`. */
export function whereInvalid(path: readonly PropertyKey[], issues: readonly Issue[]): string {
  const places = new Set<string>();
  for (const issue of issues) {
    const place = placeOf(path, issue);
    if (place.length > path.length) places.add(pathName(place));
    if (places.size > MAX_PLACES) break;
  }
  if (places.size === 0) return 'is invalid';
  const named = [...places].slice(0, MAX_PLACES).join(', ');
  return `is invalid at ${named}${places.size > MAX_PLACES ? ' and more' : ''}`;
}
