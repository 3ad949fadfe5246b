// A walk follows a path as `resolve` does, but keeps enough to explain a miss afterwards without reading
// again.
import { isMap } from './collection.js';
import { isMachinery } from './machinery.js';
import { step } from './step.js';

/**
 * What a walk finds in place of machinery, or of an entry that a Map lacks. An ordinary property that is not
 * there is found as `undefined`, so use `isAbsent` to test for both.
 */
export const ABSENT: unique symbol = Symbol();

/** Where a walk ended: on a value after the last key, or on its first miss. */
export interface Stop {
  /** The whole path that was asked for. The array is shared, so copy it before handing it out. */
  keys: readonly PropertyKey[];
  /** How many steps were taken, including one that missed. */
  taken: number;
  /** What the last step gave. */
  found: unknown;
  /**
   * The value that `found` was read from. If `isMapped`, it is the value that the check or `$map` was given.
   */
  container: unknown;
  /** The value that `container` was read from, if any. */
  above: unknown;
  /** Whether `found` came from a check or from `$map`, and not from the data. */
  isMapped: boolean;
  /**
   * The stop at which this walk started, if it did not start at the root. `keys` and `taken` count from
   * there.
   */
  outer: Stop | undefined;
}

export function isPresent(found: unknown): found is NonNullable<unknown> {
  return found !== undefined && found !== null && found !== ABSENT;
}

export function walk(root: unknown, keys: readonly PropertyKey[], outer?: Stop): Stop {
  let found = root;
  let container: unknown;
  let above: unknown;
  let taken = 0;
  while (taken < keys.length && isPresent(found)) {
    above = container;
    container = found;
    found = step(found, keys[taken++], ABSENT);
  }
  return { keys, taken, found, container, above, isMapped: false, outer };
}

/**
 * Joins a stop with its outer stops, as if one walk had gone from the root. It copies the keys, so use it
 * only for errors.
 */
export function fromRoot(stop: Stop): Stop {
  if (!stop.outer) return stop;
  const outer = fromRoot(stop.outer);
  const keys = [...outer.keys, ...stop.keys];
  // If the outer walk missed, this one took no step, and the miss to explain is the outer one.
  const hasGoneOn = isPresent(outer.found);
  const { found, container, above, isMapped } = hasGoneOn ? stop : outer;
  const taken = outer.taken + (hasGoneOn ? stop.taken : 0);
  return { keys, taken, found, container, above, isMapped, outer: undefined };
}

/** Whether the last key taken is not there at all, as opposed to holding `undefined`. */
export function isAbsent({ keys, taken, found, container, isMapped }: Stop): boolean {
  if (found !== undefined) return found === ABSENT;
  if (isMapped || !isPresent(container) || isMap(container)) return false;
  const key = keys[taken - 1] as PropertyKey;
  return !(key in Object(container)) || isMachinery(container, key);
}
