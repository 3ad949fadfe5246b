// Applies a schema or a type guard, for every operation that takes one.
// On the way to a hit, nothing here builds a text, a closure or a copy of the data.
import { pathName } from '../miss/message.js';
import { type Issue, withThrown } from '../miss/path-error.js';
import { fromRoot, isPresent, type Stop } from '../resolver/walk.js';
import type { Check, Outcome } from './check.types.js';
import { type Answer, isZod, ZodValidator } from './zod.js';

type StandardSchema = Extract<Check<unknown>, { '~standard': unknown }>;

/** The part of a check that is run. */
export type Validator = StandardSchema['~standard'] | ((value: unknown) => unknown);

/** Gives a check, or a stand-in for it if its answer is known already. */
export type Recall = (validator: Validator) => Validator;

function isSchema(check: unknown): check is StandardSchema {
  return (check as Partial<StandardSchema> | undefined)?.['~standard'] !== undefined;
}

/** `undefined` for what is no check. Callers ask before they read, so that any data shows that. */
export function validatorOf(check: unknown): Validator | undefined {
  // Some schemas are functions too, so this is asked first.
  if (!isSchema(check)) return typeof check === 'function' ? (check as Validator) : undefined;
  const standard = check['~standard'];
  if (typeof standard?.validate !== 'function') return undefined;
  if (isZod(check, standard.vendor)) return new ZodValidator(check);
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

/** Throws for a check that gave no verdict. `locate(place)` is called only then. */
export function outcomeOf<Place>(
  validator: Validator,
  value: unknown,
  answer: unknown,
  locate: (place: Place) => Stop,
  place: Place,
): Outcome {
  let mistake: string | undefined;
  let thrown: [unknown] | undefined;
  if (typeof validator === 'function') {
    mistake = mistakeOfGuard(answer, value);
    if (!mistake)
      return answer ? { value } : { issues: [{ message: 'Refused by the type guard' }] };
  } else {
    thrown = (answer as Answer | undefined)?.zodThrew;
    if (!thrown && !abandonIfThenable(answer)) return answer as Outcome;
    mistake = 'schema is asynchronous or threw';
  }
  const error = new TypeError(`Cannot check ${pathName(locate(place).keys)}: the ${mistake}`);
  throw thrown ? withThrown(error, thrown[0]) : error;
}

/** The same check, for a problem that will only be counted. It may refuse without saying why. */
function withoutComplaints(validator: Validator): Validator {
  return validator instanceof ZodValidator ? new ZodValidator(validator.schema, false) : validator;
}

/** Gives the check's complaints, or else puts its output in the place of the stop's value. */
export function applyCheck(
  given: Validator | undefined,
  stop: Stop,
  read?: { recall?: Recall; isFull: boolean },
): readonly Issue[] | undefined {
  const value = stop.found;
  if (!given || !isPresent(value)) return undefined;
  let validator = read?.recall?.(given) ?? given;
  if (read?.isFull) validator = withoutComplaints(validator);
  // Asked here and not in a helper, since a tree needs every frame of the stack.
  const answer = typeof validator === 'function' ? validator(value) : validator.validate(value);
  const outcome = outcomeOf(validator, value, answer, fromRoot, stop);
  if (outcome.issues) return outcome.issues;
  stop.container = value;
  stop.found = outcome.value;
  stop.isMapped = true;
  return undefined;
}
