// Builds the last release from the git history.
import { spawnSync } from 'node:child_process';
import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from '../support/npm.js';
import { ROOT, run } from '../support/project.js';

/** Version 1.2.0. */
const COMMIT = 'e795f4b';

/** The functions that the build has and the release lacks. */
export const NEW_EXPORTS = [];

export function requireHistory(commit = COMMIT, clone = ROOT) {
  if (spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: clone }).status === 0)
    return;
  throw new Error(
    `This test builds the last release from the commit ${commit}, which is not in this folder's git history. ` +
      'In a shallow clone, run `git fetch --unshallow`. In a copy without .git, clone the repository instead.',
  );
}

export function releaseIn(folder, commit = COMMIT) {
  if (existsSync(join(folder, 'dist'))) return folder;
  requireHistory(commit);
  run('git', ['archive', '--output', join(folder, 'release.tar'), commit]);
  run('tar', ['--extract', '--file', 'release.tar'], folder);
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  npm(['run', 'build'], folder);
  return folder;
}
