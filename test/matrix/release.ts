// Builds the last release from the git history.
import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from '../support/project.js';

/** Version 0.6. */
const COMMIT = '7260fc0';

export function releaseIn(folder, commit = COMMIT) {
  if (existsSync(join(folder, 'dist'))) return folder;
  run('git', ['archive', '--output', join(folder, 'release.tar'), commit]);
  run('tar', ['--extract', '--file', 'release.tar'], folder);
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  run('npm', ['run', 'build'], folder);
  return folder;
}
