import type { KeysOf } from '../path/path.js';
import type { Children } from './shape.types.js';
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

/**
 * `Step` folded over keys: `Resolve<{ a?: { b: 1 } }, ['a', 'b']>` is `1 | undefined`.
 * `withWildcards` lets `getAll` give its result as a `Get`, which a user's declarations can name.
 */
export type Resolve<T, Keys> = Keys extends readonly []
  ? T
  : Keys extends readonly [infer Key, ...infer Rest]
    ? Resolve<Step<T, Key>, Rest>
    : Keys extends { withWildcards: infer P }
      ? ResolveAll<T, KeysOf<P>, '*'>
      : Below<T>;

/** What keys that are not known lead to: `any` below `any`, and otherwise `unknown`. */
type Below<T> = 0 extends 1 & T ? T : unknown;

/** `Resolve` where one key means each child: `ResolveAll<{ a: 1 }[], ['*', 'a'], '*'>` is `1`. */
export type ResolveAll<T, Keys, Wildcard> = Keys extends readonly [infer Key, ...infer Rest]
  ? ResolveAll<Key extends Wildcard ? Children<T> : Step<T, Key>, Rest, Wildcard>
  : Resolve<T, Keys>;
