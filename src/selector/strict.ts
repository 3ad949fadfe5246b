// The option `strict`: finds data that no field reads.
import type { Problem } from '../miss/explain.js';
import { didYouMean, wrongKind } from '../miss/message.js';
import { nearKey } from '../miss/near-key.js';
import { type Problems, report } from '../miss/problems.js';
import { isMap } from '../resolver/collection.js';
import { listedSymbols } from '../resolver/machinery.js';
import { fromRoot, isObject, isPresent, type Stop, walk } from '../resolver/walk.js';
import { type Place, placeBelow, spellingOf } from '../select/places.js';
import type { Keys } from '../select/plan.js';
import { formatPath } from '../syntax/format.js';
import { toKey } from '../syntax/key.js';

/** Runs `read`, which may report problems too, and then reports what it left unread. */
export type Strictly = (data: unknown, problems: Problems, read?: () => void) => void;

type Report = (problem: Problem) => void;

const asIndex = (key: PropertyKey): PropertyKey => (typeof key === 'string' ? toKey(key) : key);

function ownKeysOf(value: object): PropertyKey[] {
  if (isMap(value)) return [...value.keys()] as PropertyKey[];
  return [...Object.keys(value), ...listedSymbols(value)];
}

/** The kind that the fields need here, if the value is of another. */
function kindWanted(
  { onward, items }: Place,
  value: unknown,
): 'an object' | 'an array' | undefined {
  const isList =
    items.length > 0 || [...onward.keys()].some((key) => typeof asIndex(key) === 'number');
  if (Array.isArray(value)) return isList ? undefined : 'an object';
  if (!isObject(value)) return isList ? 'an array' : 'an object';
  return isList && onward.size === 0 ? 'an array' : undefined;
}

function inspect(place: Place, stop: Stop, problems: Problems, reportKind: Report): void {
  const value = stop.found;
  if (place.isTaken || !isPresent(value)) return;
  const wanted = kindWanted(place, value);
  if (wanted) {
    reportKind({ stop, refusal: wrongKind(value, wanted) });
    return;
  }
  const isArray = Array.isArray(value);
  const inspectBelow = (key: PropertyKey): void => {
    const below = placeBelow(place, key);
    // Asked here too, so that a getter of a field's own value runs only once.
    if (!below.isTaken) inspect(below, walk(value, [key], stop), problems, reportKind);
  };
  for (const own of ownKeysOf(value)) {
    const key = isArray ? asIndex(own) : own;
    if (place.onward.has(spellingOf(key))) continue;
    if (isArray && typeof key === 'number' && place.items.length > 0) inspectBelow(key);
    else reportStray(place, key, stop, problems);
  }
  // Apart from the own keys, since a field also reads through a getter of a class.
  for (const key of place.onward.keys()) inspectBelow(isArray ? asIndex(key) : key);
}

function reportStray(place: Place, key: PropertyKey, outer: Stop, problems: Problems): void {
  const near = problems.isFull ? undefined : nearKey(place.onward.keys(), key);
  // The value is not read, so the outer one stands in for it.
  const stop = { ...outer, keys: [key], taken: 1, outer };
  report(problems, { stop, refusal: `is not read by any field${didYouMean(near)}` });
}

function placeAt(root: Place, keys: Keys): Place {
  let place = root;
  for (const key of keys) {
    if (place.isTaken) break;
    const step = asIndex(key);
    if (
      !place.onward.has(spellingOf(key)) &&
      (typeof step !== 'number' || place.items.length === 0)
    ) {
      throw new TypeError(`No field reads ${formatPath(keys)}, the path of the option strict`);
    }
    place = placeBelow(place, step);
  }
  return place;
}

export function strictAt(root: Place, keys: Keys): Strictly {
  const place = placeAt(root, keys);
  const nameOf = ({ stop }: Problem): string => formatPath(fromRoot(stop).keys.map(asIndex));
  return (data, problems, read) => {
    // `fields` and `each` refuse a value of the wrong kind themselves, and once is enough.
    const refused = new Set<string>();
    problems.watch = (problem) =>
      typeof problem.refusal === 'string' && refused.add(nameOf(problem));
    read?.();
    problems.watch = undefined;
    // The data decides how many keys there are, as it does the length of a list.
    problems.openLists++;
    inspect(place, walk(data, keys), problems, (problem) => {
      if (!refused.has(nameOf(problem))) report(problems, problem);
    });
  };
}
