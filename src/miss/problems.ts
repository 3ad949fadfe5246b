// Collects the problems of one read of many fields.
import { fromRoot, type Stop } from '../resolver/walk.js';
import { formatPath } from '../syntax/format.js';
import { spellingOf } from '../syntax/key.js';
import type { Problem } from './explain.js';

/** Data decides how long a list is, and an error costs far more than a read. */
export const MAX_PROBLEMS = 1000;

export interface Problems {
  kept: Problem[];
  /** It goes on after `kept` is full. */
  count: number;
  isFull: boolean;
  /** How many lists the reader is inside of. Outside them the fields bound the problems, so all are kept. */
  openLists: number;
}

export function noProblems(): Problems {
  return { kept: [], count: 0, isFull: false, openLists: 0 };
}

export function report(problems: Problems, problem: Problem): void {
  problems.count++;
  if (problems.isFull) return;
  problems.kept.push(problem);
  problems.isFull = problems.openLists > 0 && problems.count >= MAX_PROBLEMS;
}

/** Where a walk stopped, as one text for each place. */
export function placeOfStop(stop: Stop): string {
  const { keys, taken } = fromRoot(stop);
  return formatPath(keys.slice(0, taken).map(spellingOf));
}

/**
 * The same for problems that stop at the same places for the same reason, as the fields of a `null` item
 * do. A check's complaints are its own, so they have no cause to share.
 */
export function causeOf({ stop, refusal, others = [] }: Problem): string | undefined {
  if (typeof refusal === 'object') return undefined;
  return [refusal, ...new Set([stop, ...others].map(placeOfStop))].join('\n');
}
