// A compile error shows only the start of a long union, which often lacks the key that was meant.
// So a long list of keys is narrowed to those that are most like the typo.

import type { Literal } from '../syntax/key.types.js';

/**
 * All the keys if there are at most six. Otherwise those most like `Bad`, such as `'owner'` for `'ownr'`.
 * If `Bad` is a large union too, all the keys are kept, since comparing every pair would stall the compiler.
 */
export type Shortlist<Keys, Bad> = [Bad] extends ['']
  ? Keys
  : [AreFew<Keys>, AreFew<Bad>] extends [true, boolean] | [false, false]
    ? Keys
    : Bad extends string
      ?
          | Cased<Keys, Closest<Lowercase<Literal<Keys> & string>, Lowercase<Bad>>>
          | FirstLetterOff<Keys, Bad>
      : Keys;

/** The keys to offer for `Bad`, or a `NoSuchKey` if there are none. */
export type OrNoSuchKey<Keys, Bad> = [Keys] extends [never] ? NoSuchKey<Bad> : Keys;

/**
 * What an error shows if there is no key to offer: `NoSuchKey<'x'>` is `'No key like x here'`. It is `never` for
 * the empty key, or the editor would offer this text as a completion between empty quotes.
 */
export type NoSuchKey<Bad> = `No key like ${Exclude<Bad, ''> & (string | number)} here`;

/**
 * Whether a union has at most six members: `AreFew<'a' | 'b'>` is `true`. Counting them would be slow, so
 * this uses a limit of the compiler. It sees that `Pair<'a' | 'b', …>` fits `Pair<'a', …> | Pair<'b', …>`
 * only if there are at most 25 combinations of `key` and `copy` to try. With four `Copies`, six keys make 24
 * combinations, and seven make 28.
 *
 * The extra member `Pair<never, 0>` matches nothing. It is there because the compiler would ignore `copy` if
 * that had the same type in every member.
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

/**
 * Narrows a list that is still too long, to the keys that share the longest ending with `End`. If none does,
 * all are kept.
 */
type EndingLike<Keys, End extends string> = End extends ''
  ? Keys
  : [Keys & `${string}${End}`] extends [never]
    ? EndingLike<Keys, Tail<End>>
    : AreFew<Keys> extends true
      ? Keys
      : Keys & `${string}${End}`;

/** Restores the keys' own case: `Cased<'Owner' | 'id', 'owner'>` is `'Owner'`. */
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
