import { isPath, type Keys } from '../select/plan.js';
import { quote } from '../syntax/format.js';
import { keysOf } from '../syntax/path.js';

/** The path of the option `strict`, if it is set. Any mistake in the options throws. */
export function strictPathIn(options: unknown): Keys | undefined {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError('Options must be an object');
  }
  let keys: Keys | undefined;
  for (const [name, value] of Object.entries(options)) {
    if (name !== 'strict') throw new TypeError(`Expected the option strict, not ${quote(name)}`);
    if (value === undefined) continue;
    if (!isPath(value)) {
      throw new TypeError("Expected a path for the option strict, such as '' for all the data");
    }
    keys = [...keysOf(value)];
  }
  return keys;
}
