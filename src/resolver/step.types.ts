// The step rule as a type. Its runtime twin is in step.ts.

// biome-ignore lint/suspicious/noConfusingVoidType: `?.` treats `void` as nullish too
type Keyless = null | undefined | void | number | boolean | bigint | symbol;
type List = string | readonly unknown[];
type AnyMap = ReadonlyMap<unknown, unknown>;
// biome-ignore lint/complexity/noBannedTypes: classes and all call signatures are meant
type Callable = Function;
/** Everything that is not read as an ordinary object. */
type Special = Keyless | List | AnyMap | Callable;

// biome-ignore lint/complexity/noBannedTypes: these are the names on `Object.prototype`
export type ObjectMethod = keyof Object;

/** A key as text: `Spelled<404>` is `'404'`. */
export type Spelled<Key> = Key extends string | number ? `${Key}` : Key;

/** Drops keys that stand for many: `Literal<'id' | number | `x-${string}`>` is `'id'`. */
export type Literal<Key> = Key extends PropertyKey
  ? Empty extends Record<Key, 0>
    ? never
    : Key
  : never;

/** What a value must be for a key to be certainly there: `Holder<'id'>` is `{ id: unknown }`. */
type Holder<Key extends PropertyKey> =
  // Not `Record`: two of those are compared by their arguments, and `string` would pass for any key.
  Empty extends { [_ in Key]: unknown } ? never : { [_ in Key]: unknown };
type Empty = Record<never, never>;

/** One step on each member of a union: `Step<{ a: 1 } | null, 'a'>` is `1 | undefined`. */
export type Step<T, Key> = T extends Special
  ? T extends Keyless
    ? undefined
    : SpecialStep<T, Key>
  : Key extends keyof T
    ? Unindexed extends AllOptional<keyof T>
      ? T[Key]
      : MaybeUndeclared<T, Key>
    : Unlisted<T, Key>;

// A cheap test for the common case: `Unindexed` fits `AllOptional<Keys>` unless the keys hold an
// index signature or a name from `Object.prototype`. The key `''` stops the compiler's shortcuts.
type AllOptional<Keys extends PropertyKey> = { [_ in Keys | '']?: never };
interface Unindexed {
  ''?: never;
}

/** Adds `undefined` unless the key is declared: `MaybeUndeclared<Record<string, 1>, 'a'>` does. */
type MaybeUndeclared<T, Key extends keyof T> =
  T extends Holder<Key> ? T[Key] : Key extends ObjectMethod ? OwnOnly<T, Key> : T[Key] | undefined;

type SpecialStep<T, Key> = T extends List
  ? ListStep<T, Key>
  : T extends ReadonlyMap<infer EntryKey, infer Value>
    ? (CanBe<Key, EntryKey> extends true ? Value : never) | undefined
    : FunctionStep<T, Key>;

/** A key that may be an inherited method: `OwnOnly<Date, 'valueOf'>` includes `undefined`. */
type OwnOnly<T, Key extends keyof T> = string extends keyof T
  ? T[keyof T & string] | undefined
  : T[Key] extends Callable
    ? T[Key] | undefined
    : T[Key];

/** A key outside `keyof T`, which may still match: `Unlisted<{ 404: 'gone' }, '404'>` is `'gone'`. */
type Unlisted<T, Key> = keyof T extends never
  ? unknown
  : IsOpen<Key> extends true
    ? unknown
    : Key extends string | number
      ? `${Key}` extends Spelled<keyof T>
        ? Respelled<T, `${Key}`>
        : Literal<Key> extends never
          ? Matching<T, `${Key}`> | undefined
          : undefined
      : undefined;

type Respelled<T, Name extends string> =
  T extends Holder<Name>
    ? T[Name]
    : Listed<T, Name | AsNumber<Name>> | Matching<T, Name> | undefined;

type Listed<T, Key> = Key extends keyof T ? T[Key] : never;

/** The values under keys that fit a pattern: `Matching<{ a1: 1; b: 2 }, `a${number}`>` is `1`. */
type Matching<T, Pattern, Key extends keyof T = keyof T> = Key extends unknown
  ? Spelled<Key> extends Pattern
    ? T[Key]
    : never
  : never;

/** The number that a key spells: `AsNumber<'7'>` is `7` and `AsNumber<'007'>` is `never`. */
export type AsNumber<Key> = Key extends number
  ? Key
  : Key extends `${infer Value extends number}`
    ? `${Value}` extends Key
      ? Value
      : never
    : never;

type ListStep<T extends List, Key> = Key extends number
  ? Item<T, Key>
  : Key extends 'length'
    ? T['length']
    : AsNumber<Key> extends never
      ? Key extends ExtraKeys<T>
        ? OwnOnly<T, Key>
        : Unknowable<Key>
      : Item<T, AsNumber<Key>>;

/** Keys that an array type adds, such as `groups` of a regular expression match. */
type ExtraKeys<T> = T extends string
  ? never
  : keyof T extends keyof unknown[]
    ? never
    : Exclude<keyof T, keyof unknown[]>;

/** Whether a key could be any name at all: `IsOpen<string>` is `true`. */
type IsOpen<Key> = string extends Key ? true : symbol extends Key ? true : false;

type Unknowable<Key> = IsOpen<Key> extends true ? unknown : undefined;

type Item<T extends List, Index extends number> = T extends string
  ? string | undefined
  : T[number][] extends T
    ? T[Index] | undefined
    : `${Index}` extends keyof T | keyof Shortest<T>
      ? T[Index]
      : number extends T['length'] | Index
        ? T[Index] | undefined
        : undefined;

/** Counts the items after a rest element: `Shortest<[...1[], 2]>` is `[unknown, ...1[]]`. */
type Shortest<T> = T extends readonly [...infer Before, unknown]
  ? [unknown, ...Shortest<Before>]
  : T extends unknown[]
    ? T
    : [];

/** Whether a key, in either spelling, can be one of `Keys`: `CanBe<'7', number>` is `true`. */
export type CanBe<Key, Keys> = [
  (Key | Spelled<Key> | AsNumber<Key>) & (Keys | Spelled<Literal<Keys>>),
] extends [never]
  ? false
  : true;

type FunctionKeys<T> = Exclude<keyof T, 'apply' | 'bind' | 'call' | 'arguments' | 'caller'>;

type FunctionStep<T, Key> =
  Key extends FunctionKeys<T>
    ? MaybeUndeclared<T, Key>
    : Key extends 'name' | 'length'
      ? Callable[Key]
      : Unknowable<Key>;

/** An object whose keys are the ones a step can take: `Shape<[1]>` has `'0'` and `'length'`. */
export type Shape<T> = T extends Special
  ? T extends Keyless
    ? never
    : SpecialShape<T>
  : keyof T extends never
    ? Record<string, unknown>
    : T;

type SpecialShape<T> = T extends List
  ? ListShape<ExtraKeys<T>, T['length']>
  : T extends ReadonlyMap<infer EntryKey, unknown>
    ? Record<EntryKey & PropertyKey, unknown>
    : Record<FunctionKeys<T> | 'name' | 'length', unknown>;

/** The keys of any member: `KeysOfAny<{ a: 1 } | { b: 2 }>` is `'a' | 'b'`. */
export type KeysOfAny<T> = T extends unknown ? keyof T : never;

export type Childless = Keyless | string;

/** Each value under a wildcard: `Children<{ a: 1; b: 2 } | 3[]>` is `1 | 2 | 3`. */
export type Children<T> = T extends Childless
  ? undefined
  : T extends readonly unknown[]
    ? T[number]
    : T extends ReadonlyMap<unknown, infer Value>
      ? Value
      : keyof T extends never
        ? unknown
        : T[Exclude<keyof T, symbol>];

type ListShape<Extra extends PropertyKey, Length> = number extends Length
  ? Record<Extra | 'length' | number, unknown>
  : Record<Extra | 'length', unknown>;
