// Reads the options of a selector, and throws for every mistake in them.

import { wholePathName } from '../miss/message.js';
import { type Place, placeBelow } from '../select/places.js';
import { quote } from '../syntax/format.js';
import { indexOrKey, isIndex, spellingOf } from '../syntax/key.js';
import { isPath, keysOf } from '../syntax/path.js';
import { makeStrict, type Strict } from './strict.js';

/** Throws unless some field reads the path, since a misspelt path would switch `strict` off unnoticed. */
function strictFromPath(root: Place, path: unknown): Strict {
  if (!isPath(path)) {
    throw new TypeError("Expected a path for the option strict, such as '' for all the data");
  }
  const keys = [...keysOf(path)];
  let place = root;
  for (const key of keys) {
    const { isReadWhole, onward, items } = place;
    if (isReadWhole) break;
    if (!onward.has(spellingOf(key)) && !(isIndex(key) && items.length > 0)) {
      const advice = Array.isArray(path) ? ' (an array is one path, not a list of paths)' : '';
      throw new TypeError(
        `No field reads ${wholePathName(keys)}, the path of the option strict${advice}`,
      );
    }
    place = placeBelow(place, indexOrKey(key));
  }
  return makeStrict(root, keys, place);
}

/** The option `strict`, if it is set. */
export function strictFromOptions(options: unknown, root: Place): Strict | undefined {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError('Options must be an object');
  }
  let strict: Strict | undefined;
  for (const [name, value] of Object.entries(options)) {
    if (name !== 'strict') throw new TypeError(`Expected the option strict, not ${quote(name)}`);
    if (value !== undefined) strict = strictFromPath(root, value);
  }
  return strict;
}
