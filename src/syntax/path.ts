import { cached } from './cache.js';
import { parse } from './parse.js';
import type { Parse } from './parse.types.js';

/**
 * A path string or an array of keys.
 *
 * @example
 * const paths: Path[] = ['db.hosts[0]', ['db', 'hosts', 0]];
 */
export type Path = string | readonly PropertyKey[];

const parseCached = cached(parse);

export function isPath(given: unknown): boolean {
  return typeof given === 'string' || Array.isArray(given);
}

/** The keys of a path. The array belongs to the cache or to the caller, so copy it before handing it out. */
export function keysOf(path: unknown): readonly PropertyKey[] {
  if (typeof path === 'string') return parseCached(path);
  if (Array.isArray(path)) return path;
  throw new TypeError('Path must be a string or an array');
}

/** `KeysOf<'a.b'>` and `KeysOf<['a', 'b']>` are both `['a', 'b']`. */
export type KeysOf<P> = P extends string ? Parse<P> : P;
