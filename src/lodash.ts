// Behaves as lodash.get 4.4.2 does, quirks included, so it uses neither our step rule nor our grammar. Its
// types follow lodash's too, but for `AnyIfMissed`. This file and all that it imports must compile on
// TypeScript 4.3, and use no syntax after ES2019, for webpack 4.

import { coerceKey, keysToRead } from './lodash/keys.js';
import type { AtText, Unchecked } from './lodash/text-path.types.js';

type AnyPath = PropertyKey | readonly PropertyKey[];
type Maybe<T> = T | null | undefined;

/** Gives `any` for a path that is certain to miss. lodash's types give `undefined` there. */
type AnyIfMissed<Value> = [Value] extends [undefined]
  ? [Value] extends [never]
    ? never
    : Unchecked
  : Value;

/** `PresentAt<{ a?: { b: 1 } }, 'a'>` is `{ b: 1 }`. */
type PresentAt<T, Key extends keyof T> = NonNullable<T[Key]>;

// The first signature that fits a call decides its type, so their order matters.

// One key.
/**
 * A drop-in for lodash.get 4.4.2. Only `undefined` gives the fallback.
 *
 * @example
 * lodashGet({ db: { port: null } }, 'db.port', 5432); // => null
 */
export function get<T extends object, A extends keyof T>(obj: T, path: A | [A]): T[A];
export function get<T extends object, A extends keyof T>(
  obj: Maybe<T>,
  path: A | [A],
): T[A] | undefined;
export function get<T extends object, A extends keyof T, Fallback>(
  obj: Maybe<T>,
  path: A | [A],
  fallback: Fallback,
): Exclude<T[A], undefined> | Fallback;

// Two keys.
export function get<T extends object, A extends keyof T, B extends keyof T[A]>(
  obj: T,
  path: [A, B],
): T[A][B];
export function get<T extends object, A extends keyof T, B extends keyof PresentAt<T, A>>(
  obj: Maybe<T>,
  path: [A, B],
): PresentAt<T, A>[B] | undefined;
export function get<T extends object, A extends keyof T, B extends keyof PresentAt<T, A>, Fallback>(
  obj: Maybe<T>,
  path: [A, B],
  fallback: Fallback,
): Exclude<PresentAt<T, A>[B], undefined> | Fallback;

// Three keys.
export function get<
  T extends object,
  A extends keyof T,
  B extends keyof T[A],
  C extends keyof T[A][B],
>(obj: T, path: [A, B, C]): T[A][B][C];
export function get<
  T extends object,
  A extends keyof T,
  B extends keyof PresentAt<T, A>,
  C extends keyof PresentAt<PresentAt<T, A>, B>,
>(obj: Maybe<T>, path: [A, B, C]): PresentAt<PresentAt<T, A>, B>[C] | undefined;
export function get<
  T extends object,
  A extends keyof T,
  B extends keyof PresentAt<T, A>,
  C extends keyof PresentAt<PresentAt<T, A>, B>,
  Fallback,
>(
  obj: Maybe<T>,
  path: [A, B, C],
  fallback: Fallback,
): Exclude<PresentAt<PresentAt<T, A>, B>[C], undefined> | Fallback;

// Four keys.
export function get<
  T extends object,
  A extends keyof T,
  B extends keyof T[A],
  C extends keyof T[A][B],
  D extends keyof T[A][B][C],
>(obj: T, path: [A, B, C, D]): T[A][B][C][D];
export function get<
  T extends object,
  A extends keyof T,
  B extends keyof PresentAt<T, A>,
  C extends keyof PresentAt<PresentAt<T, A>, B>,
  D extends keyof PresentAt<PresentAt<PresentAt<T, A>, B>, C>,
>(obj: Maybe<T>, path: [A, B, C, D]): PresentAt<PresentAt<PresentAt<T, A>, B>, C>[D] | undefined;
export function get<
  T extends object,
  A extends keyof T,
  B extends keyof PresentAt<T, A>,
  C extends keyof PresentAt<PresentAt<T, A>, B>,
  D extends keyof PresentAt<PresentAt<PresentAt<T, A>, B>, C>,
  Fallback,
>(
  obj: Maybe<T>,
  path: [A, B, C, D],
  fallback: Fallback,
): Exclude<PresentAt<PresentAt<PresentAt<T, A>, B>, C>[D], undefined> | Fallback;

// An index.
export function get<Item>(obj: { [index: number]: Item }, path: number): Item;
export function get<Item>(obj: Maybe<{ [index: number]: Item }>, path: number): Item | undefined;
export function get<Item, Fallback>(
  obj: Maybe<{ [index: number]: Item }>,
  path: number,
  fallback: Fallback,
): Item | Fallback;

// No data.
export function get<Fallback>(obj: null | undefined, path: AnyPath, fallback: Fallback): Fallback;
export function get(obj: null | undefined, path: AnyPath): Unchecked;

// A path string.
export function get<T, Text extends string>(
  obj: T,
  path: Text,
): string extends Text ? Unchecked : AnyIfMissed<AtText<T, Text>>;
export function get<T, Text extends string, Fallback = AtText<T, Text>>(
  obj: T,
  path: Text,
  fallback: Fallback,
): Exclude<AtText<T, Text>, null | undefined> | Fallback;

// Anything else. The unused type parameters let it also catch a call that writes out up to six type
// arguments.
export function get<_A = never, _B = never, _C = never, _D = never, _E = never, _F = never>(
  obj: unknown,
  path: AnyPath,
  fallback?: unknown,
): Unchecked;
export function get(obj: unknown, path: unknown, fallback?: unknown): unknown {
  if (obj === undefined || obj === null) return fallback;
  const keys = keysToRead(obj, path);
  let value: unknown = obj;
  for (let index = 0; index < keys.length; index++) {
    if (value === undefined || value === null) return fallback;
    value = (value as Record<PropertyKey, unknown>)[coerceKey(keys[index])];
  }
  return value === undefined || keys.length === 0 ? fallback : value;
}

export default get;
