// A key with dots in it, such as `host.name`. lodash.get finds it by that path, but we split the path.
import { isMap } from '../resolver/collection.js';
import { hasOwn, unlessItThrows } from '../resolver/machinery.js';
import { isObject, type Stop } from '../resolver/walk.js';
import { formatPath, keyText, quote } from '../syntax/format.js';
import { type KeysReadAt, MAX_KEY_LENGTH } from './near-key.js';

/** The most keys of a path that are tried as one. */
const MAX_JOINED = 12;

function holds(holder: object, name: string): boolean | undefined {
  return unlessItThrows(() => (isMap(holder) ? holder.has(name) : hasOwn(holder, name)));
}

/** Suggests such a key, if the walk's last step or the one before it passed it by. No value is read. */
export function flatKeyHint(stop: Stop, keysReadAt?: KeysReadAt): string {
  let start = stop.taken;
  for (const holder of [stop.container, stop.above]) {
    start--;
    const rest = stop.keys.slice(start, start + MAX_JOINED);
    for (; isObject(holder) && rest.length > 1; rest.pop()) {
      const [dotted, formatted] = [rest.map(keyText).join('.'), formatPath(rest)];
      for (const name of dotted === formatted ? [dotted] : [dotted, formatted]) {
        const isThere = name.length <= MAX_KEY_LENGTH && holds(holder, name);
        if (isThere && !keysReadAt?.(stop.keys.slice(0, start)).has(name)) {
          return ` (did you mean [${quote(name)}]?)`;
        }
      }
    }
  }
  return '';
}
