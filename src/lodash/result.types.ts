// As hopeful as lodash's own types, so that code written against them keeps compiling.
import type { KeysOf } from '../path/path.js';
import type { AsNumber } from '../resolver/step.types.js';

export type LodashPath = PropertyKey | readonly PropertyKey[];

// biome-ignore lint/suspicious/noExplicitAny: code written for lodash relies on getting `any`
export type Unchecked = any;

/** `Result<{ a: { b: 1 }[] }, 'a[0].b'>` is `1`; a path that cannot be followed is `Unchecked`. */
export type Result<T, P> = [Read<T, P>] extends [undefined] ? Unchecked : Read<T, P>;

type Read<T, P> = P extends keyof NonNullable<T> | number | symbol
  ? Member<T, P>
  : Walk<T, KeysOf<P>>;

type Walk<T, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? Rest extends []
    ? Member<T, Key>
    : Walk<Member<T, Key>, Rest>
  : Unchecked;

type Member<T, Key> = T extends null | undefined
  ? undefined
  : Key extends keyof T
    ? T[Key]
    : [AsNumber<Key> & keyof T] extends [never]
      ? undefined
      : T[AsNumber<Key> & keyof T];
