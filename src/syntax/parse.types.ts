// The path grammar as a type. Its mirror at run time is in parse.ts.
// Indexes stay text here ('0'), since a step takes either spelling.

/** Stands in for the `SyntaxError`: `Parse<'a.'>` is `Malformed<'a key'>`. */
export interface Malformed<Expected extends string = string> {
  expected: Expected;
}

type Containing<Mark extends string> = `${string}${Mark}${string}`;
type FourKeys = `${string}.${string}.${string}.${string}`;

// The patterns below are wrapped in interfaces, which the compiler builds only once. A text is `Boxed` to be
// compared with them.
interface Boxed<Text> {
  text: Text;
}
interface BadRun {
  text: '' | `.${string}` | `${string}.` | Containing<'..' | ']'>;
}
interface BadBareKey {
  text: '' | ` ${string}` | `${string} ` | Containing<'.' | '[' | '"' | "'">;
}
interface NotDotted {
  text: BadRun['text'] | Containing<'[' | '*'> | `${FourKeys}.${FourKeys}.${FourKeys}` | object;
}

/**
 * Whether a path is simple enough to follow without `Parse`. It has only dots between its keys, is short, and
 * has no `*`: `IsDotted<'a.0'>` is `true`.
 */
export type IsDotted<P> = Boxed<P> extends NotDotted ? false : string extends P ? false : true;

/** The keys of a path string: `Parse<'a[0].b'>` is `['a', '0', 'b']`. */
export type Parse<Text> = Text extends ''
  ? []
  : string extends Text
    ? string[]
    : Text extends `[${infer Rest}`
      ? InBracket<Rest, []>
      : AtDottedKey<Text, []>;

/** Adds a run of dotted keys that is known to be valid: `Split<'a.b', []>` is `['a', 'b']`. */
type Split<Run, Keys extends unknown[]> = Run extends `${infer Key}.${infer Rest}`
  ? Split<Rest, [...Keys, Key]>
  : [...Keys, Run];

/** Reads where a dotted key must start: `AtDottedKey<'b[0]', ['a']>` is `['a', 'b', '0']`. */
type AtDottedKey<Text, Keys extends unknown[]> = Text extends `${infer Run}[${infer Rest}`
  ? Boxed<Run> extends BadRun
    ? RunError<Run>
    : InBracket<Rest, Split<Run, Keys>>
  : Boxed<Text> extends BadRun
    ? RunError<Text>
    : Split<Text, Keys>;

type RunError<Run> = Malformed<Run extends Containing<']'> ? '[ before ]' : 'a key'>;

/** Reads after a `[`: `InBracket<'0].b', ['a']>` is `['a', '0', 'b']`. */
type InBracket<Text, Keys extends unknown[]> = Text extends `${'"' | "'"}${string}`
  ? Text extends `${infer Quote}${infer Rest}`
    ? InQuotes<Rest, Quote, '', Keys>
    : never
  : Text extends `${infer Key}]${infer Rest}`
    ? Boxed<Key> extends BadBareKey
      ? Malformed<'a plain or quoted key in brackets'>
      : AfterBracket<Rest, [...Keys, Key]>
    : Malformed<']'>;

/** Reads after a `]`: `AfterBracket<'.b', ['0']>` is `['0', 'b']`. */
type AfterBracket<Text, Keys extends unknown[]> = Text extends ''
  ? Keys
  : Text extends `.${infer Rest}`
    ? AtDottedKey<Rest, Keys>
    : Text extends `[${infer Rest}`
      ? InBracket<Rest, Keys>
      : Malformed<'. or [ after ]'>;

/** Reads on to the closing quote, or to an escape where one comes first. */
type InQuotes<
  Text,
  Quote extends string,
  Key extends string,
  Keys extends unknown[],
> = Text extends `${infer Plain}${Quote}${infer Rest}`
  ? Plain extends `${infer Before}\\${infer After}`
    ? InEscape<`${After}${Quote}${Rest}`, Quote, Append<Key, Before>, Keys>
    : Rest extends `]${infer Next}`
      ? AfterBracket<Next, [...Keys, Append<Key, Plain>]>
      : Malformed<']'>
  : Malformed<'a closing quote'>;

/** A type cannot turn a `\u` code into a character, so such a key is just `string`. */
type InEscape<
  Text,
  Quote extends string,
  Key extends string,
  Keys extends unknown[],
> = Text extends `${infer Letter extends keyof EscapedCharacters}${infer Rest}`
  ? InQuotes<Rest, Quote, Append<Key, EscapedCharacters[Letter]>, Keys>
  : Text extends `u${infer A}${infer B}${infer C}${infer D}${infer Rest}`
    ? Lowercase<A | B | C | D> extends HexDigit
      ? InQuotes<Rest, Quote, string, Keys>
      : Malformed<'a valid escape'>
    : Malformed<'a valid escape'>;

type Append<Key extends string, More extends string> = string extends Key ? Key : `${Key}${More}`;

type HexDigit = `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}` | 'a' | 'b' | 'c' | 'd' | 'e' | 'f';

interface EscapedCharacters {
  '"': '"';
  "'": "'";
  '\\': '\\';
  '/': '/';
  b: '\b';
  f: '\f';
  n: '\n';
  r: '\r';
  t: '\t';
}
