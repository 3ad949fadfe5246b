// Runs the same cases on the build and on the last release. `RELEASE=<commit>` names another release.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { temporaryFolder } from '../support/install.js';
import { ROOT } from '../support/project.js';
import { CASES, resultOf } from './behaviour/cases.js';
import { DIFFERENCES } from './behaviour/differences.js';
import { releaseIn } from './release.js';

const folder = temporaryFolder();
const changes = [];

async function copyIn(root) {
  const load = (entry) => import(join(root, `dist/esm/${entry}.js`));
  const { default: lodashGet } = await load('lodash');
  return { ...(await load('index')), ...(await load('compile')), lodashGet };
}

beforeAll(async () => {
  const [build, release] = [
    await copyIn(ROOT),
    await copyIn(releaseIn(folder, process.env.RELEASE)),
  ];
  const { stackTraceLimit } = Error;
  // A stack names the copy's folder, and takes most of the time.
  Error.stackTraceLimit = 0;
  try {
    for (const each of CASES) {
      const [was, now] = [release, build].map((own) => resultOf(each, own, release));
      if (was !== now) changes.push({ name: each.name, was, now });
    }
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
});

const differenceOf = (change) =>
  DIFFERENCES.find(
    ({ inputs, was, now }) =>
      inputs.test(change.name) && was.test(change.was) && now.test(change.now),
  );

test(`${CASES.length} cases do what they did in the release, but for the named differences`, () => {
  const unnamed = changes.filter((change) => !differenceOf(change));
  expect(unnamed.slice(0, 5), `${unnamed.length} cases differ`).toEqual([]);
});

test('each difference covers as many cases as it says, and is in the upgrade note', () => {
  const page = readFileSync(join(ROOT, 'docs/upgrading.md'), 'utf8');
  for (const difference of DIFFERENCES) {
    const covered = changes.filter((change) => differenceOf(change) === difference);
    expect.soft(covered.length, difference.note).toBe(difference.count);
    expect.soft(page).toContain(difference.note);
  }
});
