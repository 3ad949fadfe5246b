import { hasOwn } from '../resolver/machinery.js';
import { printable } from '../syntax/format.js';
import { listing, summaryOf } from './aggregate.js';
import { countOf, keysOfIssue } from './complaints.js';
import { fullName } from './message.js';
import { type Miss, THROWN } from './path-error.js';

const MAX_COMPLAINTS = 5;

/** By its shape, since each build has a `PathError` class of its own. */
function isMiss(problem: Record<PropertyKey, unknown>): boolean {
  return (problem.name === 'PathError' || problem.ok === false) && Array.isArray(problem.at);
}

/** A check's complaints say more than the message does, so they take its place. */
function formatMiss({ message, at, issues = [] }: Miss): string {
  const nameOf = (keys: PropertyKey[]): string => fullName([...at, ...keys]);
  // Not `map`: a schema may give a subclass of Array.
  const lines = Array.from(
    issues.slice(0, MAX_COMPLAINTS),
    (issue) => `Cannot read ${nameOf(keysOfIssue(issue))}: ${printable(String(issue.message))}`,
  );
  const rest = countOf(issues.slice(MAX_COMPLAINTS));
  if (rest > 0) lines.push(`  and ${rest} more in ${nameOf([])}`);
  return lines.join('\n') || message;
}

function formatOne(problem: unknown): string {
  if (Object(problem) !== problem) return String(problem);
  const error = problem as Record<PropertyKey, unknown>;
  if (isMiss(error)) return formatMiss(problem as Miss);
  if (hasOwn(error, THROWN)) {
    const lines = formatError(error[THROWN]).split('\n');
    return [error.message, ...lines.map((line) => printable(line))].join('\n  ');
  }
  // `String` would run the object's own code, and throws if it has no prototype.
  return typeof error.message === 'string' ? error.message : Object.prototype.toString.call(error);
}

/**
 * Turns an error of surepath, or a miss of `lookup`, into text for a person, with a line for each problem.
 * It shows what a check complained of, so it can quote values. Any other error gives its message.
 *
 * @example
 * const isNumber = (value: unknown): value is number => typeof value === 'number';
 * formatError(lookup({ port: 'x' }, 'port', isNumber)); // => 'Cannot read port: Refused by the type guard'
 */
export function formatError(problem: unknown): string {
  const error = problem as AggregateError;
  const summary = summaryOf(error);
  // The caller may have changed `errors`, so it can hold anything.
  return (summary && listing(error.errors, summary, formatOne)) || formatOne(problem);
}
