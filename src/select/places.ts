// A place says what the fields read from the value at one path. `strict` and the hints need to know that.
// Each place is worked out when it is first needed, since nested `firstOf`s can lead to very many.

import type { KeysReadAt } from '../miss/near-key.js';
import { spellingOf } from '../syntax/key.js';
import type { Keys, Plan } from './plan.js';

/** One path of a field, and how many of its keys have been taken to reach a place. */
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
  /** Whether a field ends here with neither `fields` nor `each`. Everything below then counts as read. */
  isReadWhole: boolean;
  /**
   * A cache for `placeBelow`. Keys that no path names share two entries: `true` for indexes, and `false` for
   * names.
   */
  below: Map<PropertyKey | boolean, Place>;
}

const startsOf = (plan: Plan): Progress[] => plan.paths.map((keys) => ({ plan, keys, taken: 0 }));

/** The place that these paths have arrived at. */
function placeOf(arrivals: Progress[]): Place {
  const place: Place = { onward: new Map(), items: [], isReadWhole: false, below: new Map() };
  const ended = new Set<Plan>();
  for (const { plan, keys, taken } of arrivals) {
    if (taken < keys.length) {
      const name = spellingOf(keys[taken] as PropertyKey);
      const through = place.onward.get(name) ?? [];
      through.push({ plan, keys, taken: taken + 1 });
      place.onward.set(name, through);
    } else if (!ended.has(plan)) {
      ended.add(plan);
      // The paths of the inner fields start here. They are added to `arrivals`, so this loop handles them
      // too.
      if (plan.fields) for (const field of plan.fields) arrivals.push(...startsOf(field));
      else if (plan.each) place.items.push(...startsOf(plan.each));
      else place.isReadWhole = true;
    }
  }
  return place;
}

export const rootPlace = (plans: readonly Plan[]): Place => placeOf(plans.flatMap(startsOf));

/**
 * The place one key further down. A number counts as an array's index, so the fields of `each` arrive there
 * too.
 */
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
