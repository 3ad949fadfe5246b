// Collects the problems of one read of many fields.
import { fromRoot, type Stop } from '../resolver/walk.js';
import { formatPath } from '../syntax/format.js';
import { spellingOf } from '../syntax/key.js';
import type { Problem } from './explain.js';

/**
 * A list can be of any length, and making an error is slow. So past this number, its problems are only
 * counted.
 */
export const MAX_PROBLEMS = 1000;

export interface Problems {
  /** The problems that will be explained. */
  kept: Problem[];
  /** How many problems there are, kept or not. */
  count: number;
  /** Whether further problems are only counted. */
  isOnlyCounting: boolean;
  /**
   * How many lists the read is now inside of. The limit is reached only in a list: elsewhere each field has
   * at most one problem.
   */
  openLists: number;
}

export function noProblems(): Problems {
  return { kept: [], count: 0, isOnlyCounting: false, openLists: 0 };
}

export function addProblem(problems: Problems, problem: Problem): void {
  problems.count++;
  if (problems.isOnlyCounting) return;
  problems.kept.push(problem);
  problems.isOnlyCounting = problems.openLists > 0 && problems.count >= MAX_PROBLEMS;
}

/**
 * The path at which a walk stopped, as text that can be compared. The keys `1` and `'1'` give the same text.
 */
export function locationOf(stop: Stop): string {
  const { keys, taken } = fromRoot(stop);
  return formatPath(keys.slice(0, taken).map(spellingOf));
}

/**
 * A text that is equal for problems with the same cause. For example, all the fields of a `null` item miss at
 * that item. It is `undefined` for a check's refusal, which is never grouped with another.
 */
export function causeOf({ stop, refusal, others = [] }: Problem): string | undefined {
  if (typeof refusal === 'object') return undefined;
  return [refusal, ...new Set([stop, ...others].map(locationOf))].join('\n');
}
