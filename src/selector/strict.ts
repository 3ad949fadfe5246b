// The option `strict`: finds data that no field reads.
import type { Problem } from '../miss/explain.js';
import { didYouMean, isPathInto, kindOf } from '../miss/message.js';
import { type KeysReadAt, nearKey } from '../miss/near-key.js';
import { noProblems, type Problems, placeOfStop, report } from '../miss/problems.js';
import { entry, isMap } from '../resolver/collection.js';
import { isObject, isPresent, type Stop, walk } from '../resolver/walk.js';
import { keysReadFrom, type Place, placeBelow } from '../select/places.js';
import type { Keys } from '../select/plan.js';
import { isKey, spellingOf } from '../syntax/key.js';
import { asIndex, refusalOfKind } from './kinds.js';

export interface Strict {
  /** Adds what the fields leave unread to the problems of reading them, and tells whether there are any. */
  findsProblems: (data: unknown, problems?: Problems) => boolean;
  keysReadAt: KeysReadAt;
}

/** The problem of a key that no field reads. */
export interface Stray extends Problem {
  hint: string;
}

interface Inspection {
  problems: Problems;
  /** The places of the wrong kinds that the reader has reported, or `undefined` if it kept only some. */
  refused: Set<string> | undefined;
}

/** A Map tells `1.5` from `'1.5'`, so the step rule is asked whether a field would find this entry. */
function isReadEntry({ onward }: Place, key: PropertyKey): boolean {
  const through = onward.get(spellingOf(key)) ?? [];
  return through.some(({ keys, taken }) =>
    entry(new Map([[key, true]]), keys[taken - 1] as PropertyKey, false),
  );
}

function hintFor({ onward }: Place, key: PropertyKey): string {
  // A longer key may differ by more letters, so each is tried as the one that is sought.
  const near =
    nearKey(onward.keys(), key) ?? [...onward.keys()].find((name) => nearKey([key], name));
  if (near !== undefined) return didYouMean(near as string);
  return isPathInto(onward, String(key)) ? ' (it looks like a path: nest its keys)' : '';
}

function reportStray(place: Place, key: PropertyKey, outer: Stop, { problems }: Inspection): void {
  // No file holds a symbol, but loaders keep their own state under one.
  if (typeof key === 'symbol') return;
  const hint = problems.isFull ? '' : hintFor(place, key);
  // The value is not read, so the outer one stands in for it.
  const stop = { ...outer, keys: [key], taken: 1, outer };
  const stray: Stray = { stop, refusal: `is not read by any field${hint}`, hint };
  report(problems, stray);
}

/** `fields` and `each` refuse a wrong kind themselves, and it must not count twice. */
function reportKind(problem: Problem, { problems, refused }: Inspection): void {
  if (refused && !refused.has(placeOfStop(problem.stop))) report(problems, problem);
}

function inspectBelow(place: Place, key: PropertyKey, outer: Stop, inspection: Inspection): void {
  const below = placeBelow(place, key);
  // Asked here too, so that a getter of a field's own value runs only once.
  if (!below.isTaken) inspectValue(below, walk(outer.found, [key], outer), inspection);
}

function inspectList(place: Place, stop: Stop, inspection: Inspection): void {
  const { onward, items } = place;
  for (const name of Object.keys(stop.found as object)) {
    if (onward.has(name)) continue;
    const key = asIndex(name);
    const isItem = typeof key === 'number';
    if (isItem && items.length > 0) inspectBelow(place, key, stop, inspection);
    // To count the items is to read them.
    else if (!isItem || !onward.has('length')) reportStray(place, key, stop, inspection);
  }
  for (const name of onward.keys()) inspectBelow(place, asIndex(name), stop, inspection);
}

function inspectMap(place: Place, stop: Stop, inspection: Inspection): void {
  for (const key of (stop.found as Map<unknown, unknown>).keys()) {
    if (!isKey(key)) {
      const refusal = `has a key that is ${isPresent(key) ? kindOf(key) : key}, which no field can read`;
      report(inspection.problems, { stop, refusal });
    } else if (isReadEntry(place, key)) inspectBelow(place, key, stop, inspection);
    else reportStray(place, key, stop, inspection);
  }
}

function inspectObject(place: Place, stop: Stop, inspection: Inspection): void {
  for (const key of Object.keys(stop.found as object)) {
    if (!place.onward.has(key)) reportStray(place, key, stop, inspection);
  }
  // Apart from the own keys, since a field also reads through a getter of a class.
  for (const key of place.onward.keys()) inspectBelow(place, key, stop, inspection);
}

function inspectValue(place: Place, stop: Stop, inspection: Inspection): void {
  const value = stop.found;
  if (place.isTaken || !isPresent(value)) return;
  const refusal = refusalOfKind(place, value);
  if (refusal) reportKind({ stop, refusal }, inspection);
  else if (Array.isArray(value) || ArrayBuffer.isView(value)) inspectList(place, stop, inspection);
  else if (isMap(value)) inspectMap(place, stop, inspection);
  else if (isObject(value)) inspectObject(place, stop, inspection);
}

function refusedPlaces({ kept, isFull }: Problems): Inspection['refused'] {
  if (isFull) return undefined;
  const ofKind = kept.filter(({ refusal }) => typeof refusal === 'string');
  return new Set(ofKind.map(({ stop }) => placeOfStop(stop)));
}

/** Whether a field takes the value at `path` whole, or one that holds it. */
function isTakenAt(root: Place, path: Keys): boolean {
  let place = root;
  for (const key of path) if (!place.isTaken) place = placeBelow(place, key);
  return place.isTaken;
}

const startsWith = (path: Keys, start: Keys): boolean =>
  start.every((key, index) => spellingOf(key) === spellingOf(path[index] as PropertyKey));

/** `watched` is the place at `keys`. */
export function strictAt(root: Place, keys: Keys, watched: Place): Strict {
  const isWatched = (path: Keys): boolean => startsWith(path, keys) && !isTakenAt(root, path);
  const keysReadAt = keysReadFrom(root);
  return {
    findsProblems(data, problems = noProblems()) {
      const refused = refusedPlaces(problems);
      // The data decides how many keys there are, as it does the length of a list.
      problems.openLists++;
      inspectValue(watched, walk(data, keys), { problems, refused });
      return problems.count > 0;
    },
    // A key that is not read gets a hint toward the right spelling, so a miss needs none toward the wrong one.
    keysReadAt: (path) => (isWatched(path) ? { has: () => true } : keysReadAt(path)),
  };
}
