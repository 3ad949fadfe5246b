// A flat key is one with dots in it, as in `{ 'host.name': 1 }`. lodash.get finds it by the path `host.name`.
// We split that path and miss, so the message suggests `["host.name"]`.

import { hasOwn, isObject } from '../helpers/objects.js';
import { unlessItThrows } from '../helpers/unless-it-throws.js';
import { isMap } from '../resolver/collection.js';
import type { Stop } from '../resolver/walk.js';
import { formatPath, keyText, quote } from '../syntax/format.js';
import { type KeysReadAt, MAX_KEY_LENGTH } from './near-key.js';

/** The most keys of a path that are joined into one flat key. */
const MAX_JOINED = 12;

function holds(holder: object, name: string): boolean | undefined {
  return unlessItThrows(() => (isMap(holder) ? holder.has(name) : hasOwn(holder, name)));
}

/**
 * Looks for the rest of the path as a flat key, in the last two objects that the walk read from. The second
 * is needed for data such as `{ host: {}, 'host.name': 1 }`, where the walk goes into `host` before it
 * misses. No value is read.
 */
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
