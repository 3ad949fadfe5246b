// How a key is spelled, as a type. Its mirror at run time is in format.ts.
import type { Literal, ToKey, Unbranded } from './key.types.js';

/** Where an integer key goes: `lines[0]` and `blue["500"]`, or `lines.0` and `blue.500`. */
export type Indexes = 'brackets' | 'dots';

/** A key as `formatPath` spells it: `Segment<'a' | 0 | 'x.y', '.'>` is `'.a' | '[0]' | '["x.y"]'`. */
export type Segment<Key, Dot extends string, Style = 'brackets'> = Key extends string
  ? { key: Key } extends MayNeedQuotes
    ? IsBareNumber<Key, Style> extends true
      ? `${Dot}${Key}`
      : `["${Escaped<Key>}"]`
    : [Literal<Key>] extends [never]
      ? OpenSegment<Unbranded<Key> & string, Dot>
      : `${Dot}${Key}`
  : Key extends number
    ? NumberSegment<`${Unbranded<Key> & number}`, Dot, Style>
    : never;

/**
 * A key such as `string` stands for many keys, and some of them need quotes: `OpenSegment<string, '.'>`
 * admits `'.a'` and `'["a.b"]'`.
 */
type OpenSegment<Key extends string, Dot extends string> = `${Dot}${Key}` | `["${Key}"]`;

/** `NumberSegment<'7' | '1.5', '.', 'dots'>` is `'.7' | '["1.5"]'`. */
type NumberSegment<
  Text extends string,
  Dot extends string,
  Style,
> = Text extends `${string}.${string}`
  ? `["${Text}"]`
  : Style extends 'dots'
    ? `${Dot}${Text}`
    : `[${Text}]`;

/** An interface, so that the compiler does not build the patterns again for each key. */
interface MayNeedQuotes {
  key: '' | `${bigint}` | `${string}${'.' | '[' | ']' | keyof EscapeSequences}${string}`;
}

/**
 * Whether a string of digits can go without quotes. It can with `'dots'`, or if the parser would keep it a
 * string, as it does `'-1'`.
 */
type IsBareNumber<Key, Style> = Key extends `${bigint}`
  ? Style extends 'dots'
    ? true
    : ToKey<Key> extends string
      ? true
      : false
  : false;

/** `Escaped<'a"b'>` is `'a\\"b'`. */
type Escaped<Text, Done extends string = ''> = Text extends `${infer First}${infer Rest}`
  ? Escaped<Rest, `${Done}${First extends keyof EscapeSequences ? EscapeSequences[First] : First}`>
  : `${Done}${Text & string}`;

interface EscapeSequences {
  '"': '\\"';
  '\\': '\\\\';
  '\b': '\\b';
  '\f': '\\f';
  '\n': '\\n';
  '\r': '\\r';
  '\t': '\\t';
}
