// Whether a value is of a kind in which the fields can find their keys.
import { wrongKind } from '../miss/message.js';
import { step } from '../resolver/step.js';
import { isObject, isPresent } from '../resolver/walk.js';
import type { Place } from '../select/places.js';
import { toKey } from '../syntax/key.js';

/** Built-in objects whose content is not in their keys. They are told by name, which holds in any realm. */
const OPAQUE = /^(Date|RegExp|Set|WeakMap|WeakSet|ArrayBuffer|Response|URL|Temporal\.\w+)$/;

/** A key as it stands in a path into an array: `0` for `'0'`. */
export const asIndex = (key: PropertyKey): PropertyKey =>
  typeof key === 'string' ? toKey(key) : key;

export const isIndex = (key: PropertyKey): boolean => typeof asIndex(key) === 'number';

function tagOf(value: object): string {
  try {
    return Object.prototype.toString.call(value);
  } catch {
    // A Proxy may throw on a key that it does not know, here `Symbol.toStringTag`.
    return '[object Object]';
  }
}

/** The kind of an object that would pass for an empty one, such as `a Date`. */
function opaqueKindOf(value: object): string | undefined {
  if (ArrayBuffer.isView(value)) return 'binary data';
  const tag = tagOf(value);
  if (tag === '[object Object]') return undefined;
  const name = tag.slice('[object '.length, -1);
  let kind: string | undefined;
  if (typeof value === 'function') kind = 'a function';
  else if (name === 'Promise') kind = 'a promise';
  else if (OPAQUE.test(name)) kind = `${name.startsWith('A') ? 'an' : 'a'} ${name}`;
  return kind && Object.keys(value).length === 0 ? kind : undefined;
}

/** Whether the fields find what they look for, so that the value's kind cannot be a mistake. */
function isMeant({ onward, isTaken }: Place, value: object): boolean {
  if (isTaken) return true;
  const found = [...onward.keys()].filter((key) => isPresent(step(value, key)));
  // Every function has a name, and every list a length, so these count only if nothing else is read.
  return found.length === onward.size || found.some((key) => key !== 'name' && key !== 'length');
}

/** What is wrong with the kind of a present value, if anything: `is a Date, not an object`. */
export function refusalOfKind(place: Place, value: unknown): string | undefined {
  const { onward, items } = place;
  if (Array.isArray(value)) {
    const isWanted = items.length > 0 || [...onward.keys()].some(isIndex);
    if (isWanted || (onward.size > 0 && isMeant(place, value))) return undefined;
    return wrongKind(value, 'an object');
  }
  if (items.length > 0 && (onward.size === 0 || !isObject(value))) {
    return wrongKind(value, 'an array');
  }
  if (!isObject(value)) {
    const isMeasured = typeof value === 'string' && onward.size === 1 && onward.has('length');
    return isMeasured ? undefined : wrongKind(value, 'an object');
  }
  const kind = opaqueKindOf(value);
  if (!kind || isMeant(place, value)) return undefined;
  return `is ${kind}, not an object${kind === 'a promise' ? ' (did you forget to await it?)' : ''}`;
}
