import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cloneInto, installedProject, temporaryFolder } from '../support/install.js';
import { ROOT, run } from '../support/project.js';
import { requireHistory } from './release.js';

const workspace = temporaryFolder();
const installed = installedProject();

test('the package brings no other package, and holds only its build and its manual', () => {
  const namesIn = (folder) => readdirSync(join(installed.project, 'node_modules', folder)).sort();
  expect(namesIn('').filter((name) => !name.startsWith('.'))).toEqual(['surepath']);
  expect(namesIn('surepath').join(' ')).toBe(
    'LICENSE README.md compile dist docs lodash package.json',
  );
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
