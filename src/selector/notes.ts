// On bad data a selector reads twice: quickly, and then in full to explain. If a check that holds another
// such read were asked both times, the work would double at each level of a tree. So its answer is noted,
// and so is an error that zod threw. Every other check is asked again.
import type { Recall, Validator } from '../check/check.js';
import type { Outcome } from '../check/check.types.js';

/** If this goes up during a check, a selector inside that check has read in full. It is never reset. */
export const fullReads = { count: 0 };

/** By the check's turn in the read, and not by its value, which a getter may make anew each time. */
export type Notes = ({ validator: Validator; answer: unknown } | undefined)[];

/** Gives the count of full reads. A plain outcome is copied, since a schema may fill in the same one for each value. */
export function keepNote(notes: Notes, turn: number, validator: Validator, given: Outcome): number {
  const isPlain =
    typeof validator !== 'function' && Object.getPrototypeOf(given) === Object.prototype;
  const answer = isPlain
    ? Object.defineProperties({}, Object.getOwnPropertyDescriptors(given))
    : given;
  notes[turn] = { validator, answer };
  return fullReads.count;
}

/** The second read comes to the same checks in the same order. */
export function recallFrom(notes: Notes): Recall {
  let turn = 0;
  return (validator) => {
    const noted = notes[turn++];
    if (noted?.validator !== validator) return validator;
    const repeat = (): Outcome => noted.answer as Outcome;
    return typeof validator === 'function' ? repeat : { validate: repeat };
  };
}
