// The step rule. Its type-level twin is in step.types.ts.
import { isKey } from '../syntax/key.js';
import { entry, isMap } from './collection.js';
import { isMachinery } from './machinery.js';

/**
 * Reads one key of a value that is not nullish, and gives `absent` where the rule finds no data.
 * A property that is simply not there reads as `undefined`: telling the two apart costs a second
 * search, which is left to callers that need it.
 */
export function step(value: NonNullable<unknown>, key: unknown, absent?: symbol): unknown {
  if (!isKey(key)) return absent;
  let found: unknown;
  // The read comes first, so that a reactive store sees it, and a miss needs no further questions.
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

/** A getter's error is for the caller, but not that of `caller`, `__proto__` or a Map's property. */
export function rethrowIfData(value: NonNullable<unknown>, key: PropertyKey, error: unknown): void {
  if (!isMap(value) && !isMachinery(value, key)) throw error;
}

/** What a step gives, now that the property has been read. */
export function dataOnly(
  value: NonNullable<unknown>,
  key: PropertyKey,
  found: unknown,
  absent?: symbol,
): unknown {
  if (isMap(value)) return entry(value, key, absent);
  return found !== undefined && isMachinery(value, key, found) ? absent : found;
}
