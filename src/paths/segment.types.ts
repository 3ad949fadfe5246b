// The type-level twin of `formatPath`, for one key.
import type { ToKey } from '../path/key.types.js';

/** A key as `formatPath` spells it: `Segment<'a' | 0 | 'x.y', '.'>` is `'.a' | '[0]' | '["x.y"]'`. */
export type Segment<Key, Dot extends string> = Key extends string
  ? { key: Key } extends MayNeedQuotes
    ? IsBareNumber<Key> extends true
      ? `${Dot}${Key}`
      : `["${Escaped<Key>}"]`
    : `${Dot}${string extends Key ? string : Key}`
  : Key extends number
    ? `${Key}` extends `${string}.${string}`
      ? `["${Key}"]`
      : `[${number extends Key ? number : Key}]`
    : never;

/** An interface, so that the compiler does not build the patterns again for each key. */
interface MayNeedQuotes {
  key: '' | `${bigint}` | `${string}${'.' | '[' | ']' | keyof Escapes}${string}`;
}

/** Digits that a path keeps as text even without quotes: `IsBareNumber<'-1'>` is `true`. */
type IsBareNumber<Key> = Key extends `${bigint}`
  ? ToKey<Key> extends string
    ? true
    : false
  : false;

/** `Escaped<'a"b'>` is `'a\\"b'`. */
type Escaped<Text, Done extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? Escaped<Rest, `${Done}${First extends keyof Escapes ? Escapes[First] : First}`>
  : `${Done}${Text & string}`;

interface Escapes {
  '"': '\\"';
  '\\': '\\\\';
  '\b': '\\b';
  '\f': '\\f';
  '\n': '\\n';
  '\r': '\\r';
  '\t': '\\t';
}
