// The compiler cuts a long union short, often before the key that was meant. So a long one is narrowed.

/**
 * All of a few keys, and of many only those most like `Bad`: `'owner'` for `'ownr'`. Where the bad keys
 * are many too, comparing each with each would stall the compiler.
 */
export type Shortlist<Keys, Bad> = [Bad] extends ['']
  ? Keys
  : [AreFew<Keys>, AreFew<Bad>] extends [true, boolean] | [false, false]
    ? Keys
    : Bad extends string
      ? Cased<Keys, Closest<Lowercase<Keys & string>, Lowercase<Bad>>> | FirstLetterOff<Keys, Bad>
      : Keys;

/**
 * Whether there are at most six: `AreFew<'a' | 'b'>` is `true`. The compiler matches a pair of unions
 * with a union of pairs only up to 25 combinations, which is six keys by four. Counting takes far longer.
 */
export type AreFew<Keys> = [Keys] extends [never]
  ? true
  : Pair<Keys, Copies> extends EachPair<Keys> | Pair<never, 0>
    ? true
    : false;

type EachPair<Key> = Key extends unknown ? Pair<Key, Copies> : never;
type Copies = 1 | 2 | 3 | 4;

interface Pair<Key, Copy> {
  key: Key;
  copy: Copy;
}

// Below, `Keys & Pattern` filters a union, and costs far less than a conditional type on each key.

/** The keys that share the longest start: `Closest<'open' | 'owner', 'ownr'>` is `'owner'`. */
type Closest<Keys, Bad, Start extends string = ''> = Bad extends `${infer Letter}${infer Rest}`
  ? [Keys & `${Start}${Letter}${string}`] extends [never]
    ? Start extends ''
      ? never
      : EndingLike<Keys, Bad>
    : Closest<Keys & `${Start}${Letter}${string}`, Rest, `${Start}${Letter}`>
  : Start extends ''
    ? never
    : Keys;

/** Of too many keys, those that share the longest end, if any does. */
type EndingLike<Keys, End extends string> = End extends ''
  ? Keys
  : [Keys & `${string}${End}`] extends [never]
    ? EndingLike<Keys, Tail<End>>
    : AreFew<Keys> extends true
      ? Keys
      : Keys & `${string}${End}`;

/** `Cased<'Owner' | 'id', 'owner'>` is `'Owner'`. */
type Cased<Keys, Lower> = Keys extends string
  ? Lowercase<Keys> extends Lower
    ? Keys
    : never
  : never;

/** `FirstLetterOff<'owner' | 'id', 'wner' | 'pwner'>` is `'owner'`. */
type FirstLetterOff<Keys, Bad extends string, Near = Keys & `${string}${Tail<Bad>}`> =
  Near extends Tail<Bad> ? Near : Tail<Near> extends Bad | Tail<Bad> ? Near : never;

/** `Tail<'abc'>` is `'bc'`. */
type Tail<Text> = Text extends `${infer _First}${infer Rest}` ? Rest : '';
