// The step rule. Its type-level twin is in step.types.ts.
import { isKey, toInteger } from '../path/key.js';

/** Maps from another realm fail `instanceof`, so those are known by their tag. */
export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return value instanceof Object
    ? value instanceof Map
    : (value as Set<unknown>)[Symbol.toStringTag] === 'Map';
}

/** An integer key finds either spelling. `has` comes first, since a subclass's `get` may insert. */
function entry(map: ReadonlyMap<unknown, unknown>, key: PropertyKey, refused: unknown): unknown {
  const text = String(key);
  const integer = toInteger(text);
  for (const spelling of integer === text ? [key] : [key, integer, text]) {
    if (map.has(spelling)) return map.get(spelling);
  }
  return refused;
}

/**
 * Reads one key of a value that is not nullish, and gives `refused` where the rule finds no data.
 * A property that is simply not there reads as `undefined`: telling the two apart costs a second
 * search, which is left to callers that need it.
 */
export function step(value: NonNullable<unknown>, key: unknown, refused?: symbol): unknown {
  if (!isKey(key)) return refused;
  if (isMap(value)) return entry(value, key, refused);
  // Checked before the read, because `caller` throws, and so can `__proto__`.
  // `Reflect.has` is faster than `in` when the keys vary.
  const mustBeOwn = typeof value === 'function' || Reflect.has(Object.prototype, key);
  if (mustBeOwn && !Object.hasOwn(value, key)) return refused;

  const found = (value as Record<PropertyKey, unknown>)[key];
  const mayBeMethod =
    typeof found === 'function' && (typeof value !== 'object' || Array.isArray(value));
  return mayBeMethod && !Object.hasOwn(value, key) ? refused : found;
}
