// Which keys `Paths` lists, and which of them lead on.
import type { Empty } from '../path/key.types.js';
import type {
  Callable,
  Childless,
  ExtraKeys,
  MapLike,
  NamesOfAny,
} from '../resolver/shape.types.js';

export type Leaf = Childless | Callable | Date | RegExp;

// In a union these leave literal keys standing, where `string` and `number` would swallow them.
type AnyName = string & Empty;
type AnyIndex = number & Empty;

/** Each member as a plain object of its data: `Fields<1[]>` is like `{ [n: number]: 1; length: number }`. */
type Fields<T> = unknown extends T
  ? Record<string, T>
  : T extends Leaf
    ? never
    : T extends readonly unknown[]
      ? ListFields<T>
      : T extends MapLike<infer Key, infer Value>
        ? Record<Key & (string | number), Value>
        : keyof T extends never
          ? Record<string, unknown>
          : true extends IsCallable<T[keyof T]>
            ? { [Key in keyof T as IsMethod<T, T[Key]> extends true ? never : Key]: T[Key] }
            : T;

type IsCallable<Value> = Value extends Callable ? true : false;

/** `ListFields<[1]>` is `{ 0: 1; length: 1 }`. */
type ListFields<T extends readonly unknown[]> = { [Key in ListKeys<T> as AsIndex<Key>]: T[Key] };

type ListKeys<T extends readonly unknown[]> =
  ExtraKeys<T> | 'length' | (number extends T['length'] ? AnyIndex : never);

/** A tuple's positions are text in `keyof`: `AsIndex<'0'>` is `0`. */
type AsIndex<Key> = Key extends `${infer Index extends number}` ? Index : Key;

/**
 * Only a method lets a function with narrower parameters stand in for it. Where there are no
 * parameters to tell by, a function counts as a method on a class or an interface.
 */
type IsMethod<T, Value> = [Value] extends [(...args: infer Parameters) => unknown]
  ? 0 extends 1 & Value
    ? false
    : Parameters extends []
      ? T extends Record<string, unknown>
        ? false
        : true
      : ((...args: never[]) => never) extends Value
        ? true
        : false
  : false;

/** `KeysIn<{ a: 1; [key: string]: 1 }>` is `'a' | AnyName`. */
type KeysIn<Each> = string extends keyof Each ? NamesOfAny<Each> | AnyName : keyof Each;

/** The keys of any member: `DataKeys<1[] | { a: 1 }>` is `number | 'length' | 'a'`. */
export type DataKeys<T, Each = Fields<T>> = Each extends unknown ? KeysIn<Each> : never;

/** The keys that lead on: `Branches<{ a: 1; b: { c: 1 } }>` is `'b'`. */
export type Branches<T, Each = Fields<T>> = Each extends unknown
  ? Onward<Each, KeysIn<Each>>
  : never;

/** Below an open key, an unknown value adds nothing: `${string}` stands for all its paths already. */
type Onward<Each, Key> = Key extends keyof Each
  ? IsLeaf<Each[Key]> extends true
    ? never
    : [string, unknown] extends [Key, Each[Key]]
      ? never
      : Key
  : never;

/** What the members that have a key hold there: `Child<{ a: 1 } | null, 'a'>` is `1`. */
export type Child<T, Key, Each = Fields<T>> = Each extends unknown
  ? Key extends keyof Each
    ? Each[Key]
    : never
  : never;

type IsLeaf<Value> = Value extends Leaf ? true : false;
