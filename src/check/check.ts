// Applies a schema or a type guard, for every operation that takes one.
// On the way to a hit, nothing here builds a text, a closure or a copy.
import { pathName } from '../miss/message.js';
import type { Issue } from '../miss/path-error.js';
import { fromRoot, isPresent, type Stop } from '../resolver/walk.js';
import type { Check, Outcome } from './check.types.js';

type StandardSchema = Extract<Check<unknown>, { '~standard': unknown }>;

/** The part of a check that is run. */
export type Validator = StandardSchema['~standard'] | ((value: unknown) => unknown);

function isSchema(check: unknown): check is StandardSchema {
  return (check as Partial<StandardSchema> | undefined)?.['~standard'] !== undefined;
}

/** `undefined` for what is no check. Callers ask before they read, so that any data shows that. */
export function validatorOf(check: unknown): Validator | undefined {
  // Some schemas are functions too, so this is asked first.
  if (!isSchema(check)) return typeof check === 'function' ? (check as Validator) : undefined;
  const standard = check['~standard'];
  if (typeof standard?.validate !== 'function') return undefined;
  // A function would be taken for a guard.
  return typeof standard === 'function' ? Object.create(standard) : standard;
}

export function refuseCheck(place: string): never {
  throw new TypeError(`Expected a Standard Schema or a type guard ${place}`);
}

/** A third argument. A number is no check, but the index that `map` passes. */
export function optionalValidator(check: unknown): Validator | undefined {
  if (check === undefined || typeof check === 'number') return undefined;
  return validatorOf(check) ?? refuseCheck('after the path');
}

export function abandonIfThenable(answer: unknown): boolean {
  if (typeof (answer as Partial<PromiseLike<unknown>> | undefined)?.then !== 'function')
    return false;
  // Nobody will await it, and an unhandled rejection would end the process.
  Promise.resolve(answer).catch(() => {});
  return true;
}

/** What is wrong with a guard that gave this answer, if anything. */
export function mistakeOfGuard(answer: unknown, value: unknown): string | undefined {
  if (abandonIfThenable(answer)) return 'type guard is asynchronous';
  // As `z.number` does, given in place of `z.number()`. It would pass every value.
  const isMaker = answer !== value && isSchema(answer);
  return isMaker ? 'type guard gave a schema: call it to make the check' : undefined;
}

/** What a check says of a present value. `locate(place)` is called only for an error. */
export function validate<Place>(
  validator: Validator,
  value: unknown,
  locate: (place: Place) => Stop,
  place: Place,
): Outcome {
  let mistake: string | undefined;
  if (typeof validator === 'function') {
    const answer = validator(value);
    mistake = mistakeOfGuard(answer, value);
    if (!mistake)
      return answer ? { value } : { issues: [{ message: 'Refused by the type guard' }] };
  } else {
    const outcome = validator.validate(value);
    if (!abandonIfThenable(outcome)) return outcome as Outcome;
    // When a schema throws, zod runs it again asynchronously.
    mistake = 'schema is asynchronous or threw';
  }
  throw new TypeError(`Cannot check ${pathName(locate(place).keys)}: the ${mistake}`);
}

/** Gives the check's complaints, or else puts its output in the place of the stop's value. */
export function applyCheck(
  validator: Validator | undefined,
  stop: Stop,
): readonly Issue[] | undefined {
  if (!validator || !isPresent(stop.found)) return undefined;
  const outcome = validate(validator, stop.found, fromRoot, stop);
  if (outcome.issues) return outcome.issues;
  stop.container = stop.found;
  stop.found = outcome.value;
  stop.isMapped = true;
  return undefined;
}
