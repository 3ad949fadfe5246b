// The generated code for one check. It mirrors `checkAndUpdateStop` in check/check.ts, and `ZodValidator.validate`.
// Keep this code short: it is repeated for each field, and the engine does not optimise a long function.
import type { Validator } from '../check/check.js';
import { ZodValidator } from '../check/zod.js';

/**
 * Code that runs a check on the variable named `value`, and puts the check's output in that variable.
 * If the check refuses, the code returns from the generated function. `nameOf` gives the name under which
 * the code can reach an object. The variables `answer`, `seen` and `turn` are declared in `generateFields`.
 */
export function checkSource(
  validator: Validator,
  value: string,
  nameOf: (object: unknown) => string,
): string {
  const validatorName = nameOf(validator);
  const note = (answer: string): string =>
    `seen = keepNote(notes, turn, ${validatorName}, ${answer});`;
  // The count has changed if a selector inside this check did a full read. notes.ts says why that matters.
  const noteIfNested = (answer: string): string => `if (fullReads.count !== seen) ${note(answer)}`;

  if (typeof validator === 'function') {
    return `answer = ${validatorName}(${value});
      ${noteIfNested('answer')}
      if (answer !== true && (!answer || mistakeOfGuard(answer, ${value}))) return;`;
  }
  if (validator instanceof ZodValidator) {
    // `safeParse` is called here, and not through `validate`, so that the engine can optimise each call for
    // its schema.
    return `try {
      answer = ${nameOf(validator.schema)}.safeParse(${value});
      ${noteIfNested(`${validatorName}.answerOf(answer)`)}
    } catch (thrown) { ${note(`${validatorName}.answerOfThrow(thrown)`)} return; }
    if (!answer.success) return;
    ${value} = answer.data;`;
  }
  return `answer = ${validatorName}.validate(${value});
    ${noteIfNested('answer')}
    if ((answer.then !== undefined && abandonIfThenable(answer)) || answer.issues) return;
    ${value} = answer.value;`;
}
