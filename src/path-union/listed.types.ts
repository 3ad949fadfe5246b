// Which keys `Paths` lists, and which of them lead on.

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

/** A DOM node or a window, told by members that data has no reason to have. */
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

// In a union these leave literal keys standing, where `string` and `number` would swallow them.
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

/** A table hides that its list was a class, so a method gets a type that `IsMethod` knows anywhere. */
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

/** The keys of any table: `KeysIn<{ a: 1; [key: string]: 1 }>` is `'a' | AnyName`. */
export type KeysIn<Table> = Table extends unknown
  ? string extends keyof Table
    ? Extract<NamesOfAny<Table> | AnyName, keyof Table>
    : keyof Table
  : never;

/** The same, less the methods: `DataKeys<{ a: 1; run(times: 1): void }>` is `'a'`. */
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
 * Only a method lets a function with narrower parameters stand in for it. Where there are no
 * parameters to tell by, a function counts as a method on a class or an interface.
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

/** The keys that lead on: `Branches<{ a: 1; b: { c: 1 } }, number>` is `'b'`. */
export type Branches<Table, Leaf> = Table extends unknown
  ? Onward<Table, KeysIn<Table>, Leaf>
  : never;

type Onward<Table, Key extends keyof Table, Leaf> = Key extends unknown
  ? Fits<Table[Key], Leaf> extends true
    ? never
    : Key
  : never;

/** For each member: `Fits<1 | '', number>` is `boolean`. */
export type Fits<Members, Target> = Members extends Target ? true : false;

/** The values of any table: `ValuesIn<{ a: 1 } | { b: 2 }>` is `1 | 2`. */
export type ValuesIn<Table> = Table extends unknown ? Table[keyof Table] : never;

/** What leads on under a key: `Child<{ a: [] | 1 } | { b: 2 }, 'a', number>` is `[]`. */
export type Child<Table, Key, Leaf> = Table extends unknown
  ? Key extends KeysOfAny<Table>
    ? Exclude<Table[Key], Leaf>
    : never
  : never;
