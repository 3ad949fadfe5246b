// Every path of a type. No operation uses this, so only those who name it pay for it.

import type { Step } from '../resolver/step.types.js';
import type { Reads } from '../result/get.types.js';
import type { Overlooked } from '../typo/generic.types.js';
import type { Branches, Child, DataKeys, Leaf } from './fields.types.js';
import type { Segment } from './segment.types.js';

/**
 * The path strings of `T` whose value fits `Value`, up to `Depth` keys long.
 *
 * @example
 * type Numeric = Paths<{ id: string; total: { net: number } }, number>; // 'total.net'
 */
export type Paths<T, Value = unknown, Depth extends number = 5> = {
  [known: number]: Depth extends 0 ? never : From<T, Value, Depth, [0], never, ''>;
  // While `T` is a type parameter the paths cannot be listed, but `get` can be told what they read.
  generic: string & Reads<T, Value>;
}[[T, Value, Depth] extends [unknown, unknown, unknown] ? Overlooked : 'generic'];

/**
 * The paths from a value on. A union's members are merged key by key, which keeps syntax trees small.
 * `From<{ a: { b: 1 } }, unknown, 5, [0], never, '.'>` is `'.a' | '.a.b'`.
 */
type From<T, Value, Depth, Level extends unknown[], Seen, Dot extends string> =
  | Segment<unknown extends Value ? DataKeys<T> : Holding<T, DataKeys<T>, Value, Dot>, Dot>
  | (Level['length'] extends Depth
      ? never
      : true extends IsSeen<Entered<T>, Seen>
        ? never
        : Through<T, Branches<T>, Value, Depth, [...Level, 0], Seen | Entered<T>, Dot>);

/** The keys whose value fits. `string` as the first key is any path at all, so it reads `unknown`. */
type Holding<T, Key, Value, Dot extends string> = Key extends unknown
  ? [string extends Segment<Key, Dot> ? unknown : Step<T, Key>] extends [Value]
    ? Key
    : never
  : never;

/** The longer paths, through each key that leads on. Only a `Value` needs the exact step. */
type Through<
  T,
  Key,
  Value,
  Depth,
  Level extends unknown[],
  Seen,
  Dot extends string,
> = Key extends unknown
  ? Joined<
      Segment<Key, Dot>,
      From<unknown extends Value ? Child<T, Key> : Step<T, Key>, Value, Depth, Level, Seen, '.'>
    >
  : never;

/** Without it, TypeScript 7 takes 20 seconds to prove that the recursion gives a string. */
type Joined<Start extends string, Rest> = `${Start}${Rest & string}`;

type IsSeen<Marks, Seen> = Marks extends Seen ? true : false;

/** A mark for each member that fits only the mark of the same type, not of a wider one. */
type Entered<T> = T extends Leaf ? never : Mark<T, keyof T>;
interface Mark<in out T, in out Keys> {
  type: T;
  keys: Keys;
}
