// The parts of messages. They name keys and kinds but never a value, since configs hold secrets.

import { isObject } from '../helpers/objects.js';
import { isMap } from '../resolver/collection.js';
import { formatPath, keyText, quote, visible } from '../syntax/format.js';
import { integerOrText } from '../syntax/key.js';
import { candidatesIn, type KeySet, MAX_KEY_LENGTH, nearKey } from './near-key.js';

/** How many keys are shown at each end of a very long path. */
const END_KEYS = 6;

function shorten<Key extends PropertyKey>(key: Key): Key | string {
  const isLong = typeof key === 'string' && key.length > MAX_KEY_LENGTH;
  return isLong ? `${key.slice(0, MAX_KEY_LENGTH)}…` : key;
}

/** A key in quotes, short enough for a message. */
export const keyName = (key: unknown): string => quote(shorten(keyText(key)));

/** A path with all of its keys, each short enough for a message. */
export const wholePathName = (keys: readonly PropertyKey[]): string =>
  visible(formatPath(keys.map(shorten))) || 'the root';

/** A path for a message. The middle of a very long one is left out. */
export function pathName(keys: readonly PropertyKey[]): string {
  const isLong = keys.length > 2 * END_KEYS;
  return wholePathName(isLong ? [...keys.slice(0, END_KEYS), '…', ...keys.slice(-END_KEYS)] : keys);
}

/**
 * Whether a key looks like a path given by mistake: `'data.total'` does, if the container has `data`. No
 * value is read.
 */
export function isPathInto(container: object, name: string): boolean {
  const first = /^\[?([^.[\]]+)[.[\]]/.exec(name)?.[1];
  if (first === undefined) return false;
  return isMap(container) ? container.has(first) : first in container;
}

/** A present value's kind, such as `a string`. */
export function kindOf(value: unknown): string {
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

/**
 * Guesses what was meant by a key that is not there. A key in `keysRead` belongs to another field, so it is
 * not suggested.
 */
export function hintsForAbsentKey(container: object, key: PropertyKey, keysRead?: KeySet): string {
  let hints = didYouMean(nearKey(candidatesIn(container), key, keysRead));
  if (isPathInto(container, keyText(key))) {
    hints += ' (it looks like a path: give its keys one by one)';
  }
  if (key === '*') hints += ' (to read every item, use getAll, or each in a field)';
  return hints;
}

/** Why a value lacks a key, such as `has 2 items`. */
export function whyAbsent(container: unknown, key: PropertyKey, keysRead?: KeySet): string {
  if (!isObject(container)) return `is ${kindOf(container)}`;
  const index = integerOrText(keyText(key));
  if (Array.isArray(container) && typeof index === 'number') {
    const { length } = container;
    const hint =
      index < 0 && index >= -length ? " (to count from the end, use the builder's $at)" : '';
    if (index < 0 || index >= length) return `has ${length} item${length === 1 ? '' : 's'}${hint}`;
  }
  return `has no key ${keyName(key)}${hintsForAbsentKey(container, key, keysRead)}`;
}
