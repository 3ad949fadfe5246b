// Problems as the issues of a Standard Schema. Whoever shows one puts its path first, perhaps below
// a path of their own, so a message does not name the place.
import { diagnose, type KeysReadAt, type Problem } from '../miss/explain.js';
import { keysInside } from '../miss/message.js';
import { MAX_PROBLEMS, type Problems } from '../miss/problems.js';
import { fromRoot } from '../resolver/walk.js';
import { formatPath } from '../syntax/format.js';
import type { Selector } from './selector.types.js';

type PlainIssue = NonNullable<
  ReturnType<Selector<unknown>['~standard']['validate']>['issues']
>[number];

function issueOf(problem: Problem, keysReadAt: KeysReadAt): PlainIssue {
  const { reason, at, fault } = diagnose(problem, keysReadAt);
  const others = (problem.others ?? [])
    .map((stop) => formatPath(fromRoot(stop).keys))
    .filter(Boolean);
  const tried = others.length > 0 ? `, and ${others.join(' and ')} missed too` : '';
  const subject = reason === 'missing' ? 'Missing: its parent' : 'The value';
  return { message: `${subject} ${fault}${tried}`, path: at };
}

function complaintsOf({ stop, refusal }: Problem): PlainIssue[] {
  if (typeof refusal !== 'object') return [];
  const { keys, found } = fromRoot(stop);
  return Array.from(refusal, (issue) => ({
    message: String(issue.message),
    path: [...keys, ...keysInside(found, issue)],
  }));
}

export function issuesOf({ kept, count }: Problems, keysReadAt: KeysReadAt): PlainIssue[] {
  const issues: PlainIssue[] = [];
  // The fields of a `null` item all have the same issue.
  const said = new Set<string>();
  let rest = count;
  for (const problem of kept) {
    if (issues.length >= MAX_PROBLEMS) break;
    rest--;
    const complaints = complaintsOf(problem);
    for (const issue of complaints.length > 0 ? complaints : [issueOf(problem, keysReadAt)]) {
      const text = `${formatPath(issue.path)}\n${issue.message}`;
      if (!said.has(text)) issues.push(issue);
      said.add(text);
    }
  }
  return rest > 0 ? [...issues, { message: `And ${rest} more problems`, path: [] }] : issues;
}
