import { formatPath, printable } from '../syntax/format.js';
import { placeOf } from './message.js';
import type { Miss } from './path-error.js';
import { listing, PROBLEM_COUNT } from './problems.js';

/** By its shape, since each build has a `PathError` class of its own. */
function isMiss(problem: Record<PropertyKey, unknown>): boolean {
  return (problem.name === 'PathError' || problem.ok === false) && Array.isArray(problem.at);
}

function formatMiss({ message, at, issues = [] }: Miss): string {
  let text = message;
  for (const issue of issues) {
    const place = formatPath(placeOf(at, issue)) || 'the root';
    text += `\n  ${place}: ${printable(String(issue.message))}`;
  }
  return text;
}

/**
 * A text for a terminal, with a line for each problem and for each of a check's own complaints.
 * Unlike a message, it can quote values. Any other error gives its message.
 *
 * @example
 * const isNumber = (value: unknown): value is number => typeof value === 'number';
 * const text = formatError(lookup({ port: 'x' }, 'port', isNumber));
 * text.split('\n'); // => ['Cannot read port: port is invalid', '  port: Refused by the type guard']
 */
export function formatError(problem: unknown): string {
  if (Object(problem) !== problem) return String(problem);
  const error = problem as Record<PropertyKey, unknown>;
  const count = error[Symbol.for(PROBLEM_COUNT)];
  if (typeof count === 'number') return listing((error.errors as Miss[]).map(formatMiss), count);
  if (isMiss(error)) return formatMiss(problem as Miss);
  // `String` would run the object's own code, and throws if it has no prototype.
  return typeof error.message === 'string' ? error.message : Object.prototype.toString.call(error);
}
