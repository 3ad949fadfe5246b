// Machinery is what a value inherits from the language, such as `constructor` or `map`. A step never gives
// it.
import { hasOwn } from '../helpers/objects.js';

/** Whether a function has the key itself, or from a class that it extends. */
function isStatic(start: object, key: PropertyKey): boolean {
  let holder = start;
  while (!hasOwn(holder, key)) {
    holder = Object.getPrototypeOf(holder);
    if (typeof holder !== 'function' || isFunctionPrototype(holder)) return false;
  }
  return true;
}

/**
 * Recognises `Function.prototype` of any realm: it is the only function that inherits directly from
 * `Object.prototype`.
 */
function isFunctionPrototype(holder: object): boolean {
  const above: object | null = Object.getPrototypeOf(holder);
  return above !== null && Object.getPrototypeOf(above) === null;
}

/** Whether `value[key]` is machinery. `found` is what was read there, if anything was. */
export function isMachinery(
  value: NonNullable<unknown>,
  key: PropertyKey,
  found?: unknown,
): boolean {
  if (typeof value === 'function') return !isStatic(value, key);
  // The inherited methods of arrays and primitives are machinery. Those of a user's class are not.
  const mayBeMethod =
    typeof found === 'function' && (typeof value !== 'object' || Array.isArray(value));
  // The names are not cached, since a program can add to `Object.prototype`. `Reflect.has` is faster than
  // `in` when keys vary.
  return (mayBeMethod || Reflect.has(Object.prototype, key)) && !hasOwn(value, key);
}
