// As hopeful as lodash's own types, so that code written against them keeps compiling.

import type { AsNumber } from '../path/key.types.js';
import type { KeysOf } from '../path/path.js';

export type LodashPath = PropertyKey | readonly PropertyKey[];

// biome-ignore lint/suspicious/noExplicitAny: code written for lodash relies on getting `any`
export type Unchecked = any;

/** `Result<{ a: { b: 1 }[] }, 'a[0].b'>` is `1`; a path that cannot be followed is `Unchecked`. */
export type Result<T, P> = string extends P
  ? Unchecked
  : [Read<T, P>] extends [undefined]
    ? Unchecked
    : Read<T, P>;

/** A flat key wins over the nested path: `Read<{ 'a.b': 1; a: { b: 2 } }, 'a.b'>` is `1`. */
type Read<T, P> = P extends keyof NonNullable<T> | number | symbol
  ? Member<T, P>
  : Walk<T, KeysOf<P>>;

/** `Walk<{ a?: { b: 1 } }, ['a', 'b']>` is `1 | undefined`. */
type Walk<T, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? Rest extends []
    ? Member<T, Key>
    : Walk<Member<T, Key>, Rest>
  : Unchecked;

/** An index adds no `undefined` here: `Member<1[], '0'>` is `1`. */
type Member<T, Key> = T extends null | undefined
  ? undefined
  : Key extends keyof T
    ? T[Key]
    : [AsNumber<Key> & keyof T] extends [never]
      ? undefined
      : T[AsNumber<Key> & keyof T];
