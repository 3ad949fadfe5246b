// Applies a schema or a type guard, for every operation that takes one.
// On the way to a hit, nothing here builds a text, a closure or a copy.
import { pathName } from '../miss/message.js';
import type { Issue } from '../miss/path-error.js';
import { fromRoot, isPresent, type Stop } from '../resolver/walk.js';
import type { Outcome, Schema } from './check.types.js';

/** The part of a check that is run. */
export type Validator = Schema['~standard'] | ((value: unknown) => unknown);

/** `undefined` for what is no check. Callers ask before they read, so that any data shows that. */
export function validatorOf(check: unknown): Validator | undefined {
  // Some schemas are functions too, so this is asked first.
  const standard = (check as Partial<Schema> | undefined)?.['~standard'];
  if (standard === undefined) return typeof check === 'function' ? (check as Validator) : undefined;
  return typeof standard === 'object' && typeof standard?.validate === 'function'
    ? standard
    : undefined;
}

export function refuseCheck(place: string): never {
  throw new TypeError(`Expected a Standard Schema or a type guard ${place}`);
}

/** A third argument. A number is no check, but the index that `map` passes. */
export function optionalValidator(check: unknown): Validator | undefined {
  if (check === undefined || typeof check === 'number') return undefined;
  return validatorOf(check) ?? refuseCheck('after the path');
}

/** What a check says of a present value. `locate(place)` is called only for an error. */
export function validate<Place>(
  validator: Validator,
  value: unknown,
  locate: (place: Place) => Stop,
  place: Place,
): Outcome {
  const isSchema = typeof validator !== 'function';
  const answer = isSchema ? validator.validate(value) : validator(value);
  if (typeof (answer as Partial<PromiseLike<unknown>> | undefined)?.then === 'function') {
    // Nobody will await it, and an unhandled rejection would end the process.
    Promise.resolve(answer).catch(() => {});
    // When a schema throws, zod runs it again asynchronously.
    const cause = isSchema ? 'schema is asynchronous or threw' : 'type guard is asynchronous';
    throw new TypeError(`Cannot check ${pathName(locate(place).keys)}: the ${cause}`);
  }
  if (isSchema) return answer as Outcome;
  return answer ? { value } : { issues: [{ message: 'Refused by the type guard' }] };
}

/** Gives the check's complaints, or else puts its output in the place of the stop's value. */
export function applyCheck(
  validator: Validator | undefined,
  stop: Stop,
): readonly Issue[] | undefined {
  if (!validator || !isPresent(stop.found)) return undefined;
  const outcome = validate(validator, stop.found, fromRoot, stop);
  if (outcome.issues) return outcome.issues;
  stop.found = outcome.value;
  stop.container = undefined;
  return undefined;
}
