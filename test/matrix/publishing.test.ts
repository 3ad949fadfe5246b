import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import {
  cloneInto,
  expectToWorkAlone,
  installedProject,
  installInto,
  temporaryFolder,
} from '../support/install.js';
import { ROOT, run } from '../support/project.js';
import { requireHistory } from './release.js';

const workspace = temporaryFolder();
const installed = installedProject();

test('the packed package works', () => expectToWorkAlone(installed.project));

test('an install from git builds itself, and works', () => {
  const [clone, project] = [join(workspace, 'clone'), join(workspace, 'project')];
  cloneInto(clone);
  installInto(project, `git+${pathToFileURL(clone)}`);
  expectToWorkAlone(project);
});

test('a clone without the history is told to fetch it', () => {
  const clone = join(workspace, 'without-history');
  cloneInto(clone);
  requireHistory('HEAD', clone);
  expect(() => requireHistory(undefined, clone)).toThrow('run `git fetch --unshallow`');
});

test('publint and arethetypeswrong find nothing', () => {
  const tool = (name, ...args) => run(join(ROOT, 'node_modules/.bin', name), args);
  expect(tool('publint', '--strict', installed.tarball)).toContain('All good');
  expect(tool('attw', installed.tarball)).toContain('No problems found');
});
