import { isMap, step } from './step.js';

export const ABSENT: unique symbol = Symbol();

/** A step that tells a key holding `undefined` from one that is `ABSENT`. */
export function probe(value: unknown, key: PropertyKey): unknown {
  if (value === undefined || value === null) return ABSENT;
  const found = step(value, key, ABSENT);
  return found !== undefined || isMap(value) || key in Object(value) ? found : ABSENT;
}
