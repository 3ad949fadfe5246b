// Machinery is what a value inherits from the language, such as `constructor` or `map`. A step never gives
// it.
import { hasOwn } from '../helpers/objects.js';

/** The keys of the prototypes that async functions and generators inherit from. */
const KIND_KEYS: readonly PropertyKey[] = ['constructor', 'prototype', Symbol.toStringTag];

/**
 * Recognises `Object.prototype` and `Function.prototype` of any realm, by their place at the end of the chain and
 * by one of their methods.
 */
function isRootPrototype(holder: object): boolean {
  const above: object | null = Object.getPrototypeOf(holder);
  if (above === null) return hasOwn(holder, 'isPrototypeOf');
  return (
    typeof holder === 'function' && Object.getPrototypeOf(above) === null && hasOwn(holder, 'bind')
  );
}

/** On a function, what counts is which object in its chain of prototypes holds the key. */
function isMachineryOfFunction(value: object, key: PropertyKey): boolean {
  let holder: object | null = value;
  while (holder && !hasOwn(holder, key)) holder = Object.getPrototypeOf(holder);
  // If none does, only a Proxy can give a value.
  if (!holder) return key in Function.prototype;
  if (holder === value) return false;
  return isRootPrototype(holder) || (typeof holder !== 'function' && KIND_KEYS.includes(key));
}

/** Whether `value[key]` is machinery. `found` is what was read there, if anything was. */
export function isMachinery(
  value: NonNullable<unknown>,
  key: PropertyKey,
  found?: unknown,
): boolean {
  if (typeof value === 'function') return isMachineryOfFunction(value, key);
  // The inherited methods of arrays and primitives are machinery. Those of a user's class are not.
  const mayBeMethod =
    typeof found === 'function' && (typeof value !== 'object' || Array.isArray(value));
  // The names are not cached, since a program can add to `Object.prototype`. `Reflect.has` is faster than
  // `in` when keys vary.
  return (mayBeMethod || Reflect.has(Object.prototype, key)) && !hasOwn(value, key);
}
