// Many problems in one error.
import type { Stop } from '../resolver/walk.js';
import { errorAt, type Refusal } from './explain.js';
import type { PathError } from './path-error.js';

const MAX_LINES = 20;
/** Data decides how long a list is, and an error costs far more than a read. */
const MAX_ERRORS = 1000;

/** The key of an error's count of problems. Registered, so that both builds know each other's. */
export const PROBLEM_COUNT = 'surepath.problemCount';

export interface Problems {
  errors: PathError[];
  /** It goes on after `errors` is full. */
  count: number;
  isFull: boolean;
  /** How many lists the reader is inside of. */
  openLists: number;
}

export function noProblems(): Problems {
  return { errors: [], count: 0, isFull: false, openLists: 0 };
}

export function report(
  problems: Problems,
  stop: Stop,
  refusal?: Refusal,
  others?: readonly Stop[],
): void {
  problems.count++;
  if (problems.isFull) return;
  problems.errors.push(errorAt(stop, refusal, others));
  problems.isFull = problems.openLists > 0 && problems.count >= MAX_ERRORS;
}

/** A text for each error, and then a count of the problems that are left out. */
export function listing(texts: string[], count: number): string {
  const rest = count - texts.length;
  return (rest > 0 ? [...texts, `and ${rest} more`] : texts).join('\n');
}

export function aggregate({ errors, count }: Problems): AggregateError {
  const lines = errors.slice(0, MAX_LINES).map((error) => error.message);
  const error = new AggregateError(errors, listing(lines, count));
  return Object.defineProperty(error, Symbol.for(PROBLEM_COUNT), { value: count });
}
