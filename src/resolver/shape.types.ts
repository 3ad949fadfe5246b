// The kinds of value that the step rule tells apart, and the keys that each kind has.
import type { Empty, Literal } from '../syntax/key.types.js';

export type IsAny<T> = 0 extends 1 & T ? true : false;
export type IsNever<T> = [T] extends [never] ? true : false;

// biome-ignore lint/suspicious/noConfusingVoidType: `?.` treats `void` as nullish too
export type Keyless = null | undefined | void | number | boolean | bigint | symbol;
export type List = string | readonly unknown[];
// biome-ignore lint/complexity/noBannedTypes: classes and all call signatures are meant
export type Callable = Function;
/**
 * What `isCollection` looks for. `ReadonlySet` and `ReadonlyMap` would not do: they grow with the
 * `lib` setting, and other libraries' collections then stop fitting them.
 */
interface Collection<Value = unknown> extends Iterable<unknown> {
  readonly size: number | undefined;
  has: Callable;
  forEach: Callable;
  keys: Callable;
  entries: Callable;
  values(): Iterator<Value>;
}

/** What `isMap` looks for: `Map<'a', 1>` is a `MapLike<'a', 1>`. */
export type MapLike<Key = unknown, Value = unknown> =
  IterableMap<Key, Value> | SearchParams<Key, Value>;

interface IterableMap<Key, Value> extends Collection {
  get: Callable;
  [Symbol.iterator](): Iterator<readonly [Key, Value]>;
}

/** `URLSearchParams`, whose type shows no iterator without the library `dom.iterable`. */
interface SearchParams<Key, Value> {
  append(name: Key, value: Value): void;
  getAll(name: Key): Value[];
  sort(): void;
  forEach: Callable;
}

/**
 * Everything that is not read as an ordinary object.
 *
 * `Step` and `Shape` test for it twice. To guess at `T extends Special ? A : B` in generic code, the compiler also
 * takes `A` if some special value fits the constraint of `T`. A function fits `{ name: string }`, so with one test,
 * `<T extends { name: string }>(user: T): string => get(user, 'name')` is refused.
 *
 * The compiler makes that allowance only for the first test, so the second one fails on such a constraint. It must
 * be inline. Passed to an alias, `T` would become `T & Special`, and always pass.
 */
export type Special = Keyless | List | MapLike | Callable;

/**
 * What is left of the special branch when the second test fails: `IfAnyKeyFits<{ a: 1 }, 2>` is `never`, and
 * `IfAnyKeyFits<object, 2>` is `2`. A constraint that takes any key, such as `object` or `Record<string, any>`, may
 * well stand for an array. So may one that takes any number as text. Without this type,
 * `<T extends object>(list: T) => safe(list).length.$get()` is refused.
 *
 * `Object` takes any key too, though `keyof` lists its methods. A `Key` that names one of those keeps its own type.
 *
 * Pass the type through `T extends infer Own`, so that it does not become `T & Special`. Otherwise
 * `<T extends { name?: U }, U>(user: T): U | undefined => get(user, 'name')` is refused.
 */
export type IfAnyKeyFits<T, Guess, Key = unknown> =
  Empty extends Record<keyof T, 0>
    ? Guess
    : `${number}` extends keyof T
      ? Guess
      : [keyof T, ObjectMethod] extends [ObjectMethod, keyof T]
        ? Key extends ObjectMethod
          ? never
          : Guess
        : never;

/** Everything in which a wildcard finds nothing. */
export type Childless = Keyless | string;

// biome-ignore lint/complexity/noBannedTypes: these are the names on `Object.prototype`
export type ObjectMethod = keyof Object;

/**
 * Recognises a numeric enum by its reverse mapping: a number gives a string, though `keyof` lists no numbers.
 */
export type IsNumericEnum<T> =
  T extends Record<number, never>
    ? false
    : [T, Record<keyof T, 0>] extends [Record<number, string>, Record<number, never>]
      ? true
      : false;

/** Keys that an array type adds: `ExtraKeys<string[] & { index: 1 }>` is `'index'`. */
export type ExtraKeys<T> = T extends string
  ? never
  : keyof T extends keyof unknown[]
    ? never
    : Exclude<keyof T, keyof unknown[]>;

/** Keys that a function type adds: `FunctionKeys<{ (): void; version: 1 }>` is `'version'`. */
export type FunctionKeys<T> = Exclude<keyof T, 'apply' | 'bind' | 'call' | 'arguments' | 'caller'>;

/**
 * An object whose keys are the ones a step can take: `Shape<[1]>` has `'0'` and `'length'`. `Special` and
 * `IfAnyKeyFits` explain the second test and its other branch.
 */
export type Shape<T> = T extends Special
  ? T extends Keyless
    ? never
    : T extends Special
      ? SpecialShape<T>
      : T extends infer Own
        ? IfAnyKeyFits<Own, SpecialShape<T>>
        : never
  : keyof T extends never
    ? Record<string, unknown>
    : T;

/** `SpecialShape<Map<'a', 1>>` is `{ a: unknown }`. */
type SpecialShape<T> = T extends List
  ? ListShape<ExtraKeys<T>, T['length']>
  : T extends MapLike<infer EntryKey>
    ? Record<EntryKey & PropertyKey, unknown>
    : Record<FunctionKeys<T> | 'name' | 'length', unknown>;

/** A fixed length allows no further index: `ListShape<'0', 1>` has only `'0'` and `'length'`. */
type ListShape<Extra extends PropertyKey, Length> = number extends Length
  ? Record<Extra | 'length' | number, unknown>
  : Record<Extra | 'length', unknown>;

/** The keys of every member of a union: `KeysOfAny<{ a: 1 } | { b: 2 }>` is `'a' | 'b'`. */
export type KeysOfAny<T> = T extends unknown ? keyof T : never;

/**
 * `KeysOfAny` without a `string` index signature, which would hide the named keys:
 * `NamesOfAny<{ a: 1; [k: string]: 1 }>` is `'a'`.
 */
export type NamesOfAny<T> = T extends unknown
  ? string extends keyof T
    ? keyof { [Key in keyof T as Literal<Key>]: unknown }
    : keyof T
  : never;

/** Everything in which a wildcard finds items, and not properties. */
type WithItems =
  readonly unknown[] | Collection | SearchParams<unknown, unknown> | TypedArray<unknown>;
type TypedArray<Item> = ArrayBufferView & ArrayLike<Item>;

/**
 * Each value under a wildcard: `Children<{ a: 1; b: 2 } | 3[]>` is `1 | 2 | 3`.
 *
 * `WithItems` is tested before its members, for the reason that `Special` is tested twice. Without that, the
 * compiler takes a `T extends { length: number }` for a possible array, and `getAll(box, '*')` is no `number[]`.
 *
 * The first branch is only for generic code, as in `Step`. It makes the children of an unconstrained type
 * parameter `unknown` at once. It is only a precaution: no test fails without it, on any supported compiler.
 */
export type Children<T> = T extends never
  ? unknown
  : T extends Childless
    ? undefined
    : T extends WithItems
      ? T extends readonly unknown[]
        ? T[number]
        : T extends Collection<infer Value> | SearchParams<unknown, infer Value>
          ? Value
          : T extends TypedArray<infer Item>
            ? Item
            : never
      : IsVague<T> extends true
        ? unknown
        : T[Exclude<keyof T, symbol>];

/**
 * Whether the type leaves open what `*` would find. `object` lists no keys, and an `Iterable` may really be
 * an array or a Set.
 */
type IsVague<T> = keyof T extends never
  ? true
  : T extends Iterable<unknown>
    ? [Extract<never[] | Set<never>, T>] extends [never]
      ? false
      : true
    : false;
