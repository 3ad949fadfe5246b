import { ABSENT, probe } from '../resolver/probe.js';

/** A walk that remembers its steps, so that a miss can be explained without reading again. */
export interface Trail {
  readonly value: unknown;
  /** The step that led here; the root has none. */
  readonly previous: Trail | undefined;
  readonly key: PropertyKey | undefined;
  /** Why `value` is nullish, where it is not simply what the data holds. */
  readonly cause: 'missing' | 'mapped' | undefined;
}

export function start(root: unknown): Trail {
  return { value: root, previous: undefined, key: undefined, cause: undefined };
}

export function follow(previous: Trail, key: PropertyKey): Trail {
  const found = probe(previous.value, key);
  const isAbsent = found === ABSENT;
  return {
    value: isAbsent ? undefined : found,
    previous,
    key,
    cause: isAbsent ? 'missing' : undefined,
  };
}

export function walk(root: unknown, keys: readonly PropertyKey[]): Trail {
  let trail = start(root);
  for (const key of keys) trail = follow(trail, key);
  return trail;
}

export function keysAlong(trail: Trail): PropertyKey[] {
  const keys: PropertyKey[] = [];
  for (let at = trail; at.previous; at = at.previous) keys.push(at.key as PropertyKey);
  return keys.reverse();
}
