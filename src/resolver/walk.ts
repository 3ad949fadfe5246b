// Walks that keep enough to explain a miss afterwards, without reading anything twice.
import { isMap, step } from './step.js';

/** Stands for a value where the step rule finds no data. */
export const REFUSED: unique symbol = Symbol();

/** Where a walk ended: on a value after the last key, or on its first miss. */
export interface Stop {
  path: PropertyKey[];
  /** The keys that were taken. */
  at: PropertyKey[];
  found: unknown;
  /** The value that `found` was read from, unless it is the root or came from a function. */
  container: unknown;
}

export function isPresent(found: unknown): found is NonNullable<unknown> {
  return found !== undefined && found !== null && found !== REFUSED;
}

export function walk(root: unknown, keys: readonly PropertyKey[]): Stop {
  let found = root;
  let container: unknown;
  let taken = 0;
  while (taken < keys.length && isPresent(found)) {
    container = found;
    found = step(found, keys[taken++], REFUSED);
  }
  return { path: [...keys], at: keys.slice(0, taken), found, container };
}

/** Whether the last key taken is not there at all, as opposed to holding `undefined`. */
export function isAbsent({ at, found, container }: Stop): boolean {
  if (found !== undefined) return found === REFUSED;
  return (
    isPresent(container) && !isMap(container) && !((at.at(-1) as PropertyKey) in Object(container))
  );
}
