// Which keys the fields read at each place in the data. Places are worked out when they are asked for,
// since nested `firstOf`s can lead to very many.

import type { KeysReadAt } from '../miss/near-key.js';
import { spellingOf } from '../syntax/key.js';
import type { Keys, Plan } from './plan.js';

/** A field that has come part of the way along one of its paths. */
interface Progress {
  plan: Plan;
  keys: Keys;
  taken: number;
}

export interface Place {
  /** The keys that are read here, by their spelling, and the fields that go on through each. */
  onward: Map<PropertyKey, Progress[]>;
  /** The fields that are read from every item. */
  items: Progress[];
  /** Whether a field takes the whole value, and so reads all that is below. */
  isTaken: boolean;
  /** The places below that are known so far. Items that no path names share the one under `true`. */
  below: Map<PropertyKey | boolean, Place>;
}

const startsOf = (plan: Plan): Progress[] => plan.paths.map((keys) => ({ plan, keys, taken: 0 }));

function placeOf(arrivals: Progress[]): Place {
  const place: Place = { onward: new Map(), items: [], isTaken: false, below: new Map() };
  const ended = new Set<Plan>();
  for (const { plan, keys, taken } of arrivals) {
    if (taken < keys.length) {
      const name = spellingOf(keys[taken] as PropertyKey);
      const through = place.onward.get(name) ?? [];
      through.push({ plan, keys, taken: taken + 1 });
      place.onward.set(name, through);
    } else if (!ended.has(plan)) {
      ended.add(plan);
      // The inner fields start here, so they join the loop.
      if (plan.fields) for (const field of plan.fields) arrivals.push(...startsOf(field));
      else if (plan.each) place.items.push(...startsOf(plan.each));
      else place.isTaken = true;
    }
  }
  return place;
}

export const rootPlace = (plans: readonly Plan[]): Place => placeOf(plans.flatMap(startsOf));

/** A key that is a number stands for an item of an array. */
export function placeBelow(place: Place, key: PropertyKey): Place {
  const through = place.onward.get(spellingOf(key));
  const isItem = typeof key === 'number';
  const id = through ? key : isItem;
  const below =
    place.below.get(id) ?? placeOf([...(through ?? []), ...(isItem ? place.items : [])]);
  place.below.set(id, below);
  return below;
}

export function keysReadFrom(root: Place): KeysReadAt {
  return (path) => path.reduce(placeBelow, root).onward;
}
