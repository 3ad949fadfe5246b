import { hasOwn } from '../helpers/objects.js';
import { printable } from '../syntax/format.js';
import { listErrors, summaryOf } from './aggregate.js';
import { countOf, keysOfIssue } from './check-issues.js';
import { wholePathName } from './message.js';
import { type Miss, THROWN } from './path-error.js';

const MAX_ISSUES = 5;

/**
 * Characters that steer a terminal or reverse the text, but not tabs and line breaks. A `\r` alone is no line
 * break, and overwrites its line. Other invisible characters stay, since Arabic, Persian and emoji need them.
 */
const CONTROLS = /(?![\t\n]|\r\n)[\p{Cc}\p{Zl}\p{Zp}\u202d\u202e]/gu;

/** The text as one line: it has a `\u` code for each line break too. */
const asLine = (text: string): string => printable(printable(text, /[\n\r]/g), CONTROLS);

/**
 * True for a `PathError` or a failed `lookup`. `instanceof` would not do, since each copy of surepath has its
 * own class.
 */
function isMiss(failure: Record<PropertyKey, unknown>): boolean {
  return (failure.name === 'PathError' || failure.ok === false) && Array.isArray(failure.at);
}

/** A check's issues say more than the message does, so they are shown instead. Gives `''` if there are none. */
function formatIssues({ at, issues = [] }: Miss): string {
  const nameOf = (keys: readonly PropertyKey[]): string => wholePathName([...at, ...keys]);
  // A schema may give a subclass of Array, whose `map` would make another of that class. So this uses
  // `Array.from`.
  const lines = Array.from(
    issues.slice(0, MAX_ISSUES),
    (issue) => `Cannot read ${nameOf(keysOfIssue(issue))}: ${asLine(String(issue.message))}`,
  );
  const rest = countOf(issues.slice(MAX_ISSUES));
  if (rest > 0) lines.push(`  and ${rest} more in ${nameOf([])}`);
  return lines.join('\n');
}

function formatOne(failure: unknown): string {
  if (Object(failure) !== failure) return String(failure);
  const error = failure as Record<PropertyKey, unknown>;
  const issues = isMiss(error) && formatIssues(failure as Miss);
  if (issues) return issues;
  if (hasOwn(error, THROWN)) {
    const lines = formatError(error[THROWN]).split('\n');
    return [error.message, ...lines.map(asLine)].join('\n  ');
  }
  // `String` would run the object's own code, and throws if it has no prototype.
  return typeof error.message === 'string' ? error.message : Object.prototype.toString.call(error);
}

/**
 * Turns an error of surepath, or a failed `lookup`, into lines of text for a person. It shows the issues that
 * a check gave, so it can quote values. Any other error gives its message. Control characters are
 * escaped, but not tabs, or the marks that ordinary writing needs, such as joiners. Line breaks are kept in
 * another error's message, and escaped in an issue, so that each issue has one line.
 *
 * @example
 * const isNumber = (value: unknown): value is number => typeof value === 'number';
 * formatError(lookup({ port: 'x' }, 'port', isNumber)); // => 'Cannot read port: Refused by the type guard'
 */
export function formatError(problem: unknown): string {
  const error = problem as AggregateError;
  const summary = summaryOf(error);
  // The caller may have changed `errors`, so it can hold anything.
  const text = (summary && listErrors(error.errors, summary, formatOne)) || formatOne(problem);
  // Another error's message can quote a file, as that of `JSON.parse` does.
  return printable(text, CONTROLS);
}
