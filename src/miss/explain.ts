// Turns a problem into what the user sees: a failed `lookup`, or a `PathError`.
import { fromRoot, isAbsent, type Stop } from '../resolver/walk.js';
import { whereInvalid } from './check-issues.js';
import { flatKeyHint } from './flat-key.js';
import { pathName, whyAbsent } from './message.js';
import type { KeysReadAt } from './near-key.js';
import { type Issue, type Miss, PathError, withIssues } from './path-error.js';

/**
 * The result of `lookup`. If `ok` is true it has the `value`, which is never `null` or `undefined`.
 * Otherwise it says where the read stopped, and why.
 *
 * @example
 * const port: Lookup<number> = lookup({ port: 80 }, 'port');
 * port.ok; // => true
 */
export type Lookup<Value> = ({ ok: true; value: Value } & Unnarrowed) | ({ ok: false } & Miss);

/**
 * Without `strictNullChecks`, `if (!result.ok)` does not narrow the union, so `result.message` would not
 * compile. Under that setting alone, this gives a success the keys of a failure, as optional ones.
 */
type Unnarrowed = undefined extends string ? Partial<Miss> : unknown;

/**
 * Why a value that is present was not accepted: a check's issues, or a text such as
 * `is a number, not an array`.
 */
export type Refusal = readonly Issue[] | string;

/**
 * A read that gave no value. It has a `refusal` if the value was there but was not accepted. Otherwise it
 * missed.
 */
export interface Problem {
  stop: Stop;
  refusal?: Refusal | undefined;
  /** The stops of the later paths of a `firstOf`, which all missed too. */
  others?: readonly Stop[] | undefined;
}

/**
 * What is wrong. In `Cannot read db.port: db is null`, the `subject` is `['db']` and the `fault` is
 * `is null`.
 */
interface Diagnosis extends Pick<Miss, 'reason' | 'path' | 'at'> {
  subject: PropertyKey[];
  fault: string;
}

export function diagnose({ stop: end, refusal }: Problem, keysReadAt?: KeysReadAt): Diagnosis {
  const stop = fromRoot(end);
  const { keys, taken, found, container, isMapped } = stop;
  const at = keys.slice(0, taken);
  const blame = (reason: Miss['reason'], fault: string, subject = at): Diagnosis => ({
    reason,
    path: [...keys],
    at,
    subject,
    fault,
  });

  if (typeof refusal === 'string') return blame('invalid', refusal);
  if (refusal) return blame('invalid', whereInvalid(at, found, refusal));
  if (isAbsent(stop)) {
    const parent = at.slice(0, -1);
    const key = at[taken - 1] as PropertyKey;
    const why = whyAbsent(container, key, keysReadAt?.(parent));
    return blame('missing', why + flatKeyHint(stop, keysReadAt), parent);
  }
  const reason = found === null ? 'null' : 'undefined';
  if (!isMapped) return blame(reason, `is ${reason}${flatKeyHint(stop, keysReadAt)}`);
  // A check that drops a blank string is usually reading a variable such as `PORT=`. Whoever set that
  // variable would not understand "was mapped to undefined".
  const isBlank = typeof container === 'string' && container.trim() === '';
  return blame(reason, isBlank ? 'is empty or counts as unset' : `was mapped to ${reason}`);
}

const whyOf = ({ subject, fault }: Diagnosis): string => `${pathName(subject)} ${fault}`;

function missOf(problem: Problem, keysReadAt?: KeysReadAt): Miss {
  const first = diagnose(problem, keysReadAt);
  const { reason, path, at } = first;
  let names = pathName(path);
  const whys = new Set([whyOf(first)]);
  for (const stop of problem.others ?? []) {
    const other = diagnose({ stop }, keysReadAt);
    names += ` or ${pathName(other.path)}`;
    whys.add(whyOf(other));
  }
  return { reason, path, at, message: `Cannot read ${names}: ${[...whys].join('; ')}` };
}

/** The result of a `lookup` that failed. */
export function explain(stop: Stop, refusal?: readonly Issue[]): Lookup<never> {
  return withIssues({ ok: false, ...missOf({ stop, refusal }) }, refusal);
}

export function errorOf(problem: Problem, keysReadAt?: KeysReadAt): PathError {
  const error = new PathError(missOf(problem, keysReadAt));
  return withIssues(error, typeof problem.refusal === 'string' ? undefined : problem.refusal);
}
