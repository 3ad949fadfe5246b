// The search behind `Paths`. At each step it carries two types for the value that it has reached:
// - `T` says which keys to list. It leaves out leaves and `undefined`.
// - `Exact` is what `get` would give, with the `undefined` of every step that may miss. It is compared with
//   the wanted value.
//
// The members of a union are searched together, key by key. A search for each member would be too slow on a
// large recursive union, such as the nodes of a parser.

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
  // The compiler cannot tell whether a generic value is a method, and would then list no key at all. So all
  // are listed.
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
 * The paths of several keys. For `{ a: { b: 1 } }` after a dot, that is `'.a.b'`. `Level` counts by its
 * length: it has one item at the root, and one more for each step down. The search ends when that length is
 * `Depth`. `Seen` has a `Mark` for each type above.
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
          // Almost the whole DOM can be reached from any node, so inside it the search goes only one key
          // further.
          | Through<Tables<DomIn<T>>, Exact, R, Next['length'], Next, never, Dot>
      : never;

/**
 * The paths through each key whose value is not a leaf. `Exact` is worked out only if a `Value` was asked
 * for.
 */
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
 * The paths that start with one key. The first branch is for `Record<string, unknown>`, below which any path
 * is valid. `Endings` has already given the pattern `.${string}`, which matches `.b.c` too. So this adds only
 * the paths that start with a bracket, such as `[0].c`.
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

/**
 * Joins two parts of a path. Without this alias, TypeScript 7 takes 20 seconds to prove that the recursion
 * gives a string.
 */
type Joined<Start extends string, Rest> = `${Start}${Rest & string}`;

/**
 * A `Mark` for each member of `T`, which the search adds to `Seen` so that it can notice a recursive type.
 * Plain `extends` would mistake `{ a: 1; b: 2 }` for an earlier `{ a: 1 }`. A `Mark` is invariant, so it
 * matches only the same type.
 */
type Entered<T, R extends Rules> = R['recursive'] extends true
  ? never
  : T extends BuiltInLeaf
    ? never
    : Mark<keyof T, T>;
interface Mark<in out Keys, in out T> {
  keys: Keys;
  type: T;
}
