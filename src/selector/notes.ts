// On bad data a selector reads twice: first the quick read, then the full read. So each check would run
// twice. In a tree, a check is itself a selector that reads twice, and the work would double at each level.
// To prevent that, the quick read notes the answer of any check inside which a full read happened, and the
// full read reuses it. An error that zod threw is noted too. Every other check simply runs again.
import type { Recall, Validator } from '../check/check.js';
import type { Outcome } from '../check/check.types.js';

/**
 * Counts the full reads of all selectors. If it goes up while a check runs, a selector inside that check did
 * one.
 */
export const fullReads = { count: 0 };

/**
 * The index is the check's turn: 0 for the first check that ran, 1 for the next, and so on. The checked value
 * would not do as a key, since a getter may give a new object each time.
 */
export type Notes = ({ validator: Validator; answer: unknown } | undefined)[];

/** Notes an answer. It gives the count of full reads, which saves the generated code a statement. */
export function keepNote(
  notes: Notes,
  turn: number,
  validator: Validator,
  answer: unknown,
): number {
  // A schema may reuse one outcome object for all its calls, so it is copied, with any hidden keys. An
  // outcome with another prototype is kept as it is, since a copy would lose an `issues` that it inherits.
  const canCopy =
    typeof validator !== 'function' && Object.getPrototypeOf(answer) === Object.prototype;
  const noted = canCopy
    ? Object.defineProperties({}, Object.getOwnPropertyDescriptors(answer))
    : answer;
  notes[turn] = { validator, answer: noted };
  return fullReads.count;
}

/**
 * For the full read. It runs the same checks in the same order as the quick read did, and both run a check
 * only on a present value. So their turns match.
 */
export function recallFrom(notes: Notes): Recall {
  let turn = 0;
  return (validator) => {
    const noted = notes[turn++];
    if (noted?.validator !== validator) return validator;
    const repeat = (): Outcome => noted.answer as Outcome;
    return typeof validator === 'function' ? repeat : { validate: repeat };
  };
}
