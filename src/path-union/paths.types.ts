// `Paths`, the union of every path of a type. It is costly, so no function of ours uses it.

import type { KeysOfAny } from '../resolver/shape.types.js';
import type { Reads } from '../result/get.types.js';
import type { Indexes } from '../syntax/format.types.js';
import type { KnownIndex, WhileGeneric } from '../workarounds/generic.types.js';
import type { BuiltInLeaf } from './listed.types.js';
import type { Endings, Longer, Rules } from './search.types.js';

/**
 * The options of `Paths`, for a type of your own that passes them on.
 *
 * @example
 * type Column<Options extends PathsOptions> = Paths<{ a: { b: 1 } }, unknown, Options>;
 * type Top = Column<{ depth: 1 }>; // 'a'
 */
export interface PathsOptions {
  /** The most keys in a path. The default is 5. */
  depth?: number;
  /** `'dots'` writes `lines.0.qty` and `blue.500`. The default is `'brackets'`. */
  indexes?: Indexes;
  /** Whether to go on through a type that the path has already entered. The default is `false`. */
  recursive?: boolean;
  /** Further types that end a path. */
  leaf?: unknown;
}

/**
 * The union of the path strings of `T`, for a path that you store, as in a table's column. Give a `Value`
 * to keep only the paths that read that type. `Options` is a depth, which is 5 by default, or a `PathsOptions`.
 *
 * @example
 * type Numeric = Paths<{ id: string; total: { net: number } }, number>; // 'total.net'
 * type Token = Paths<{ blue: { 500: string } }, string, { indexes: 'dots' }>; // 'blue.500'
 */
export type Paths<T, Value = unknown, Options extends number | ValidPathsOptions<Options> = 5> = {
  // The two choices are the same on purpose. While the index is unresolved, the compiler keeps the name
  // `Paths` in a user's declaration file, and does not expand it into private types.
  [known: number]: ListedOrPromised<T, Value, Options>;
  generic: ListedOrPromised<T, Value, Options>;
  differs: Invariant<[T, Value, Options]>;
}[AllKnownOrGeneric<T, Value, ListedOrPromised<T, Value, Options>>];

/**
 * `PathsOptions`, if no option is misspelt. Otherwise each option's type is a text that names the `Stray`
 * one, so the error shows it.
 */
type ValidPathsOptions<
  Options,
  Stray = Exclude<KeysOfAny<Exclude<Options, number>>, keyof PathsOptions>,
> = {
  [Name in keyof PathsOptions]:
    | ([Stray] extends [never] ? PathsOptions[Name] : `No option is named ${Stray & string}`)
    | WhileGeneric<Stray, PathsOptions[Name]>;
};

/**
 * While `T` is generic, its paths cannot be listed. The type is then a string marked with `Reads`, from which
 * `Get` learns the `Value`.
 */
type ListedOrPromised<T, Value, Options> = {
  [known: number]: Listed<T, RulesOf<Value, Options>, DepthOf<Options>>;
  generic: string & Reads<T, Value>;
  differs: Invariant<[T, Value, Options]>;
}[AllKnownOrGeneric<T, Value, Options>];

/**
 * Does what `KnownOrGeneric<[A, B, C]>` does, but must not be spelt like it. `KnownOrGeneric` and `ValidPath`
 * both have the form `[X] extends [unknown] ? …`, and the compiler infers between two types of the same form
 * branch by branch. In a generic `get(row, path)`, it would then take a part of `Paths` for `P`, and the
 * result would lose its type.
 */
type AllKnownOrGeneric<A, B, C> = [A, B, C] extends [unknown, unknown, unknown]
  ? KnownIndex
  : 'generic';

/**
 * The type of the key `differs`, which is never selected. When the compiler compares two generic `Paths` with
 * different arguments, this key makes them differ at once. Otherwise it would expand both, and never finish.
 */
type Invariant<Arguments> = (given: Arguments) => Arguments;

/**
 * All the paths. `string &` makes the compiler forget our aliases, so that an error shows the paths
 * themselves.
 */
type Listed<T, R extends Rules, Depth> = Depth extends 0
  ? never
  : string &
      (
        | Longer<T, T, R, Depth, [0], never, ''>
        | (unknown extends R['value'] ? Endings<T, T, R, ''> : AsOneKey<Endings<T, T, R, ''>>)
      );

/**
 * The paths of a record are `string`, but `get` gives `unknown` for a path of that type. `${any}` admits the
 * same strings, and `get` takes it for one key, so the result has the record's value type.
 */
// biome-ignore lint/suspicious/noExplicitAny: `${string}` would collapse to `string`
type AsOneKey<Text> = string extends Text ? `${any}` : Text;

type DepthOf<Options> = Options extends number ? Options : Setting<Options, 'depth', 5>;

interface RulesOf<Value, Options> {
  value: Value;
  indexes: Setting<Options, 'indexes', 'brackets'>;
  recursive: Setting<Options, 'recursive', false>;
  leaf: BuiltInLeaf | Setting<Options, 'leaf', never>;
}

/** `Setting<{ depth: 2 }, 'leaf', never>` is `never`. */
type Setting<Options, Name extends string, Default> =
  Options extends Record<Name, infer Chosen> ? Chosen : Default;
