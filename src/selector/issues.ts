// Turns problems into the issues that a selector gives as a Standard Schema. A check's issue keeps its
// message. One that we word starts with the last key of its path, as in `"login" is missing`. The whole path
// would be wrong once an outer schema puts the issue under a longer one, and no key at all would be unclear
// in tools that show only the message.

import { isObject } from '../helpers/objects.js';
import { type CountedIssue, keysInside, keysOfIssue, STANDS_FOR } from '../miss/check-issues.js';
import { diagnose, type Problem } from '../miss/explain.js';
import { flatKeyHint } from '../miss/flat-key.js';
import { hintsForAbsentKey, keyName, pathName } from '../miss/message.js';
import type { KeysReadAt } from '../miss/near-key.js';
import type { Issue } from '../miss/path-error.js';
import { MAX_PROBLEMS, type Problems } from '../miss/problems.js';
import { fromRoot, isAbsent, type Stop } from '../resolver/walk.js';
import { keyText } from '../syntax/format.js';
import { integerOrText } from '../syntax/key.js';
import type { Selector } from './selector.types.js';
import type { Stray } from './strict.js';

type PlainIssue = NonNullable<
  ReturnType<Selector<unknown>['~standard']['validate']>['issues']
>[number];

/**
 * Marks an array of issues that a selector gave. With `Symbol.for`, all copies of surepath share the mark.
 */
const OF_SELECTOR = Symbol.for('surepath.issuesOfSelector');

// In a tree, each level copies the paths of all the issues below it, which is costly if they are many and
// long. So once the listed paths add up to `MAX_LISTED_KEYS`, an issue with over `LONG_PATH` keys is only
// counted.
const LONG_PATH = 32;
const MAX_LISTED_KEYS = 20_000;

/** The last key of a path, as the subject of a sentence. */
function subjectOf(path: readonly PropertyKey[]): string {
  const key = path[path.length - 1];
  if (key === undefined) return 'the value';
  return typeof key === 'number' ? `item ${key}` : keyName(key);
}

/** The rest of the sentence, such as `is null`. */
function faultOf(problem: Problem | Stray, path: PropertyKey[], keysReadAt: KeysReadAt): string {
  if ('hint' in problem) return `is not a known key${problem.hint}`;
  if (!isAbsent(problem.stop)) return diagnose(problem, keysReadAt).fault;
  const { container } = problem.stop;
  const [parent, key] = [path.slice(0, -1), path[path.length - 1] as PropertyKey];
  const isArray = Array.isArray(container);
  if (!isObject(container) || (isArray && typeof integerOrText(keyText(key)) === 'number')) {
    return `is missing, since ${subjectOf(parent)} ${diagnose(problem, keysReadAt).fault}`;
  }
  const cause = isArray ? `, since ${subjectOf(parent)} is an array` : '';
  return `is missing${cause}${hintsForAbsentKey(container, key, keysReadAt(parent))}${flatKeyHint(problem.stop, keysReadAt)}`;
}

/** The issue for a problem that no check explained. The problem's stop must have been through `fromRoot`. */
function issueOf(problem: Problem, keysReadAt: KeysReadAt): PlainIssue {
  const path = problem.stop.keys.slice(0, problem.stop.taken);
  const paths = (problem.others ?? []).map((stop) => fromRoot(stop).keys);
  const others = paths.filter((other) => other.length > 0).map(pathName);
  const tried = others.length > 0 ? `, and there is no value at ${others.join(' or ')}` : '';
  const text = `${subjectOf(path)} ${faultOf(problem, path, keysReadAt)}${tried}`;
  return { message: text.charAt(0).toUpperCase() + text.slice(1), path };
}

/**
 * A check's issue, with the path of the checked value in front of its own. A schema that parses a string can
 * give a path into that string's content, which may be secret, so `keysInside` cuts the path off there. An
 * inner selector never does that, so its path is kept whole.
 */
function withWholePath(issue: Issue, { keys, found }: Stop, isOfSelector: boolean): PlainIssue {
  const inside = isOfSelector && isObject(found) ? keysOfIssue(issue) : keysInside(found, issue);
  return { message: String(issue.message), path: keys.concat(inside) };
}

/** Compares the paths from their ends, since in a tree they share a long start. */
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

/**
 * Gives a test for whether an issue is new, and not equal to one that the test was given before.
 * Repeats are common: every field of a `null` item gives the same issue.
 */
function testForNewIssues(): (issue: PlainIssue) => boolean {
  const firstByEnding = new Map<number, PlainIssue>();
  const othersByHash = new Map<number, PlainIssue[]>();
  return (issue) => {
    // A long path is slow to hash. So that is done only if an earlier path has the same length and last key.
    if (issue.path.length > LONG_PATH) {
      const ending = hashOf([issue.path.length, ...issue.path.slice(-1)]);
      const first = firstByEnding.get(ending);
      if (!first) {
        firstByEnding.set(ending, issue);
        return true;
      }
      if (isRepeat(issue, first)) return false;
    }
    const hash = hashOf(issue.path);
    const alike = othersByHash.get(hash) ?? [];
    if (alike.some((earlier) => isRepeat(issue, earlier))) return false;
    alike.push(issue);
    othersByHash.set(hash, alike);
    return true;
  };
}

export function issuesOf({ kept, count }: Problems, keysReadAt: KeysReadAt): PlainIssue[] {
  const issues: PlainIssue[] = [];
  const isNew = testForNewIssues();
  let unlisted = count - kept.length;
  let listedKeys = 0;

  /** `make` is called only if there is room, since an issue is slow to make. */
  function listOrCount(make: () => PlainIssue): void {
    const issue = issues.length < MAX_PROBLEMS && make();
    if (!issue || (issue.path.length > LONG_PATH && listedKeys >= MAX_LISTED_KEYS)) {
      unlisted++;
    } else if (isNew(issue)) {
      issues.push(issue);
      listedKeys += issue.path.length;
    }
  }

  for (const problem of kept) {
    const stop = fromRoot(problem.stop);
    const ofCheck: readonly CountedIssue[] =
      typeof problem.refusal === 'object' ? problem.refusal : [];
    // If no check gave an issue, the loop still runs once, and we word the issue ourselves.
    for (const issue of ofCheck.length > 0 ? ofCheck : [undefined]) {
      // An inner selector's `And 40 more problems` is added to our own count.
      const standsFor = issue?.[STANDS_FOR];
      if (standsFor) unlisted += standsFor;
      else if (issue) listOrCount(() => withWholePath(issue, stop, OF_SELECTOR in ofCheck));
      else listOrCount(() => issueOf({ ...problem, stop }, keysReadAt));
    }
  }

  if (unlisted > 0) {
    const last = { message: `And ${unlisted} more problem${unlisted === 1 ? '' : 's'}`, path: [] };
    issues.push(Object.defineProperty(last, STANDS_FOR, { value: unlisted }));
  }
  return Object.defineProperty(issues, OF_SELECTOR, { value: true });
}
