// Problems as the issues of a Standard Schema. Some tools show an issue below a path of their own, and
// others with no path at all. So a message names its own key, and not its whole path.

import { type Complaint, keysInside, keysOfIssue, STANDS_FOR } from '../miss/complaints.js';
import { diagnose, type Problem } from '../miss/explain.js';
import { flatKeyHint } from '../miss/flat-key.js';
import { hintsFor, keyName, pathName } from '../miss/message.js';
import type { KeysReadAt } from '../miss/near-key.js';
import type { Issue } from '../miss/path-error.js';
import { MAX_PROBLEMS, type Problems } from '../miss/problems.js';
import { fromRoot, isAbsent, isObject, type Stop } from '../resolver/walk.js';
import { keyText } from '../syntax/format.js';
import { toInteger } from '../syntax/key.js';
import type { Selector } from './selector.types.js';
import type { Stray } from './strict.js';

type PlainIssue = NonNullable<
  ReturnType<Selector<unknown>['~standard']['validate']>['issues']
>[number];

/** Marks the issues of a selector, in either build. */
const OF_SELECTOR = Symbol.for('surepath.issuesOfSelector');

// Each level of a tree copies the paths from below, so long ones are listed only up to a total of keys.
const LONG_PATH = 32;
const MAX_LISTED_KEYS = 20_000;

/** The last key of a path, as the subject of a sentence. */
function subjectOf(path: readonly PropertyKey[]): string {
  const key = path[path.length - 1];
  if (key === undefined) return 'the value';
  return typeof key === 'number' ? `item ${key}` : keyName(key);
}

function faultOf(problem: Problem | Stray, path: PropertyKey[], keysReadAt: KeysReadAt): string {
  if ('hint' in problem) return `is not a known key${problem.hint}`;
  if (!isAbsent(problem.stop)) return diagnose(problem, keysReadAt).fault;
  const { container } = problem.stop;
  const [parent, key] = [path.slice(0, -1), path[path.length - 1] as PropertyKey];
  const isList = Array.isArray(container);
  if (!isObject(container) || (isList && typeof toInteger(keyText(key)) === 'number')) {
    return `is missing, since ${subjectOf(parent)} ${diagnose(problem, keysReadAt).fault}`;
  }
  const cause = isList ? `, since ${subjectOf(parent)} is an array` : '';
  return `is missing${cause}${hintsFor(container, key, keysReadAt(parent))}${flatKeyHint(problem.stop, keysReadAt)}`;
}

/** The problem's stop must start at the root. */
function issueOf(problem: Problem, keysReadAt: KeysReadAt): PlainIssue {
  const path = problem.stop.keys.slice(0, problem.stop.taken);
  const paths = (problem.others ?? []).map((stop) => fromRoot(stop).keys);
  const others = paths.filter((other) => other.length > 0).map(pathName);
  const tried = others.length > 0 ? `, and there is no value at ${others.join(' or ')}` : '';
  const text = `${subjectOf(path)} ${faultOf(problem, path, keysReadAt)}${tried}`;
  return { message: text.charAt(0).toUpperCase() + text.slice(1), path };
}

/** A selector's paths are right as they are, even past a primitive. Those of other checks may not be. */
function placed(complaint: Issue, { keys, found }: Stop, isOfSelector: boolean): PlainIssue {
  const inside =
    isOfSelector && isObject(found) ? keysOfIssue(complaint) : keysInside(found, complaint);
  return { message: String(complaint.message), path: keys.concat(inside) };
}

/** The fields of a `null` item all have the same issue. Paths in a tree start alike, so their ends come first. */
function isRepeat({ message, path }: PlainIssue, earlier: PlainIssue): boolean {
  if (path.length !== earlier.path.length) return false;
  let index = path.length - 1;
  while (index >= 0 && path[index] === earlier.path[index]) index--;
  return index < 0 && message === earlier.message;
}

/** Equal paths get the same number. A name counts only by its length, since a name can be very long. */
function hashOf(path: readonly PropertyKey[]): number {
  let hash = 0;
  for (const key of path)
    hash = (hash * 1021 + (typeof key === 'number' ? key : keyText(key).length)) | 0;
  return hash;
}

/** Gives a test that is true only the first time that it is given an issue. */
function firstTimes(): (issue: PlainIssue) => boolean {
  const seen = new Map<number, PlainIssue[]>();
  return (issue) => {
    const hash = hashOf(issue.path);
    const alike = seen.get(hash) ?? [];
    if (alike.some((earlier) => isRepeat(issue, earlier))) return false;
    alike.push(issue);
    seen.set(hash, alike);
    return true;
  };
}

export function issuesOf({ kept, count }: Problems, keysReadAt: KeysReadAt): PlainIssue[] {
  const issues: PlainIssue[] = [];
  const isNew = firstTimes();
  let [rest, keys] = [count - kept.length, 0];
  for (const problem of kept) {
    const stop = fromRoot(problem.stop);
    const complaints: readonly Complaint[] =
      typeof problem.refusal === 'object' ? problem.refusal : [];
    const issueFor = (complaint: Complaint | undefined): PlainIssue =>
      complaint
        ? placed(complaint, stop, OF_SELECTOR in complaints)
        : issueOf({ ...problem, stop }, keysReadAt);
    for (const complaint of complaints.length > 0 ? complaints : [undefined]) {
      const standsFor = complaint?.[STANDS_FOR];
      const issue = !standsFor && issues.length < MAX_PROBLEMS && issueFor(complaint);
      if (!issue || (issue.path.length > LONG_PATH && keys >= MAX_LISTED_KEYS)) {
        rest += standsFor ?? 1;
      } else if (isNew(issue)) {
        issues.push(issue);
        keys += issue.path.length;
      }
    }
  }

  if (rest > 0) {
    const summary = { message: `And ${rest} more problem${rest === 1 ? '' : 's'}`, path: [] };
    issues.push(Object.defineProperty(summary, STANDS_FOR, { value: rest }));
  }
  return Object.defineProperty(issues, OF_SELECTOR, { value: true });
}
