// The builder's public type. Its runtime is in safe.ts.
// The helper types are not exported. So in a user's declaration file, the compiler writes out their contents,
// and does not try to import a private name.

import type { Checked, InferredCheck } from '../check/check.types.js';
import type { Lookup } from '../miss/explain.js';
import type { IsAny, KeysOfAny, NamesOfAny, ObjectMethod, Shape } from '../resolver/shape.types.js';
import type { Step } from '../resolver/step.types.js';
import type { Get } from '../result/get.types.js';
import type { Or, Present } from '../result/present.types.js';
import type { OrNoSuchKey, Shortlist } from '../typo/shortlist.types.js';
import type { Strays } from '../typo/typo.types.js';
import type { KnownOrGeneric, UnlessConstraintMisses } from '../workarounds/generic.types.js';

/**
 * What `safe` gives for a value of type `T`. Its properties step into the value, and its `$` methods take it
 * out.
 *
 * @example
 * const portOf = (db: Safe<{ port?: number }>) => db.port.$or(5432);
 * portOf(safe<{ port?: number }>({})); // => 5432
 */
export type Safe<T> = Methods<T> & SharedSteps<T> & OtherSteps<T>;

interface Methods<T> {
  /** The value as `?.` gives it. */
  readonly $get: () => T;
  /** The value, or the fallback for `null` and `undefined`. */
  readonly $or: <Fallback>(fallback: Fallback | NoInfer<NonNullable<T>>) => Or<T, Fallback>;
  /** The value, or the result of a function that is called only on a miss. */
  readonly $orElse: <Fallback>(
    makeFallback: () => Fallback | NoInfer<NonNullable<T>>,
  ) => Or<T, Fallback>;
  /** The value, or a `PathError` that explains the miss. */
  readonly $orThrow: () => Present<T>;
  /** The value, or an explanation of the miss. */
  readonly $lookup: () => Lookup<Present<T>>;
  /** A step by each key in turn. On arrays and strings a negative number counts from the end. */
  readonly $at: <
    // Only `Keys` is inferred. The others are for a caller who writes type arguments out.
    First extends PropertyKey = never,
    Second extends PropertyKey = never,
    Rest extends PropertyKey[] = [],
    const Keys extends [PropertyKey, ...PropertyKey[]] | FromMap =
      | [First]
      | [First, Second, ...Rest],
  >(
    // Overloads or several parameters would lose their types when `$at` is passed through a generic wrapper.
    ...keys: ValidArguments<T, Keys>
  ) => Safe<[Second] extends [never] ? AtArguments<T, Keys> : AtEach<T, [First, Second, ...Rest]>>;
  /** Goes on from what a function makes of a present value. Skipped on a miss. */
  readonly $map: <Result>(transform: (value: Present<T>) => Result) => Safe<Result | Missed<T>>;
  /** Checks a present value with a schema or a type guard, and throws a `PathError` if it is refused. */
  readonly $as: <Output, Argument extends InferredCheck<Present<T>, Output, Argument> = never>(
    check: Argument | InferredCheck<Present<T>, Output, Argument>,
  ) => Safe<Checked<never, Argument, Output> | Missed<T>>;
  /** A label with the path and none of the data. */
  readonly toJSON: () => string;
  /** Never there, so that a builder can be awaited. */
  readonly then?: undefined;
}

/**
 * To a builder, `toString` and the like are steps and not methods, so calling one would throw. Declaring them
 * as `unknown` makes that call a compile error. If the data has such a key, its type is used instead.
 */
interface NoObjectMethods {
  /** @deprecated End the builder with a `$` method first. */
  readonly constructor: unknown;
  /** @deprecated End the builder with a `$` method first. */
  readonly hasOwnProperty: unknown;
  /** @deprecated End the builder with a `$` method first. */
  readonly isPrototypeOf: unknown;
  /** @deprecated End the builder with a `$` method first. */
  readonly propertyIsEnumerable: unknown;
  /** @deprecated End the builder with a `$` method first. */
  readonly toLocaleString: unknown;
  /** @deprecated End the builder with a `$` method first. */
  readonly toString: unknown;
  /** @deprecated End the builder with a `$` method first. */
  readonly valueOf: unknown;
}

type Reserved = keyof Methods<unknown>;

/**
 * What `$map` and `$as` pass on when they are skipped: `Missed<string | null>` is `null`, and `Missed<void>`
 * is `undefined`.
 */
type Missed<T> = unknown extends T
  ? null | undefined
  : Extract<T, null> | (undefined extends T ? undefined : never);

/** `Step`, with negative numbers counted from the end: `At<[1, 2], -1>` is `2`. */
type At<T, Key> = Key extends number
  ? `${Key}` extends `-${infer Count extends number}`
    ? FromEnd<T, Key, Count>
    : Get<T, [Key]>
  : Get<T, [Key]>;

/** The arguments that an array's `map` passes to its callback. Given these, `$at` uses only the key. */
type FromMap = [key: PropertyKey, index: number, all: readonly unknown[]];

/** `AtArguments<{ a: [1] }, ['a', 0]>` is `1`, and `AtArguments<{ a: [1] }, ['a', 0, []]>` is `[1]`. */
type AtArguments<T, Keys extends unknown[]> = [Keys] extends [FromMap]
  ? At<T, Keys[0]>
  : AtEach<T, Keys>;

/** Applies `At` for each key: `AtEach<{ a: [1, 2] }, ['a', -1]>` is `2`. */
type AtEach<T, Keys> = Keys extends []
  ? T
  : Keys extends [infer Key, ...infer Rest]
    ? AtEach<At<T, Key>, Rest>
    : Get<T, Keys>;

/** `FromEnd<[1, 2], -2, 2>` is `1`. The `never` fills index 0, since -1 is the first from the end. */
type FromEnd<T, Key, Count> = T extends readonly unknown[]
  ? Get<[never, ...Reversed<T>], [Count]>
  : Get<T, [Key]>;

/** `Reversed<[1, 2]>` is `[2, 1]`. Where the length varies, any item can come first. */
type Reversed<T extends readonly unknown[]> = T extends readonly [...infer Before, infer Last]
  ? [Last, ...Reversed<Before>]
  : T extends readonly []
    ? []
    : T[number][];

/**
 * The arguments of `$at`, with each bad key replaced by the keys that would do. Generic keys are not checked:
 * the compiler would try every step that they could stand for, hit its limit, and then get unrelated types
 * wrong.
 */
type ValidArguments<T, Keys extends unknown[]> = [Keys] extends [unknown]
  ? {
      [known: number]: Keys extends FromMap ? Keys : ValidKeys<T, Keys>;
      generic: Keys;
    }[KnownOrGeneric<Keys[number]>]
  : // This branch is never the result. It is here so that the compiler can infer `Keys` from it.
    Keys;

/**
 * The key if `$at` can take it, or else those that it can: `ErrorIfNoSuchKey<{ a: 1 }, 'x'>` is `'a'`. In generic
 * code, the error shows only the name of this type.
 */
type ErrorIfNoSuchKey<T, Key> = [Unreachable<T, Strays<T, Key>>] extends [never]
  ? Key
  : OrNoSuchKey<Shortlist<KeysOfAny<Shape<T>>, Key>, Key> | UnlessConstraintMisses<At<T, Key>, Key>;

/** `ErrorIfNoSuchKey` for each key in turn: `ValidKeys<{ a: { b: 1 } }, ['a', 'x']>` is `['a', 'b']`. */
type ValidKeys<T, Keys extends unknown[], Done extends unknown[] = []> = Keys extends [
  infer Key,
  ...infer Rest,
]
  ? ValidKeys<At<T, Key>, Rest, [...Done, ErrorIfNoSuchKey<T, Key>]>
  : [...Done, ...Keys];

/** The keys that find nothing even when counted from the end: `Unreachable<[1], -1 | -2>` is `-2`. */
type Unreachable<T, Key> = Key extends unknown
  ? At<T, Key> extends undefined
    ? Key
    : never
  : never;

/**
 * A property for each key that all members of a union have. Mapping over `keyof` keeps the named keys of a
 * type that also has an index signature.
 */
type SharedSteps<T> = { readonly [Key in keyof Steps<T>]-?: Safe<Step<T, Key>> };

/**
 * The other properties. Below `any` they are `any`, since `noUncheckedIndexedAccess` would add `undefined` to
 * a `Safe<any>`.
 */
type OtherSteps<T> =
  IsAny<T> extends true ? { readonly [key: string]: T } : UnsharedSteps<T, Steps<T>>;

/**
 * A property for each key that only some members of a union have. It adds `NoObjectMethods`, unless `T` is a
 * record.
 */
type UnsharedSteps<T, Keyed> =
  string extends KeysOfAny<Keyed>
    ? string extends keyof Keyed
      ? unknown
      : NoObjectMethods &
          StepsFor<T, NamesOfAny<Keyed>> & {
            readonly [key: string]: Safe<Step<T, 'a key that no member names'>>;
          }
    : KeysOfAny<Keyed> extends keyof Keyed
      ? NoObjectMethods
      : NoObjectMethods & StepsFor<T, Exclude<NamesOfAny<Keyed>, keyof Keyed>>;

/** `StepsFor<{ a: 1 } | { b: 2 }, 'a'>` is `{ a: Safe<1 | undefined> }`. */
type StepsFor<T, Keys extends PropertyKey> = { readonly [Key in Keys]: Safe<Step<T, Key>> };

/** An object with the keys that the builder takes as properties: `Steps<{ a: 1; then: 2 }>` has only `a`. */
type Steps<T, Keyed = Shape<T>> = Keyed extends unknown
  ? keyof Keyed & (Reserved | symbol | 0) extends never
    ? Keyed
    : { [Key in keyof Keyed as Key extends Reserved | symbol ? never : Key]: unknown } & Record<
        Declared<keyof Keyed>,
        unknown
      >
  : never;

/**
 * Keys to declare by name, though an index signature covers them. A record gets `toString` and the like,
 * whose types would otherwise come from `Object`. An array gets 0 to 9, to which `noUncheckedIndexedAccess`
 * would add `undefined`.
 */
type Declared<Keys> = string extends Keys
  ? ObjectMethod
  : `${number}` extends `${Keys & number}`
    ? `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`
    : never;
