// JSON Pointer as a type. Its mirror at run time is in pointer.ts.
import type { ToKey } from './key.types.js';

/**
 * The result when the keys cannot be told: the pointer is not a literal, does not start with `/` or `#/`, or
 * starts with `#` and holds a `%` code, which a type cannot decode.
 */
type SomeKeys = (string | number)[];

/** `PointerKeys<'#/a~1b/0'>` is `['a/b', 0]`. */
export type PointerKeys<Text> = Text extends '' | '#'
  ? []
  : Text extends `#${string}%${string}`
    ? SomeKeys
    : Text extends `/${infer Rest}`
      ? SplitPointer<Rest>
      : Text extends `#/${infer Rest}`
        ? SplitPointer<Rest>
        : SomeKeys;

/** `SplitPointer<'a/0'>` is `['a', 0]`. */
type SplitPointer<Text, Keys extends unknown[] = []> = Text extends `${infer Key}/${infer Rest}`
  ? SplitPointer<Rest, [...Keys, ToKey<Unescaped<Key>>]>
  : [...Keys, ToKey<Unescaped<Text>>];

/** `Unescaped<'a~1b~0'>` is `'a/b~'`. A bad escape throws at run time, so it gives `never`. */
type Unescaped<Key, Done extends string = ''> = Key extends `${infer Before}~${infer After}`
  ? After extends `${infer Code extends 0 | 1}${infer Rest}`
    ? Unescaped<Rest, `${Done}${Before}${['~', '/'][Code]}`>
    : never
  : `${Done}${Key & string}`;
