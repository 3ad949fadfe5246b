// The option `strict`. It goes through the data and the places side by side, and finds each stray: a key that
// no field reads.

import { isObject } from '../helpers/objects.js';
import type { Problem } from '../miss/explain.js';
import { didYouMean, isPathInto, kindOf } from '../miss/message.js';
import { type KeysReadAt, nearKey } from '../miss/near-key.js';
import { addProblem, locationOf, noProblems, type Problems } from '../miss/problems.js';
import { entryIn, isMap } from '../resolver/collection.js';
import { isPresent, type Stop, walk } from '../resolver/walk.js';
import { keysReadFrom, type Place, placeBelow } from '../select/places.js';
import type { Keys } from '../select/plan.js';
import { indexOrKey, isKey, spellingOf } from '../syntax/key.js';
import { refusalOfKind } from './kinds.js';

export interface Strict {
  /** For use after a quick read, which needs only a yes or a no. */
  hasProblems: (data: unknown) => boolean;
  /** Adds the strays and the values of a wrong kind to the problems of a full read. */
  addProblems: (data: unknown, problems: Problems) => void;
  /** The keys that a miss must not suggest. */
  keysReadAt: KeysReadAt;
}

/** The problem of a key that no field reads. */
export interface Stray extends Problem {
  hint: string;
}

interface Inspection {
  problems: Problems;
  /**
   * The paths at which the full read has already reported a wrong kind. It is `undefined` if some problems
   * were only counted, since their paths are then not known.
   */
  wrongKinds: Set<string> | undefined;
}

/**
 * Whether a field reads the Map's entry with this key. Equal spellings are not enough, since a Map tells
 * `1.5` from `'1.5'`. So each field's key is tried on a Map that has only this entry.
 */
function isReadEntry({ onward }: Place, key: PropertyKey): boolean {
  const through = onward.get(spellingOf(key)) ?? [];
  return through.some(({ keys, taken }) =>
    entryIn(new Map([[key, true]]), keys[taken - 1] as PropertyKey, false),
  );
}

function hintForStray({ onward }: Place, key: PropertyKey): string {
  // `nearKey` allows more slips if its second argument is long. A stray may be shorter than the key that was
  // meant, so the search is also tried the other way round.
  const near =
    nearKey(onward.keys(), key) ?? [...onward.keys()].find((name) => nearKey([key], name));
  if (near !== undefined) return didYouMean(near as string);
  return isPathInto(onward, String(key)) ? ' (it looks like a path: nest its keys)' : '';
}

function addStray(place: Place, key: PropertyKey, outer: Stop, { problems }: Inspection): void {
  // A symbol cannot be a typo in a file. Some config loaders keep their own state under one.
  if (typeof key === 'symbol') return;
  const hint = problems.isOnlyCounting ? '' : hintForStray(place, key);
  // A stray's message needs only its path, so its value is not read. The rest of the stop is the parent's.
  const stop = { ...outer, keys: [key], taken: 1, outer };
  const stray: Stray = { stop, refusal: `is not read by any field${hint}`, hint };
  addProblem(problems, stray);
}

/**
 * The full read already refuses a wrong kind for `fields` and `each`. That must not count as a second
 * problem.
 */
function addWrongKind(problem: Problem, { problems, wrongKinds }: Inspection): void {
  if (wrongKinds && !wrongKinds.has(locationOf(problem.stop))) addProblem(problems, problem);
}

function inspectBelow(place: Place, key: PropertyKey, outer: Stop, inspection: Inspection): void {
  const below = placeBelow(place, key);
  // `inspectValue` has this test too. Here it saves the read, so that a getter at the end of a path does not
  // run again.
  if (!below.isReadWhole) inspectValue(below, walk(outer.found, [key], outer), inspection);
}

function inspectList(place: Place, stop: Stop, inspection: Inspection): void {
  const { onward, items } = place;
  for (const name of Object.keys(stop.found as object)) {
    if (onward.has(name)) continue;
    const key = indexOrKey(name);
    const isItem = typeof key === 'number';
    if (isItem && items.length > 0) inspectBelow(place, key, stop, inspection);
    // If a field reads `length`, the items are not strays.
    else if (!isItem || !onward.has('length')) addStray(place, key, stop, inspection);
  }
  for (const name of onward.keys()) inspectBelow(place, indexOrKey(name), stop, inspection);
}

function inspectMap(place: Place, stop: Stop, inspection: Inspection): void {
  for (const key of (stop.found as Map<unknown, unknown>).keys()) {
    if (!isKey(key)) {
      const refusal = `has a key that is ${isPresent(key) ? kindOf(key) : key}, which no field can read`;
      addProblem(inspection.problems, { stop, refusal });
    } else if (isReadEntry(place, key)) inspectBelow(place, key, stop, inspection);
    else addStray(place, key, stop, inspection);
  }
}

function inspectObject(place: Place, stop: Stop, inspection: Inspection): void {
  for (const key of Object.keys(stop.found as object)) {
    if (!place.onward.has(key)) addStray(place, key, stop, inspection);
  }
  // This is a second loop because a field can read a getter of a class, which `Object.keys` does not list.
  for (const key of place.onward.keys()) inspectBelow(place, key, stop, inspection);
}

function inspectValue(place: Place, stop: Stop, inspection: Inspection): void {
  const value = stop.found;
  if (place.isReadWhole || !isPresent(value)) return;
  const refusal = refusalOfKind(place, value);
  if (refusal) addWrongKind({ stop, refusal }, inspection);
  else if (Array.isArray(value) || ArrayBuffer.isView(value)) inspectList(place, stop, inspection);
  else if (isMap(value)) inspectMap(place, stop, inspection);
  else if (isObject(value)) inspectObject(place, stop, inspection);
}

function locationsOfWrongKinds({ kept, isOnlyCounting }: Problems): Inspection['wrongKinds'] {
  if (isOnlyCounting) return undefined;
  const ofKind = kept.filter(({ refusal }) => typeof refusal === 'string');
  return new Set(ofKind.map(({ stop }) => locationOf(stop)));
}

/** Whether a field reads the value at `path` whole, or reads a value around it whole. */
function isReadWholeAt(root: Place, path: Keys): boolean {
  let place = root;
  for (const key of path) if (!place.isReadWhole) place = placeBelow(place, key);
  return place.isReadWhole;
}

const startsWith = (path: Keys, start: Keys): boolean =>
  start.every((key, index) => spellingOf(key) === spellingOf(path[index] as PropertyKey));

/** `keys` is the path that the user gave to `strict`, and `watched` is the place at that path. */
export function makeStrict(root: Place, keys: Keys, watched: Place): Strict {
  const isWatched = (path: Keys): boolean => startsWith(path, keys) && !isReadWholeAt(root, path);
  const keysReadAt = keysReadFrom(root);

  function addProblems(data: unknown, problems: Problems): void {
    const wrongKinds = locationsOfWrongKinds(problems);
    // The data can have any number of keys, so they count as a list, and the limit on problems applies.
    problems.openLists++;
    inspectValue(watched, walk(data, keys), { problems, wrongKinds });
    problems.openLists--;
  }

  return {
    addProblems,
    hasProblems(data) {
      const problems = noProblems();
      addProblems(data, problems);
      return problems.count > 0;
    },
    // Given `prot` for `port`, the stray's message says `did you mean "port"?`. The miss of `port` must not
    // also say `did you mean "prot"?`. So in watched data every key counts as read, and a miss suggests none.
    keysReadAt: (path) => (isWatched(path) ? { has: () => true } : keysReadAt(path)),
  };
}
