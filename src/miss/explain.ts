import { fromRoot, isAbsent, type Stop } from '../resolver/walk.js';
import { kindOf, pathName, whereInvalid, whyAbsent } from './message.js';
import { type Issue, type Miss, PathError, withIssues } from './path-error.js';

/**
 * The result of `lookup`: a value that is never nullish, or the reason there is none.
 *
 * @example
 * const port: Lookup<number> = lookup({ port: 80 }, 'port');
 * port.ok; // => true
 */
export type Lookup<Value> = ({ ok: true; value: Value } & Unnarrowed) | ({ ok: false } & Miss);

/** Without `strictNullChecks`, `!result.ok` narrows nothing, so there a hit admits the keys of a miss. */
type Unnarrowed = undefined extends string ? Partial<Miss> : unknown;

/** Why a present value will not do: a check's complaints, or the kind that it should have been. */
export type Refusal = readonly Issue[] | 'an object' | 'an array';

/** A miss whose `why` is the second half of its message, such as `db is null`. */
interface Diagnosis extends Pick<Miss, 'reason' | 'path' | 'at'> {
  why: string;
}

function diagnose(end: Stop, refusal?: Refusal): Diagnosis {
  const stop = fromRoot(end);
  const { keys, taken, found, container, isMapped } = stop;
  const at = keys.slice(0, taken);
  const blame = (reason: Miss['reason'], subject: PropertyKey[], fault: string): Diagnosis => ({
    reason,
    path: [...keys],
    at,
    why: `${pathName(subject)} ${fault}`,
  });

  if (typeof refusal === 'string')
    return blame('invalid', at, `is ${kindOf(found)}, not ${refusal}`);
  if (refusal) return blame('invalid', at, whereInvalid(at, refusal));
  if (isAbsent(stop)) {
    return blame('missing', at.slice(0, -1), whyAbsent(container, at[taken - 1] as PropertyKey));
  }
  const reason = found === null ? 'null' : 'undefined';
  return blame(reason, at, `${isMapped && taken > 0 ? 'was mapped to' : 'is'} ${reason}`);
}

/** `others` are the paths that were tried in its place, and missed too. */
function missAt(stop: Stop, refusal?: Refusal, others: readonly Stop[] = []): Miss {
  const { reason, path, at, why } = diagnose(stop, refusal);
  let [names, whys] = [pathName(path), why];
  for (const other of others.map((each) => diagnose(each))) {
    names += ` or ${pathName(other.path)}`;
    whys += `; ${other.why}`;
  }
  return { reason, path, at, message: `Cannot read ${names}: ${whys}` };
}

export function explain(stop: Stop, issues?: readonly Issue[]): Lookup<never> {
  return withIssues({ ok: false, ...missAt(stop, issues) }, issues);
}

export function errorAt(stop: Stop, refusal?: Refusal, others?: readonly Stop[]): PathError {
  const issues = typeof refusal === 'string' ? undefined : refusal;
  return new PathError(withIssues(missAt(stop, refusal, others), issues));
}
