// The two ways in which a selector reads: quickly where the data is good, and in full where it is not.
import type { Reader } from '../codegen/generate.js';
import { noProblems, type Problems } from '../miss/problems.js';
import { walk } from '../resolver/walk.js';
import type { Plan } from '../select/plan.js';
import { readField } from '../select/read.js';
import type { Strictly } from './strict.js';

/** Gives the result, or `undefined` if the data has a problem. */
export function quickReader(generated: Reader, strictly: Strictly | undefined): Reader {
  if (!strictly) return generated;
  return (data) => {
    const [result, problems] = [generated(data), noProblems()];
    if (result) strictly(data, problems);
    return problems.count === 0 ? result : undefined;
  };
}

/** Reads as `select` does. The value counts only if there are no problems. */
export function readInFull(
  root: Plan,
  strictly: Strictly | undefined,
  data: unknown,
): { value: unknown; problems: Problems } {
  const problems = noProblems();
  let value: unknown;
  const read = (): void => {
    value = readField(root, walk(data, []), problems);
  };
  if (strictly) strictly(data, problems, read);
  else read();
  return { value, problems };
}
