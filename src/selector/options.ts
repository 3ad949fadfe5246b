// Reads the options of a selector, and refuses every mistake in them.

import { fullName } from '../miss/message.js';
import { type Place, placeBelow } from '../select/places.js';
import { isPath } from '../select/plan.js';
import { quote } from '../syntax/format.js';
import { spellingOf } from '../syntax/key.js';
import { keysOf } from '../syntax/path.js';
import { asIndex, isIndex } from './kinds.js';
import { type Strict, strictAt } from './strict.js';

function strictOf(root: Place, path: unknown): Strict {
  if (!isPath(path)) {
    throw new TypeError("Expected a path for the option strict, such as '' for all the data");
  }
  const keys = [...keysOf(path)];
  let place = root;
  for (const key of keys) {
    const { isTaken, onward, items } = place;
    if (isTaken) break;
    if (!onward.has(spellingOf(key)) && !(isIndex(key) && items.length > 0)) {
      const advice = Array.isArray(path) ? ' (an array is one path, not a list of paths)' : '';
      throw new TypeError(
        `No field reads ${fullName(keys)}, the path of the option strict${advice}`,
      );
    }
    place = placeBelow(place, asIndex(key));
  }
  return strictAt(root, keys, place);
}

/** The option `strict`, if it is set. */
export function strictIn(options: unknown, root: Place): Strict | undefined {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError('Options must be an object');
  }
  let strict: Strict | undefined;
  for (const [name, value] of Object.entries(options)) {
    if (name !== 'strict') throw new TypeError(`Expected the option strict, not ${quote(name)}`);
    if (value !== undefined) strict = strictOf(root, value);
  }
  return strict;
}
