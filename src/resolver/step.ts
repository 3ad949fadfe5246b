// The step rule. It has two mirrors that must change with it: step.types.ts, and `stepSource` in
// codegen/generate.ts.
import { isKey } from '../syntax/key.js';
import { entryIn, isMap } from './collection.js';
import { isMachinery } from './machinery.js';

/**
 * Reads one key of a value that is not nullish. It gives `absent` for machinery, and for an entry that a Map
 * lacks. A property that is simply not there gives `undefined`, as does one that holds `undefined`. Telling
 * those two apart takes a second lookup, so it is left to `isAbsent`.
 */
export function step(value: NonNullable<unknown>, key: unknown, absent?: symbol): unknown {
  if (!isKey(key)) return absent;
  let found: unknown;
  // The property is read before any test. So a reactive store, such as Vue's, sees the read even if it
  // misses.
  try {
    found = (value as Record<PropertyKey, unknown>)[key];
  } catch (error) {
    rethrowIfData(value, key, error);
  }
  // The common case, without the calls that `dataOnly` makes.
  const isPlain = typeof key === 'string' && Object.getPrototypeOf(value) === Object.prototype;
  if (isPlain && (found === undefined || !Reflect.has(Object.prototype, key))) return found;
  return dataOnly(value, key, found, absent);
}

/**
 * Rethrows a getter's error, unless the step would have ignored that property anyway. It ignores every
 * property of a Map, and machinery such as a function's `caller`, which throws when it is read.
 */
export function rethrowIfData(value: NonNullable<unknown>, key: PropertyKey, error: unknown): void {
  if (!isMap(value) && !isMachinery(value, key)) throw error;
}

/**
 * The second half of a step. Given the property that was `found`, it swaps in a Map's entry, and drops
 * machinery.
 */
export function dataOnly(
  value: NonNullable<unknown>,
  key: PropertyKey,
  found: unknown,
  absent?: symbol,
): unknown {
  if (isMap(value)) return entryIn(value, key, absent);
  return found !== undefined && isMachinery(value, key, found) ? absent : found;
}
