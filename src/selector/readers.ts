// The two ways in which a selector reads: quickly where the data is good, and in full where it is not.
import type { Validator } from '../check/check.js';
import type { Reader } from '../codegen/generate.js';
import { noProblems, type Problems, report } from '../miss/problems.js';
import { walk } from '../resolver/walk.js';
import type { Place } from '../select/places.js';
import type { Plan } from '../select/plan.js';
import { readField } from '../select/read.js';
import { generateFields } from './generate-fields.js';
import { refusalOfKind } from './kinds.js';
import type { Strict } from './strict.js';

/** The value counts only if there are no problems. */
export interface Reading {
  value: unknown;
  problems: Problems;
}

export interface Readers {
  /** Gives the result, or `undefined` if the data may have a problem. */
  quickly: Reader | undefined;
  /** Reads as `select` does. */
  inFull: (data: unknown) => Reading;
}

/** Generated code calls these in place of a selector that is a check, which then keeps its speed. */
export const quickReaders = new WeakMap<Validator, Reader | undefined>();

function quickReader(root: Plan, strict: Strict | undefined): Reader | undefined {
  const generated = generateFields(root, (validator) => quickReaders.get(validator));
  if (!generated || !strict) return generated;
  return (data) => {
    const [result, problems] = [generated(data), noProblems()];
    if (result) strict.inspect(data, problems);
    return problems.count === 0 ? result : undefined;
  };
}

export function readersOf(root: Plan, place: Place, strict: Strict | undefined): Readers {
  function inFull(data: unknown): Reading {
    const [stop, problems] = [walk(data, []), noProblems()];
    // A forgotten `await` would give every fallback.
    const refusal = data instanceof Promise && refusalOfKind(place, data);
    const value = refusal ? report(problems, { stop, refusal }) : readField(root, stop, problems);
    strict?.inspect(data, problems);
    return { value, problems };
  }
  return { quickly: quickReader(root, strict), inFull };
}
