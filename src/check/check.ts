// Applies a schema or a type guard, for every operation that takes one.
import { pathName } from '../miss/message.js';
import { isPresent, type Stop } from '../resolver/walk.js';
import type { Check, Schema, Verdict } from './check.types.js';

/** Some schemas are functions too, so this is asked first. */
function isSchema(check: unknown): check is Schema {
  return (check as Partial<Schema> | undefined)?.['~standard'] !== undefined;
}

/** Called before any data is read, since otherwise the mistake would show only for some data. */
export function requireCheck(check: unknown, place: string): Check<unknown> {
  const run = isSchema(check) ? check['~standard']?.validate : check;
  if (typeof run === 'function') return check as Check<unknown>;
  throw new TypeError(`Expected a Standard Schema or a type guard ${place}`);
}

/** A third argument. A number is no check, but the index that `map` passes. */
export function optionalCheck(check: unknown): Check<unknown> | undefined {
  if (check === undefined || typeof check === 'number') return undefined;
  return requireCheck(check, 'after the path');
}

function refuseThenable(result: unknown, locate: () => Stop, cause: string): void {
  if (typeof (result as Partial<PromiseLike<unknown>> | undefined)?.then !== 'function') return;
  // Nobody will await it, and an unhandled rejection would end the process.
  Promise.resolve(result).catch(() => {});
  throw new TypeError(`Cannot check ${pathName(locate().keys)}: ${cause}`);
}

/** What a check says of a present value. `locate` is called only for an error. */
export function verdictOf(check: Check<unknown>, value: unknown, locate: () => Stop): Verdict {
  if (isSchema(check)) {
    const verdict = check['~standard'].validate(value);
    // When a schema throws, zod runs it again asynchronously.
    refuseThenable(verdict, locate, 'the schema is asynchronous or threw');
    return verdict as Verdict;
  }
  const isAccepted = check(value);
  refuseThenable(isAccepted, locate, 'the type guard is asynchronous');
  return isAccepted ? { value } : { issues: [{ message: 'Refused by the type guard' }] };
}

/** The stop with a present value replaced by the check's output, or else by its complaints. */
export function applyCheck(check: Check<unknown> | undefined, stop: Stop): Stop {
  if (!check || !isPresent(stop.found)) return stop;
  const verdict = verdictOf(check, stop.found, () => stop);
  const found = verdict.issues ? undefined : verdict.value;
  return { ...stop, found, container: undefined, issues: verdict.issues };
}
