// The compiler cuts a long union short, often before the key that was meant. So a long one is narrowed.

/** All of a few keys, and of many only those most like `Bad`: `'owner'` for `'ownr'`. */
export type Shortlist<Keys, Bad> = [Bad] extends ['']
  ? Keys
  : AreFew<Keys> extends true
    ? Keys
    : Bad extends string
      ? StartingLike<Keys, Lowercase<Bad>> | EndingLike<Keys, Bad>
      : Keys;

/** Whether there are at most six: `AreFew<'a' | 'b'>` is `true`. */
type AreFew<Keys, Counted extends unknown[] = []> = [Keys] extends [never]
  ? true
  : Counted['length'] extends 6
    ? false
    : AreFew<Exclude<Keys, OneOf<Keys>>, [...Counted, 0]>;

/** One member of a union, since only one of several overloads is inferred: `OneOf<1 | 2>` is `2`. */
type OneOf<Keys> = (Keys extends unknown ? (overload: () => Keys) => void : never) extends (
  overloads: infer All,
) => void
  ? All extends () => infer Key
    ? Key
    : never
  : never;

/** The keys that share the longest start: `StartingLike<'open' | 'owner', 'ownr'>` is `'owner'`. */
type StartingLike<Keys, Bad, Start extends string = ''> = Bad extends `${infer Letter}${infer Rest}`
  ? [StartingWith<Keys, `${Start}${Letter}`>] extends [never]
    ? StartingLike<Keys, '', Start>
    : StartingLike<StartingWith<Keys, `${Start}${Letter}`>, Rest, `${Start}${Letter}`>
  : Start extends ''
    ? never
    : Keys;

/** `StartingWith<'Owner' | 'id', 'ow'>` is `'Owner'`. */
type StartingWith<Keys, Start extends string> = Keys extends string
  ? Lowercase<Keys> extends `${Start}${string}`
    ? Keys
    : never
  : never;

/** For a slip in the first letter: `EndingLike<'owner' | 'id', 'wner' | 'pwner'>` is `'owner'`. */
type EndingLike<Keys, Bad> =
  Keys extends Tail<Bad> ? Keys : Tail<Keys> extends Bad | Tail<Bad> ? Keys : never;

/** `Tail<'abc'>` is `'bc'`. */
type Tail<Text> = Text extends `${infer _First}${infer Rest}` ? Rest : Text;
