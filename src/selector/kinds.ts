// Finds a value of the wrong kind, such as a promise or a Date where the fields expect an object. Every path
// would simply miss in such a value, so the fallbacks would hide the mistake. Every selector looks for a
// promise at its root. The other kinds are looked for only under `strict`.

import { isObject } from '../helpers/objects.js';
import { unlessItThrows } from '../helpers/unless-it-throws.js';
import { wrongKind } from '../miss/message.js';
import { step } from '../resolver/step.js';
import { isAbsent, isPresent, walk } from '../resolver/walk.js';
import type { Place } from '../select/places.js';
import { isIndex } from '../syntax/key.js';

/**
 * Built-in objects whose content is not in their keys. Unlike `instanceof`, a name also matches those of
 * another realm.
 */
const OPAQUE =
  /^(function|Date|RegExp|Set|WeakMap|WeakSet|ArrayBuffer|Response|URL|Temporal\.\w+)$/;

const hasMethod = (value: object, name: string): boolean | undefined =>
  unlessItThrows(() => name in value && typeof Reflect.get(value, name) === 'function');

/** `then` alone is not enough: jQuery's XHR and Fastify's reply have it, and they are data. */
const isPromise = (value: object): boolean | undefined =>
  hasMethod(value, 'then') && hasMethod(value, 'finally');

/** Whether the value is a promise that has none of the keys which the fields read. */
export function seemsUnawaited({ onward }: Place, value: unknown): boolean {
  if (!isObject(value) || !isPromise(value)) return false;
  return [...onward.keys()].every((key) => isAbsent(walk(value, [key])));
}

/** The kind of an object that would pass for an empty one, such as `a Date`. */
function opaqueKindOf(value: object): string | undefined {
  if (ArrayBuffer.isView(value)) return 'binary data';
  const tag = unlessItThrows(() => Object.prototype.toString.call(value));
  if (!tag || tag === '[object Object]') return undefined;
  const name = typeof value === 'function' ? 'function' : tag.slice('[object '.length, -1);
  const isOpaque = OPAQUE.test(name) && Object.keys(value).length === 0;
  return isOpaque ? `${name.startsWith('A') ? 'an' : 'a'} ${name}` : undefined;
}

/**
 * Whether the fields find their keys in the value. If they do, the user meant to pass it, however odd its
 * kind.
 */
function isMeant({ onward, isReadWhole }: Place, value: object): boolean {
  if (isReadWhole) return true;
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
  const hint = seemsUnawaited(place, value) ? ' (did you forget to await it?)' : '';
  if (items.length > 0 && (onward.size === 0 || !isObject(value))) {
    return wrongKind(value, 'an array') + hint;
  }
  if (!isObject(value)) {
    const isOnlyLengthRead = typeof value === 'string' && onward.size === 1 && onward.has('length');
    return isOnlyLengthRead ? undefined : wrongKind(value, 'an object');
  }
  const kind = hint ? 'a promise' : opaqueKindOf(value);
  return kind && !isMeant(place, value) ? `is ${kind}, not an object${hint}` : undefined;
}
