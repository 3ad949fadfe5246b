// Which keys `Paths` lists, and which of them have further keys below. A "table" here is a type as a plain
// object of its data, so that arrays, Maps and objects can be treated alike.

import type {
  Callable,
  Childless,
  ExtraKeys,
  IsAny,
  KeysOfAny,
  MapLike,
  NamesOfAny,
} from '../resolver/shape.types.js';
import type { Empty } from '../syntax/key.types.js';

/** What ends a path under any options. */
export type BuiltInLeaf = Childless | Callable | Date | RegExp;

/** A DOM node or a window. They are recognised by members that ordinary data is unlikely to have. */
export type Dom = DomNode | DomWindow;
interface DomNode {
  nodeType: number;
  ownerDocument: unknown;
  cloneNode: Callable;
}
interface DomWindow {
  document: DomNode;
  getComputedStyle: Callable;
}

/** `DomIn<Element | string>` is `Element`, and `DomIn<any>` is `never`. */
export type DomIn<T> = unknown extends T ? never : Extract<T, Dom>;

// These stand for any key. `'a' | string` would reduce to `string`, but `'a' | AnyName` keeps the `'a'`.
type AnyName = string & Empty;
type AnyIndex = number & Empty;

/** Each member as a plain object of its data: `Tables<1[]>` is like `{ [n: number]: 1; length: number }`. */
export type Tables<T, LeftOut = never> = unknown extends T
  ? Record<string, T>
  : T extends BuiltInLeaf | LeftOut
    ? never
    : T extends readonly unknown[]
      ? ListTable<T>
      : T extends MapLike<infer Key, infer Value>
        ? Record<Key & (string | number), Value>
        : keyof T extends never
          ? Record<string, unknown>
          : T;

/** `ListTable<[1]>` is `{ 0: 1; length: 1 }`. */
type ListTable<T extends readonly unknown[]> = {
  [Key in ListKeys<T> as AsIndex<Key>]: Key extends number ? RestItem<T> : Kept<T, Key>;
};

/**
 * The type that an array's own key gets in its table. `DataKeys` must leave out an array's methods, but in a
 * table, a method with no parameters would look like a plain function (see `IsMethod` below). So each method
 * is replaced by `(_: never) => 0`, which always counts as a method.
 */
type Kept<T, Key extends keyof T> = Key extends UnlessMethod<T, Key> ? T[Key] : (_: never) => 0;

type ListKeys<T extends readonly unknown[]> =
  ExtraKeys<T> | 'length' | (number extends T['length'] ? AnyIndex : never);

/** A tuple's positions are text in `keyof`: `AsIndex<'0'>` is `0`. */
type AsIndex<Key> = Key extends `${infer Index extends number}` ? Index : Key;

/** An item after the fixed positions: `RestItem<[1, ...2[]]>` is `2`. */
type RestItem<T extends readonly unknown[]> = '0' extends keyof T
  ? T extends readonly [unknown?, ...infer Rest]
    ? RestItem<Rest>
    : T[number]
  : T[number];

/** The keys of every table in a union: `KeysIn<{ a: 1; [key: string]: 1 }>` is `'a' | AnyName`. */
export type KeysIn<Table> = Table extends unknown
  ? string extends keyof Table
    ? Extract<NamesOfAny<Table> | AnyName, keyof Table>
    : keyof Table
  : never;

/** `KeysIn` without the methods: `DataKeys<{ a: 1; run(times: 1): void }>` is `'a'`. */
export type DataKeys<Table> = Table extends unknown
  ? true extends Fits<Table[keyof Table], Callable>
    ? UnlessMethod<Table, KeysIn<Table>>
    : KeysIn<Table>
  : never;

type UnlessMethod<Table, Key extends keyof Table> = Key extends number | `${number}`
  ? Key // An item is never a method.
  : IsMethod<Table, Table[Key]> extends true
    ? never
    : Key;

/**
 * Tells a method, `run(times: 1): void`, from a property that holds a function, `run: (times: 1) => void`.
 * - If the function has parameters, we ask whether `(...args: never[]) => never` fits it. That is true only
 *   for a method, since the compiler compares a method's parameters loosely.
 * - If it has none, the two look the same. It then counts as a method if `T` is a class or an interface.
 *   Unlike other object types, those do not fit `Record<string, unknown>`.
 */
type IsMethod<T, Value> = [Value] extends [(...args: infer Parameters) => unknown]
  ? IsAny<Value> extends true
    ? false
    : Parameters extends []
      ? T extends Record<string, unknown>
        ? false
        : true
      : ((...args: never[]) => never) extends Value
        ? true
        : false
  : false;

/** The keys whose value is not a `Leaf`: `Branches<{ a: 1; b: { c: 1 } }, number>` is `'b'`. */
export type Branches<Table, Leaf> = Table extends unknown
  ? Onward<Table, KeysIn<Table>, Leaf>
  : never;

type Onward<Table, Key extends keyof Table, Leaf> = Key extends unknown
  ? Fits<Table[Key], Leaf> extends true
    ? never
    : Key
  : never;

/** Tests each member of a union: `Fits<1 | '', number>` is `true | false`. */
export type Fits<Members, Target> = Members extends Target ? true : false;

/** The values of every table in a union: `ValuesIn<{ a: 1 } | { b: 2 }>` is `1 | 2`. */
export type ValuesIn<Table> = Table extends unknown ? Table[keyof Table] : never;

/** The values under a key, without the leaves: `Child<{ a: [] | 1 } | { b: 2 }, 'a', number>` is `[]`. */
export type Child<Table, Key, Leaf> = Table extends unknown
  ? Key extends KeysOfAny<Table>
    ? Exclude<Table[Key], Leaf>
    : never
  : never;
