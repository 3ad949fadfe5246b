import { isAbsent, isPresent, type Stop } from '../resolver/walk.js';
import { message, whyAbsent } from './message.js';
import { type Miss, PathError } from './path-error.js';

/**
 * The result of `lookup`: a value that is never nullish, or the reason there is none.
 *
 * @example
 * const port: Lookup<number> = lookup({ port: 80 }, 'port');
 * port.ok; // => true
 */
export type Lookup<Value> = { ok: true; value: Value } | ({ ok: false } & Miss);

export function explain(stop: Stop): Lookup<unknown> {
  const { path, at, found, container } = stop;
  if (isPresent(found)) return { ok: true, value: found };

  const reason = isAbsent(stop) ? 'missing' : found === null ? 'null' : 'undefined';
  const isMapped = at.length > 0 && container === undefined;
  const text =
    reason === 'missing'
      ? message(path, at.slice(0, -1), whyAbsent(container, at.at(-1) as PropertyKey))
      : message(path, at, `${isMapped ? 'was mapped to' : 'is'} ${reason}`);
  return { ok: false, reason, path, at, message: text };
}

export function valueOrThrow(stop: Stop): unknown {
  const result = explain(stop);
  if (result.ok) return result.value;
  const { ok, ...miss } = result;
  throw new PathError(miss);
}
