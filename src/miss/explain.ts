import { message, whyAbsent } from './message.js';
import type { Miss } from './path-error.js';
import { PathError } from './path-error.js';
import { keysAlong, type Trail } from './trail.js';

/**
 * The result of `lookup`: a value that is never nullish, or the reason there is none.
 *
 * @example
 * const port: Lookup<number> = lookup({ port: 80 }, 'port');
 * port.ok; // => true
 */
export type Lookup<Value> = { ok: true; value: Value } | ({ ok: false } & Miss);

export function explain(trail: Trail): Lookup<unknown> {
  if (trail.value !== undefined && trail.value !== null) return { ok: true, value: trail.value };

  let stop = trail;
  while (stop.previous && (stop.previous.value ?? null) === null) stop = stop.previous;
  const path = keysAlong(trail);
  const at = keysAlong(stop);

  if (stop.cause === 'missing') {
    const cause = whyAbsent(stop.previous?.value, stop.key as PropertyKey);
    return {
      ok: false,
      reason: 'missing',
      path,
      at,
      message: message(path, at.slice(0, -1), cause),
    };
  }
  const reason = stop.value === null ? 'null' : 'undefined';
  const cause = `is ${reason}${stop.cause === 'mapped' ? ' after $map or $as' : ''}`;
  return { ok: false, reason, path, at, message: message(path, at, cause) };
}

export function valueOrThrow(trail: Trail): unknown {
  const result = explain(trail);
  if (!result.ok) throw new PathError(result);
  return result.value;
}
