// A clone under settings that other people have: `core.autocrlf=true` in git, and `ignore-scripts=true` in npm.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, inject, test } from 'vitest';
import { cloneInto, temporaryFolder } from '../support/install.js';
import { ROOT, run } from '../support/project.js';
import { MANAGERS, shellWith } from './managers.js';

const workspace = temporaryFolder();
const TARBALL = basename(inject('tarball'));
const PAGE = readFileSync(join(ROOT, 'docs/installing.md'), 'utf8');
const [PACK_WITH_SCRIPTS] = PAGE.match(/(?<=`)npm pack --ignore-scripts.*?(?=`)/);

/** Gives the clone's folder, and a function that runs a line of the shell there. */
function freshClone(label, name) {
  const home = join(workspace, `${label} ${name}`.replaceAll(' ', '-'));
  // Many people's folders have a space in their name.
  const [origin, folder] = [join(home, 'origin'), join(home, 'my clone')];
  cloneInto(origin);
  run('git', ['clone', '--quiet', '--config', 'core.autocrlf=true', origin, folder]);
  const settings = { npm_config_ignore_scripts: 'true' };
  const shell = shellWith({ ...MANAGERS[label], settings }, home);
  return { folder, follow: (line) => shell(line, folder) };
}

/** Its install script puts a binary in the place of this text file. */
const hasRunScriptOfEsbuild = (folder) =>
  !readFileSync(join(folder, 'node_modules/esbuild/bin/esbuild'), 'utf8').startsWith('#!');

test('git writes no CRLF', () => {
  const endings = freshClone('npm 11', 'endings').follow('git ls-files --eol');
  expect(endings).toMatch(/w\/lf .*src\/index\.ts/);
  expect(endings).not.toMatch(/w\/(crlf|mixed)/);
});

describe.each(['npm 11', 'npm 12'])('%s', (label) => {
  test('the example and the linter pass, and no script of a dependency runs', () => {
    const { folder, follow } = freshClone(label, 'example');
    expect(follow('npm run example')).toMatch(/get +10/);
    follow('npm run lint');
    expect(hasRunScriptOfEsbuild(folder)).toBe(false);
    expect(follow('git status --porcelain')).toBe('');
  });

  test("a plain npm pack leaves the code out, and the manual's command does not", () => {
    const { folder, follow } = freshClone(label, 'pack');
    follow('npm pack');
    expect(follow(`tar --list --file ${TARBALL}`)).not.toContain('dist/');
    follow(PACK_WITH_SCRIPTS);
    expect(hasRunScriptOfEsbuild(folder)).toBe(false);
    const [theirs, ours] = [join(folder, TARBALL), inject('tarball')].map((path) =>
      gunzipSync(readFileSync(path)),
    );
    expect(theirs.equals(ours)).toBe(true);
  });
});
