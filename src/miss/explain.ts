import { isAbsent, isPresent, type Stop } from '../resolver/walk.js';
import { message, whyAbsent } from './message.js';
import { type Miss, PathError, withIssues } from './path-error.js';

/**
 * The result of `lookup`: a value that is never nullish, or the reason there is none.
 *
 * @example
 * const port: Lookup<number> = lookup({ port: 80 }, 'port');
 * port.ok; // => true
 */
export type Lookup<Value> = { ok: true; value: Value } | ({ ok: false } & Miss);

type Diagnosis = [reason: Miss['reason'], keysToSubject: number, cause: string];

function diagnose(stop: Stop): Diagnosis {
  const { keys, taken, found, container } = stop;
  if (stop.issues) return ['invalid', taken, 'is invalid'];
  if (isAbsent(stop)) {
    return ['missing', taken - 1, whyAbsent(container, keys[taken - 1] as PropertyKey)];
  }
  const reason = found === null ? 'null' : 'undefined';
  const isMapped = taken > 0 && container === undefined;
  return [reason, taken, `${isMapped ? 'was mapped to' : 'is'} ${reason}`];
}

function missAt(stop: Stop): Miss {
  const [reason, keysToSubject, cause] = diagnose(stop);
  const path = [...stop.keys];
  const text = message(path, path.slice(0, keysToSubject), cause);
  return { reason, path, at: path.slice(0, stop.taken), message: text };
}

export function explain(stop: Stop): Lookup<unknown> {
  if (isPresent(stop.found)) return { ok: true, value: stop.found };
  return withIssues({ ok: false, ...missAt(stop) }, stop.issues);
}

export function errorAt(stop: Stop): PathError {
  return new PathError(withIssues(missAt(stop), stop.issues));
}

export function valueOrThrow(stop: Stop): unknown {
  if (isPresent(stop.found)) return stop.found;
  throw errorAt(stop);
}
