// A clone under settings that other people have, in git and in npm.
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { cloneInto, expectOurTarballIn, temporaryFolder } from '../support/install.js';
import { ROOT, run, writeFiles } from '../support/project.js';
import { MANAGERS, shellWith } from './managers.js';

const workspace = temporaryFolder();
const TARBALL = basename(inject('tarball'));
const PAGE = readFileSync(join(ROOT, 'docs/installing.md'), 'utf8');
const [PACK_WITH_SCRIPTS] = PAGE.match(/(?<=`)npm pack --ignore-scripts.*?(?=`)/);

/** The machine's own settings stay, since they may say how to reach the registry. */
const OWN_FILE = process.env.npm_config_userconfig ?? join(homedir(), '.npmrc');
const OWN_SETTINGS = existsSync(OWN_FILE) ? readFileSync(OWN_FILE, 'utf8') : '';

/** Gives the clone's folder, and a function that runs a line of the shell there, with these settings of npm. */
function freshClone(label, name, userSettings = 'ignore-scripts=true') {
  const home = join(workspace, `${label} ${name}`.replaceAll(' ', '-'));
  // Many people's folders have a space in their name.
  const [origin, folder] = [join(home, 'origin'), join(home, 'my clone')];
  cloneInto(origin);
  run('git', ['clone', '--quiet', '--config', 'core.autocrlf=true', origin, folder]);
  writeFiles(home, { '.npmrc': `${OWN_SETTINGS}\n${userSettings}\n` });
  const settings = { npm_config_userconfig: join(home, '.npmrc') };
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

describe.each(['npm 10', 'npm 11', 'npm 12'])('%s', (label) => {
  test('the example and the linter pass, and no script of a dependency runs', () => {
    const { folder, follow } = freshClone(label, 'example');
    expect(follow('npm run example')).toMatch(/get +10/);
    follow('npm run lint');
    expect(hasRunScriptOfEsbuild(folder)).toBe(false);
    expect(follow('git status --porcelain')).toBe('');
  });

  test("a plain npm pack does not build, and the manual's command does", () => {
    const { folder, follow } = freshClone(label, 'pack');
    if (label === 'npm 10') expect(() => follow('npm pack')).toThrow(/tsx: .*not found/);
    else expect(follow(`npm pack && tar --list --file ${TARBALL}`)).not.toContain('dist/');
    follow(PACK_WITH_SCRIPTS);
    expect(hasRunScriptOfEsbuild(folder)).toBe(false);
    expectOurTarballIn(folder);
  });

  test.each(['allow-scripts=sharp', 'omit=optional'])(
    'under %s, npm pack, the example and the tests pass',
    (setting) => {
      const { folder, follow } = freshClone(label, setting.replace('=', ' '), setting);
      follow('npm pack');
      expectOurTarballIn(folder);
      expect(follow('npm run example')).toMatch(/get +10/);
      // This file starts npm itself.
      expect(follow('npm test -- test/package/exports')).toMatch(/Test Files +1 passed/);
    },
  );
});
