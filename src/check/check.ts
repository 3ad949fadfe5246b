// Applies a schema or a type guard, for every operation that takes one.
// For speed, nothing here builds a text, a closure or a copy of the data unless the check fails.
import { pathName } from '../miss/message.js';
import { type Issue, withThrown } from '../miss/path-error.js';
import { fromRoot, isPresent, type Stop } from '../resolver/walk.js';
import type { Check, Outcome } from './check.types.js';
import { isZod, type ZodAnswer, ZodValidator } from './zod.js';

type StandardSchema = Extract<Check<unknown>, { '~standard': unknown }>;

/** The part of a check that is run: a type guard, or an object with a `validate` method. */
export type Validator = StandardSchema['~standard'] | ((value: unknown) => unknown);

/** Gives the validator, or a stand-in that repeats its earlier answer. See selector/notes.ts. */
export type Recall = (validator: Validator) => Validator;

function isSchema(check: unknown): check is StandardSchema {
  return (check as Partial<StandardSchema> | undefined)?.['~standard'] !== undefined;
}

/**
 * Gives `undefined` if the argument is not a check. Call it before reading any data, so that a bad check
 * is reported even if the path misses and the check would never run.
 */
export function validatorOf(check: unknown): Validator | undefined {
  // Some schemas are functions too, so the test for a schema comes before the test for a guard.
  if (!isSchema(check)) return typeof check === 'function' ? (check as Validator) : undefined;
  const standard = check['~standard'];
  if (typeof standard?.validate !== 'function') return undefined;
  if (isZod(check, standard.vendor)) return new ZodValidator(check);
  // `~standard` may itself be a function. It is then wrapped in an object, or it would be run as a guard.
  return typeof standard === 'function' ? Object.create(standard) : standard;
}

export function throwNotACheck(where: string): never {
  throw new TypeError(`Expected a Standard Schema or a type guard ${where}`);
}

/**
 * For the third argument of `lookup` and `getOrThrow`. A number is ignored, since `map` passes an index
 * there.
 */
export function optionalValidator(check: unknown): Validator | undefined {
  if (check === undefined || typeof check === 'number') return undefined;
  return validatorOf(check) ?? throwNotACheck('after the path');
}

/** Tells whether a check answered with a promise, and if so, silences that promise. */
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
  // Someone who writes `z.number` for `z.number()` passes a function that gives a schema.
  // A schema is truthy, so that "guard" would accept every value.
  const isMaker = answer !== value && isSchema(answer);
  return isMaker ? 'type guard gave a schema: call it to make the check' : undefined;
}

/**
 * Turns a check's answer into an outcome. It throws a `TypeError` if the check was asynchronous, if a zod
 * schema threw, or if a guard gave a schema. Only that error needs the path, so only then is
 * `stopAt(position)` called. The caller passes the function and its argument separately, since making a
 * closure for each check would be slow.
 */
export function outcomeOf<Position>(
  validator: Validator,
  value: unknown,
  answer: unknown,
  stopAt: (position: Position) => Pick<Stop, 'keys'>,
  position: Position,
): Outcome {
  let mistake: string | undefined;
  let thrown: [unknown] | undefined;
  if (typeof validator === 'function') {
    mistake = mistakeOfGuard(answer, value);
    if (!mistake)
      return answer ? { value } : { issues: [{ message: 'Refused by the type guard' }] };
  } else {
    thrown = (answer as ZodAnswer | undefined)?.zodThrew;
    if (!thrown && !abandonIfThenable(answer)) return answer as Outcome;
    mistake = 'schema is asynchronous or threw';
  }
  const error = new TypeError(`Cannot check ${pathName(stopAt(position).keys)}: the ${mistake}`);
  throw thrown ? withThrown(error, thrown[0]) : error;
}

/**
 * The same validator, but it may refuse without listing issues. That is quicker when nobody will read
 * them.
 */
function withoutIssues(validator: Validator): Validator {
  return validator instanceof ZodValidator ? new ZodValidator(validator.schema, false) : validator;
}

/**
 * Runs a check on the value at a stop. If the check refuses, this gives its issues. Otherwise it changes the
 * stop, so that `found` is the check's output. Only `select` and selectors pass a `reading`.
 */
export function checkAndUpdateStop(
  given: Validator | undefined,
  stop: Stop,
  reading?: { recall?: Recall; isOnlyCounting: boolean },
): readonly Issue[] | undefined {
  const value = stop.found;
  if (!given || !isPresent(value)) return undefined;
  let validator = reading?.recall?.(given) ?? given;
  if (reading?.isOnlyCounting) validator = withoutIssues(validator);
  // Inlined on purpose: a helper would add a stack frame for each level of a tree, so fewer levels would fit.
  const answer = typeof validator === 'function' ? validator(value) : validator.validate(value);
  const outcome = outcomeOf(validator, value, answer, fromRoot, stop);
  if (outcome.issues) return outcome.issues;
  stop.container = value;
  stop.found = outcome.value;
  stop.isMapped = true;
  return undefined;
}

const stopWith = (keys: Stop['keys']): Pick<Stop, 'keys'> => ({ keys });

/**
 * Runs a check for a caller that explains nothing, and so needs neither a stop nor issues. It gives the check's
 * output, or `undefined` on a miss or a refusal. The `keys` are for the error of a faulty check.
 */
export function outputIfAccepted(given: Validator, value: unknown, keys: Stop['keys']): unknown {
  if (!isPresent(value)) return undefined;
  const validator = withoutIssues(given);
  const answer = typeof validator === 'function' ? validator(value) : validator.validate(value);
  const outcome = outcomeOf(validator, value, answer, stopWith, keys);
  return outcome.issues ? undefined : outcome.value;
}
