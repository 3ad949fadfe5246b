// The search behind `Paths`. At each place it holds two types: `T` has the keys to list, and `Exact` is
// what `get` reads there. They differ, since a union's members are merged key by key, which keeps
// syntax trees small, and since `Exact` holds the `undefined` of each miss on the way.

import type { Step } from '../resolver/step.types.js';
import type { Segment } from '../syntax/format.types.js';
import type { Unbranded } from '../syntax/key.types.js';
import type { KnownOrGeneric } from '../workarounds/generic.types.js';
import type {
  Branches,
  BuiltInLeaf,
  Child,
  DataKeys,
  Dom,
  DomIn,
  Fits,
  KeysIn,
  Tables,
  ValuesIn,
} from './listed.types.js';

/** What stays the same throughout a search. */
export interface Rules {
  value: unknown;
  indexes: unknown;
  recursive: unknown;
  leaf: unknown;
}

/** The paths of one key. For `{ a: { b: 1 } }` after a dot, that is `'.a'`. */
export type Endings<T, Exact, R extends Rules, Dot extends string, Table = Tables<T>> = {
  [known: number]: Ending<DataKeys<Table>, Exact, R, Dot>;
  // A value of a generic type is not known to be no method, and would hold back every key.
  generic: Ending<KeysIn<Table>, Exact, R, Dot>;
}[KnownOrGeneric<ValuesIn<Table>>];

type Ending<Keys, Exact, R extends Rules, Dot extends string> = Segment<
  unknown extends R['value'] ? Keys : Holding<Exact, Keys, R['value']>,
  Dot,
  R['indexes']
>;

/** The keys whose value fits: `Holding<{ a: 1; b: '' }, 'a' | 'b', number>` is `'a'`. */
type Holding<Exact, Key, Value> = Key extends unknown
  ? [Step<Exact, Unbranded<Key>>] extends [Value]
    ? Key
    : never
  : never;

/**
 * The paths of several keys. For `{ a: { b: 1 } }` after a dot, that is `'.a.b'`. `Level` counts the
 * keys so far, the next one included, and `Depth` holds each count at which to stop.
 */
export type Longer<
  T,
  Exact,
  R extends Rules,
  Depth,
  Level extends unknown[],
  Seen,
  Dot extends string,
> = Level['length'] extends Depth
  ? never
  : true extends Fits<Entered<T, R>, Seen>
    ? never
    : [...Level, 0] extends infer Next extends unknown[]
      ?
          | Through<Tables<T, Dom>, Exact, R, Depth, Next, Seen | Entered<T, R>, Dot>
          // The DOM leads to most of itself from anywhere, so there the next key is the last.
          | Through<Tables<DomIn<T>>, Exact, R, Next['length'], Next, never, Dot>
      : never;

/** The paths through each key that leads on. Only a wanted value needs the exact step. */
type Through<
  Table,
  Exact,
  R extends Rules,
  Depth,
  Level extends unknown[],
  Seen,
  Dot extends string,
  Key = Branches<Table, R['leaf']>,
> = Key extends unknown
  ? ThroughKey<
      Key,
      Child<Table, Key, R['leaf']>,
      unknown extends R['value'] ? unknown : Step<Exact, Unbranded<Key>>,
      R,
      Depth,
      Level,
      Seen,
      Dot
    >
  : never;

/**
 * The paths through one key. Where an open key holds `unknown`, its own `${string}` has them all, but
 * for those that start with a bracket.
 */
type ThroughKey<
  Key,
  T,
  Exact,
  R extends Rules,
  Depth,
  Level extends unknown[],
  Seen,
  Dot extends string,
> = [string, unknown] extends [Key, T]
  ? [Exact] extends [R['value']]
    ? `[${string}]` | `[${string}].${string}`
    : never
  : Joined<
      Segment<Key, Dot, R['indexes']>,
      Endings<T, Exact, R, '.'> | Longer<T, Exact, R, Depth, Level, Seen, '.'>
    >;

/** Without it, TypeScript 7 takes 20 seconds to prove that the recursion gives a string. */
type Joined<Start extends string, Rest> = `${Start}${Rest & string}`;

/** A mark for each member that fits only the mark of the same type, not of a wider one. */
type Entered<T, R extends Rules> = R['recursive'] extends true
  ? never
  : T extends BuiltInLeaf
    ? never
    : Mark<keyof T, T>;
interface Mark<in out Keys, in out T> {
  keys: Keys;
  type: T;
}
