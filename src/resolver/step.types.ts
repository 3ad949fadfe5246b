// The step rule as a type. Its mirror at run time is in step.ts.
import type {
  AsNumber,
  CanBe,
  Empty,
  IsOpen,
  Literal,
  Spelled,
  Unbranded,
} from '../syntax/key.types.js';
import type {
  Callable,
  ExtraKeys,
  FunctionKeys,
  IfAnyKeyFits,
  IsNumericEnum,
  Keyless,
  KeysOfAny,
  List,
  MapLike,
  ObjectMethod,
  Special,
} from './shape.types.js';

/**
 * One step on each member of a union: `Step<{ a: 1 } | null, 'a'>` is `1 | undefined`.
 *
 * The first branch is only for generic code. To guess at a step on an unconstrained type parameter, the
 * compiler takes the union of all the branches, and one that is `unknown` settles that at once. Without it,
 * the compiler explores every branch for each key, and hits its limit.
 *
 * The second test for `Special` is for generic code too. `Special` and `IfAnyKeyFits` explain it and its other
 * branch.
 */
export type Step<T, Key> = T extends never
  ? unknown
  : T extends Special
    ? T extends Keyless
      ? undefined
      : T extends Special
        ? SpecialStep<T, Key>
        : T extends infer Own
          ? IfAnyKeyFits<Own, SpecialStep<T, Key>, Key>
          : never
    : // This equals `keyof T` here. But the compiler caches an alias, and would work out `keyof T` again for each key.
      Key extends KeysOfAny<T>
      ? Unindexed extends AllOptional<KeysOfAny<T>>
        ? T[Key]
        : MaybeUndeclared<T, Key>
      : Unlisted<T, Key>;

/**
 * `Unindexed extends AllOptional<Keys>` is a cheap test for an ordinary object type, on which a step is just
 * `T[Key]`.
 * - It passes if `Keys` are plain names, such as `'a' | 'b'`.
 * - It fails if `Keys` has `string` or `number`, since an interface does not fit an index signature.
 * - It fails if `Keys` has a name such as `toString`, since `Unindexed` inherits that method.
 *
 * Both types have the key `''`, because the compiler refuses to match all-optional types that share no key.
 */
type AllOptional<Keys extends PropertyKey> = { [_ in Keys | '']?: never };
interface Unindexed {
  ''?: never;
}

/**
 * Adds `undefined` unless the type declares the key: `MaybeUndeclared<Record<string, 1>, 'a'>` is
 * `1 | undefined`.
 */
type MaybeUndeclared<T, Key extends keyof T> =
  T extends Holder<Key> ? T[Key] : Key extends ObjectMethod ? OwnOnly<T, Key> : T[Key] | undefined;

/** What a value must be for a key to be certainly there: `Holder<'id'>` is `{ id: unknown }`. */
type Holder<Key extends PropertyKey> =
  // `Record` would not do. The compiler compares two records by their arguments, so `Record<string, 1>` would
  // seem to have every key.
  Empty extends { [_ in Key]: unknown } ? never : { [_ in Key]: unknown };

/** A key that may be an inherited method: `OwnOnly<Date, 'valueOf'>` includes `undefined`. */
type OwnOnly<T, Key extends keyof T> = string extends keyof T
  ? T[keyof T & string] | undefined
  : T[Key] extends Callable
    ? T[Key] | undefined
    : T[Key];

/** A key outside `keyof T`, which may still match: `Unlisted<{ 404: 'gone' }, '404'>` is `'gone'`. */
type Unlisted<T, Key> =
  KeysOfAny<T> extends never
    ? unknown
    : ReachesAnything<Key, KeysOfAny<T>> extends true
      ? unknown
      : CanBe<Key, KeysOfAny<T>> extends true
        ? Respelled<T, Key, Spelled<Key> & PropertyKey>
        : EnumName<T, AsNumber<Key>>;

/**
 * Whether a key may name a property that the type does not declare, which makes the result `unknown`. That is
 * so for a key of type `string` or `symbol`. But a `string` key on a record with branded keys, such as
 * `Record<UserId, User>`, is taken to name one of its entries.
 */
type ReachesAnything<Key, Keys> =
  IsOpen<Key> extends true
    ? [Key, string] extends [string, Unbranded<Keys>]
      ? false
      : true
    : false;

/**
 * A numeric enum maps its values back to names, though `keyof` does not say so:
 * `EnumName<typeof Level, Level.Low>` is `string`. On any other object this is `undefined`.
 */
type EnumName<T, Key> = [Key] extends [never]
  ? undefined
  : [Key, IsNumericEnum<T>] extends [T[keyof T], true]
    ? string | ([Literal<Key>] extends [never] ? undefined : never)
    : undefined;

/**
 * A step by a key in its other spelling. It may miss unless the type requires that key:
 * `Respelled<{ 404?: 1 }, '404', '404'>` is `1 | undefined`.
 */
type Respelled<T, Key, Name extends PropertyKey> =
  T extends Holder<Name> ? T[Name] : Matching<T, Key> | EnumName<T, AsNumber<Key>> | undefined;

/** The values under the keys that match: `Matching<{ a1: 1; b: 2 }, `a${number}`>` is `1`. */
type Matching<T, Key, Own extends keyof T = keyof T> = Own extends unknown
  ? CanBe<Key, Own> extends true
    ? T[Own]
    : never
  : never;

/** `SpecialStep<Map<string, 1>, 'size'>` is `1 | undefined`. */
type SpecialStep<T, Key> = T extends List
  ? ListStep<T, Key>
  : T extends MapLike<infer EntryKey, infer Value>
    ? (CanBe<Key, EntryKey> extends true ? Value : never) | undefined
    : FunctionStep<T, Key>;

/** `ListStep<[1], '0'>` is `1`, and `ListStep<[1], 'map'>` is `undefined`. */
type ListStep<T extends List, Key> = Key extends number
  ? Item<T, Key>
  : Key extends 'length'
    ? T['length']
    : AsNumber<Key> extends never
      ? Key extends ExtraKeys<T>
        ? OwnOnly<T, Key>
        : Unknowable<Key>
      : Item<T, AsNumber<Key>>;

/** `Item<[1, ...2[]], 0>` is `1`, and `Item<[1, ...2[]], 5>` is `2 | undefined`. */
type Item<T extends List, Index extends number> = T extends string
  ? string | undefined
  : IsPlainArray<T> extends true
    ? T[Index] | undefined
    : `${Index}` extends keyof T | keyof Shortest<T>
      ? T[Index]
      : number extends T['length'] | Index
        ? T[Index] | undefined
        : undefined;

/** Whether every item can be absent: `IsPlainArray<1[]>` is `true`, `IsPlainArray<[1]>` is not. */
type IsPlainArray<T extends List> = T[number][] extends T ? true : false;

/**
 * Moves the items after a rest element to the front, so `keyof` shows which indexes must exist:
 * `Shortest<[...1[], 2]>` is `[unknown, ...1[]]`.
 */
type Shortest<T> = T extends readonly [...infer Before, unknown]
  ? [unknown, ...Shortest<Before>]
  : T extends unknown[]
    ? T
    : [];

/**
 * `FunctionStep<() => 1, 'name'>` is `string`, and `FunctionStep<() => 1, 'call'>` is `undefined`. A numeric key in
 * its other spelling, such as `'0'` for `0`, is found as on an object.
 */
type FunctionStep<T, Key> =
  Key extends FunctionKeys<T>
    ? MaybeUndeclared<T, Key>
    : Key extends 'name' | 'length'
      ? Callable[Key]
      : IsRespelled<Key, FunctionKeys<T>> extends true
        ? Matching<T, Key> | (T extends Holder<Spelled<Key> & PropertyKey> ? never : undefined)
        : Unknowable<Key>;

/**
 * Whether a key is a numeric one of `Keys`, in its other spelling: `IsRespelled<'0', 0>` is `true`.
 *
 * `Exclude` is for generic code, where the compiler tries every branch of `FunctionStep` on the key's constraint.
 * Without it, `<K extends keyof Rows>(rows: Rows, key: K): Rows[K] | undefined => get(rows, [key])` is refused on a
 * function with an index.
 */
type IsRespelled<Key, Keys> = CanBe<
  AsNumber<Exclude<Key, Keys>>,
  Extract<Keys, number | `${number}`>
>;

/** A key that matched nothing: `Unknowable<'x'>` is `undefined`, but `Unknowable<string>` is `unknown`. */
type Unknowable<Key> = IsOpen<Key> extends true ? unknown : undefined;
