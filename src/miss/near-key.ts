// Finds the key for "did you mean". A slip is one typing error: an extra, missing or wrong letter, or two
// that are swapped.

import { hasOwn } from '../helpers/objects.js';
import { isMap } from '../resolver/collection.js';

const MAX_CANDIDATES = 1000;
/** Longer keys are neither compared nor shown whole. */
export const MAX_KEY_LENGTH = 64;

function isComparable(key: unknown): key is string {
  return typeof key === 'string' && key.length <= MAX_KEY_LENGTH;
}

/**
 * Drops case, separators and invisible characters, which do not count as slips. So `max_size` equals
 * `maxSize`.
 */
function simplify(key: string): string {
  return key.toLowerCase().replace(/[-_\p{C}\p{Z}\p{DI}]/gu, '');
}

/** One of 32 bits, the same for both cases of an ASCII letter. */
function bitOf(code: number): number {
  return 1 << (code % 32);
}

/** The set of a text's letters, as bits. */
function lettersOf(text: string): number {
  let letters = 0;
  for (let index = 0; index < text.length; index++) letters |= bitOf(text.charCodeAt(index));
  return letters;
}

/**
 * A quick test that rules out most names. A foreign letter is one that is not in `letters`, and each needs a
 * slip.
 */
function hasFewForeign(name: string, letters: number, slips: number): boolean {
  let foreign = 0;
  for (let index = 0; index < name.length && foreign <= slips; index++) {
    const code = name.charCodeAt(index);
    if (code > 32 && code < 127 && !(letters & bitOf(code))) foreign++;
  }
  return foreign <= slips;
}

/**
 * Whether at most that many `slips` turn one text into the other. At most `wrongLetters` of them may be
 * wrong letters.
 */
function isWithin(slips: number, wrongLetters: number, a: string, b: string): boolean {
  if (a === b) return true;
  if (slips === 0) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const skipping = (inA: number, inB: number, wrongLeft = wrongLetters): boolean =>
    isWithin(slips - 1, wrongLeft, a.slice(same + inA), b.slice(same + inB));
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return (
    (wrongLetters > 0 && skipping(1, 1, wrongLetters - 1)) ||
    skipping(1, 0) ||
    skipping(0, 1) ||
    (isSwap && skipping(2, 2))
  );
}

/** Whether the texts are within that many slips of any kind. It is never true for a negative number. */
function isClose(slips: number, a: string, b: string): boolean {
  return Math.abs(a.length - b.length) <= slips && isWithin(slips, slips, a, b);
}

/**
 * A word of a key, such as `MAX`, `max` or `Wait`. A character outside ASCII counts as a letter of either
 * case.
 */
const WORD = /[A-Z\x80-\uffff]+(?![a-z\x80-\uffff])|[A-Z]?[a-z\x80-\uffff]+/g;

/** `maxWait` and `MAX_WAIT` both have the words `max` and `wait`. */
function wordsOf(key: string): string[] {
  return (key.match(WORD) ?? []).map(simplify);
}

/** How many letters are in the words that `others` lacks. */
function ownLetters(words: string[], others: string[]): number {
  return words.reduce((sum, word) => sum + (others.includes(word) ? 0 : word.length), 0);
}

/**
 * Whether `name` is a misspelling of `key`, and not another key of its family, as `DB_HOST` is of `DB_PORT`.
 */
function isMisspelling(mostSlips: number, key: string, name: string): boolean {
  // Keys with different numbers, such as `node1` and `node2`, are different keys.
  if (`${key.match(/\d+/g)}` !== `${name.match(/\d+/g)}`) return false;
  // Every three letters earn one slip, but only in the words that differ. So the shared `DATABASE_` does not
  // make `DATABASE_HOST` a misspelling of `DATABASE_PORT`.
  const [inKey, inName] = [wordsOf(key), wordsOf(name)];
  const earned = Math.floor(Math.max(ownLetters(inKey, inName), ownLetters(inName, inKey)) / 3);
  // In capitals, a shared prefix may not show as a word, as in `PGHOST` and `PGPORT`. So only one letter may
  // be wrong.
  const wrongLetters = key === key.toUpperCase() ? Math.min(earned, 1) : earned;
  // A word too short to earn a slip may still have one letter added, dropped or swapped.
  const allowed = Math.min(mostSlips, earned || 1);
  return isWithin(allowed, wrongLetters, simplify(key), simplify(name));
}

/**
 * The first keys of each large object. `Object.keys` lists all of them, which is too slow to repeat for each
 * miss. Twice as many are kept as are compared, so that the list lasts while keys are being deleted.
 */
const firstKeys = new WeakMap<object, string[]>();

/** The remembered keys that `container` still has, if there are enough of them. */
function rememberedKeys(container: object): string[] | undefined {
  const remaining: string[] = [];
  for (const name of firstKeys.get(container) ?? []) {
    if (hasOwn(container, name)) remaining.push(name);
    if (remaining.length === MAX_CANDIDATES) return remaining;
  }
  return undefined;
}

/** The keys of `container` that a miss is compared with. No value is read. */
export function candidatesIn(container: object): Iterable<unknown> {
  // An index is never suggested, and `Object.keys` would make a string of every one.
  if (Array.isArray(container) || ArrayBuffer.isView(container)) return [];
  if (isMap(container)) return container.keys();
  const remembered = rememberedKeys(container);
  if (remembered) return remembered;
  const keys = Object.keys(container);
  if (keys.length > MAX_CANDIDATES) firstKeys.set(container, keys.slice(0, 2 * MAX_CANDIDATES));
  else firstKeys.delete(container);
  return keys;
}

export type KeySet = Pick<ReadonlySet<unknown>, 'has'>;

/** The keys that the fields read from the value at a path. A hint never suggests one of them. */
export type KeysReadAt = (path: readonly PropertyKey[]) => KeySet;

/** The candidate that `key` was most likely meant to be, other than those in `keysRead`. */
export function nearKey(
  candidates: Iterable<unknown>,
  key: PropertyKey,
  keysRead?: KeySet,
): string | undefined {
  if (!isComparable(key)) return undefined;
  const wanted = simplify(key);
  // A short key is allowed fewer slips, since two would turn it into almost any other.
  let slips = Math.min(2, Math.floor(wanted.length / 3));
  const letters = lettersOf(`${wanted}-_`);
  let nearest: string | undefined;
  let seen = 0;
  for (const name of candidates) {
    if (++seen > MAX_CANDIDATES) break;
    if (!isComparable(name) || name.length < wanted.length - slips) continue;
    if (!hasFewForeign(name, letters, slips) || keysRead?.has(name)) continue;
    const simple = simplify(name);
    // Each match lowers `slips`, so a later name wins only if it is nearer.
    // `isClose` comes first because `isMisspelling` is slow.
    while (isClose(slips, wanted, simple) && isMisspelling(slips, key, name)) {
      nearest = name;
      slips--;
    }
  }
  return nearest;
}
