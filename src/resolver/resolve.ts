import type { IsDotted } from '../syntax/parse.types.js';
import type { KeysOf } from '../syntax/path.js';
import type { Children, IsAny } from './shape.types.js';
import { step } from './step.js';
import type { Step } from './step.types.js';

/** Takes one step for each key, as a chain of `?.` does. */
export function resolve(root: unknown, keys: readonly unknown[]): unknown {
  let value = root;
  for (let index = 0; index < keys.length; index++) {
    if (value === undefined || value === null) return undefined;
    value = step(value, keys[index]);
  }
  return value;
}

/** Takes a `Step` for each key: `Resolve<{ a?: { b: 1 } }, ['a', 'b']>` is `1 | undefined`. */
export type Resolve<T, Keys> = Keys extends readonly []
  ? T
  : Keys extends readonly [infer Key, ...infer Rest]
    ? Resolve<Step<T, Key>, Rest>
    : BehindUnknownKeys<T>;

/**
 * `Resolve` for a string or an array: `ResolvePath<{ a: 1 }, 'a'>` is `1`. Two things here keep a union of
 * thousands of paths cheap:
 * - A simple dotted string is followed directly, and not parsed into an array first.
 * - `| None` adds nothing to the type, but stops the recursion from being a tail call. The compiler does not
 *   cache tail calls, so without it, paths that end in the same keys could not share their work.
 */
export type ResolvePath<T, P, None = never> = P extends string
  ? IsDotted<P> extends true
    ? ResolveDotted<T, P> | None
    : Resolve<T, KeysOf<P>>
  : Resolve<T, P>;

/** `ResolveDotted<{ a: { b: 1 } }, 'a.b'>` is `1`. */
type ResolveDotted<T, Text, None = never> = Text extends `${infer Key}.${infer Rest}`
  ? ResolveDotted<Step<T, Key>, Rest> | None
  : Step<T, Text>;

/** `ResolveWildcards<{ a: 1 }[], '*.a'>` is `1`. */
export type ResolveWildcards<T, P> = P extends unknown
  ? IsDotted<P> extends true
    ? ResolveDotted<T, P>
    : ResolveAll<T, KeysOf<P>, '*'>
  : never;

/**
 * The result when the keys are not known, as for `string[]`. It is `any` below `any`, and otherwise
 * `unknown`.
 */
type BehindUnknownKeys<T> = IsAny<T> extends true ? T : unknown;

/** `Resolve` where one key means each child: `ResolveAll<{ a: 1 }[], ['*', 'a'], '*'>` is `1`. */
export type ResolveAll<T, Keys, Wildcard> = Keys extends readonly [infer Key, ...infer Rest]
  ? ResolveAll<Key extends Wildcard ? Children<T> : Step<T, Key>, Rest, Wildcard>
  : Resolve<T, Keys>;
