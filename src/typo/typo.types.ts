import type { Childless, Children, KeysOfAny, Shape } from '../resolver/shape.types.js';
import type { Step } from '../resolver/step.types.js';
import type { CanBe } from '../syntax/key.types.js';
import type { Malformed } from '../syntax/parse.types.js';

/** A bad key, the keys before it, and the keys that could stand in its place. */
export interface Typo<Before extends unknown[], Bad, Options> {
  before: Before;
  bad: Bad;
  options: Options;
}

/** `FirstTypo<{ a: { b: 1 } }, ['a', 'x'], never>` is `Typo<['a'], 'x', 'b'>`, or `never` if none. */
export type FirstTypo<T, Keys, Wildcard, Before extends unknown[] = []> = Keys extends readonly [
  infer Key,
  ...infer Rest,
]
  ? [Key] extends [[T] extends [Childless] ? never : Wildcard]
    ? FirstTypo<Children<T>, Rest, Wildcard, [...Before, Key]>
    : [Strays<T, Key>] extends [never]
      ? FirstTypo<Step<T, Key>, Rest, Wildcard, [...Before, Key]>
      : Typo<Before, Strays<T, Key>, KeysOfAny<Shape<T>>>
  : Keys extends Malformed
    ? Keys
    : never;

/**
 * The misspelt keys in a union of keys, meaning those that no member of `T` has:
 * `Strays<{ a: 1 }, 'a' | 'x'>` is `'x'`.
 */
export type Strays<T, Key> = string extends Key
  ? never
  : Key extends unknown
    ? [Step<T, Key>] extends [undefined]
      ? CanBe<Key, KeysOfAny<Shape<T>>> extends true
        ? never
        : Key
      : never
    : never;
