import { isMap } from '../resolver/collection.js';
import { hasOwn } from '../resolver/machinery.js';

const MAX_CANDIDATES = 1000;
/** Longer keys are neither compared nor shown whole. */
export const MAX_KEY_LENGTH = 64;

function isComparable(key: unknown): key is string {
  return typeof key === 'string' && key.length <= MAX_KEY_LENGTH;
}

/** Case, word separators and what cannot be seen are free, so `max_size` meets `maxSize`. */
function simplify(key: string): string {
  return key.toLowerCase().replace(/[-_\p{C}\p{Z}\p{DI}]/gu, '');
}

/** One of 32 bits, the same for both cases of an ASCII letter. */
function bitOf(code: number): number {
  return 1 << (code % 32);
}

function lettersOf(text: string): number {
  let letters = 0;
  for (let index = 0; index < text.length; index++) letters |= bitOf(text.charCodeAt(index));
  return letters;
}

/** A quick test that rules out most keys: each letter that the wanted key lacks is a slip. */
function hasFewForeign(name: string, letters: number, slips: number): boolean {
  let foreign = 0;
  for (let index = 0; index < name.length && foreign <= slips; index++) {
    const code = name.charCodeAt(index);
    if (code > 32 && code < 127 && !(letters & bitOf(code))) foreign++;
  }
  return foreign <= slips;
}

/** Whether that many slips turn one text into the other: extra, missing, swapped and up to `wrong` wrong letters. */
function isWithin(slips: number, wrong: number, a: string, b: string): boolean {
  if (a === b) return true;
  if (slips === 0) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const skipping = (inA: number, inB: number, wrongLeft = wrong): boolean =>
    isWithin(slips - 1, wrongLeft, a.slice(same + inA), b.slice(same + inB));
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return (
    (wrong > 0 && skipping(1, 1, wrong - 1)) ||
    skipping(1, 0) ||
    skipping(0, 1) ||
    (isSwap && skipping(2, 2))
  );
}

function isClose(slips: number, a: string, b: string): boolean {
  return Math.abs(a.length - b.length) <= slips && isWithin(slips, slips, a, b);
}

/** A run of capitals, or of small letters after at most one capital. What is not ASCII counts as either. */
const WORD = /[A-Z\x80-\uffff]+(?![a-z\x80-\uffff])|[A-Z]?[a-z\x80-\uffff]+/g;

/** `maxWait` and `MAX_WAIT` both have the words `max` and `wait`. */
function wordsOf(key: string): string[] {
  return (key.match(WORD) ?? []).map(simplify);
}

/** How many letters are in the words that `others` lacks. */
function ownLetters(words: string[], others: string[]): number {
  return words.reduce((sum, word) => sum + (others.includes(word) ? 0 : word.length), 0);
}

/** Whether `name` is a misspelling of `key`, and not another key of its family, as `DB_HOST` is of `DB_PORT`. */
function isMisspelling(slips: number, key: string, name: string): boolean {
  if (`${key.match(/\d+/g)}` !== `${name.match(/\d+/g)}`) return false;
  const [inKey, inName] = [wordsOf(key), wordsOf(name)];
  const earned = Math.floor(Math.max(ownLetters(inKey, inName), ownLetters(inName, inKey)) / 3);
  // Capitals may hide where a word ends, as in `PGHOST` and `PGPORT`.
  const wrong = key === key.toUpperCase() ? Math.min(earned, 1) : earned;
  return isWithin(Math.min(slips, earned || 1), wrong, simplify(key), simplify(name));
}

/** The first keys of objects that have more. Listing them takes as long as listing all, so it is done once. */
const firstKeys = new WeakMap<object, string[]>();

/** The keys of `container` that a miss is compared with. No value is read. */
export function candidatesIn(container: object): Iterable<unknown> {
  // Listing these would make a string of every index.
  if (Array.isArray(container) || ArrayBuffer.isView(container)) return [];
  if (isMap(container)) return container.keys();
  const remembered = firstKeys.get(container);
  if (remembered?.every((name) => hasOwn(container, name))) return remembered;
  const keys = Object.keys(container);
  if (keys.length > MAX_CANDIDATES) firstKeys.set(container, keys.slice(0, MAX_CANDIDATES));
  return keys;
}

export type KeySet = Pick<ReadonlySet<unknown>, 'has'>;

/** The keys that other fields read from the value at a path. */
export type KeysReadAt = (path: readonly PropertyKey[]) => KeySet;

/** The candidate that `key` was most likely meant to be, other than those that are `taken`. */
export function nearKey(
  candidates: Iterable<unknown>,
  key: PropertyKey,
  taken?: KeySet,
): string | undefined {
  if (!isComparable(key)) return undefined;
  const wanted = simplify(key);
  // Two slips turn any short key into any other.
  let slips = Math.min(2, Math.floor(wanted.length / 3));
  const letters = lettersOf(`${wanted}-_`);
  let nearest: string | undefined;
  let seen = 0;
  for (const name of candidates) {
    if (++seen > MAX_CANDIDATES) break;
    if (!isComparable(name) || name.length < wanted.length - slips) continue;
    if (!hasFewForeign(name, letters, slips) || taken?.has(name)) continue;
    const simple = simplify(name);
    // Splitting keys into words is slow, so it is done only for a name that is close enough.
    while (isClose(slips, wanted, simple) && isMisspelling(slips, key, name)) {
      nearest = name;
      slips--;
    }
  }
  return nearest;
}
