// Runs the commands of the README and docs/installing.md with each package manager.
import { cpSync, mkdtempSync, readFileSync, renameSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { blocksOf } from '../support/examples.js';
import {
  cloneInto,
  expectAllRight,
  expectOurTarballIn,
  temporaryFolder,
  writeSelfCheck,
} from '../support/install.js';
import { ROOT, run, writeFiles } from '../support/project.js';
import { MANAGERS, shellWith } from './managers.js';

const workspace = temporaryFolder();
const TARBALL = basename(inject('tarball'));
const PAGE = readFileSync(join(ROOT, 'docs/installing.md'), 'utf8');

const commandsIn = (page) => blocksOf(page, 'sh')[0].trim().split('\n');
const [PACK, ADD] = commandsIn('README.md');
const [ADD_FROM_VENDOR, COMMIT_TARBALL] = commandsIn('docs/installing.md');
const [ADD_FROM_GIT] = PAGE.match(/(?<=`)npm add git.*?(?=`)/);

const PACKERS = ['npm 11', 'npm 12'];
const cloneOf = (packer) => join(workspace, `clone for ${packer}`.replaceAll(' ', '-'));

beforeAll(() => {
  for (const packer of PACKERS) {
    cloneInto(cloneOf(packer));
    shellWith(MANAGERS[packer], join(workspace, packer))(PACK, cloneOf(packer));
  }
});

/** A new project, in which a command of the manual is run with the user's own manager and clone. */
function projectWith(manager) {
  const home = mkdtempSync(join(workspace, 'user-'));
  const [shell, folder] = [shellWith(manager, home), join(home, 'project')];
  const clone = cloneOf('npm 11');
  writeSelfCheck(folder);
  return {
    folder,
    follow: (command) =>
      shell(command.replace('npm', manager.name).replace('/path/to/surepath', clone), folder),
    expectToWork() {
      for (const script of ['main.mjs', 'main.cjs']) {
        const output = shell(`${manager.node ?? 'node'} --no-warnings ${script}`, folder);
        expectAllRight(JSON.parse(output));
      }
    },
  };
}

test.each(PACKERS)('in a fresh clone, %s packs the tarball that all other tests use', (packer) => {
  expectOurTarballIn(cloneOf(packer));
  expect(run('git', ['status', '--porcelain'], cloneOf(packer))).toBe('');
});

describe.each(Object.entries(MANAGERS))('%s', (_label, manager) => {
  test("installs by the README's words", () => {
    const project = projectWith(manager);
    project.follow(ADD);
    project.expectToWork();
  });

  test('installs a committed tarball in a copy of the project', () => {
    const project = projectWith(manager);
    cpSync(join(cloneOf('npm 11'), TARBALL), join(project.folder, 'vendor', TARBALL));
    project.follow(ADD_FROM_VENDOR);
    const colleague = projectWith(manager);
    for (const name of ['package.json', 'vendor', manager.lockFile])
      renameSync(join(project.folder, name), join(colleague.folder, name));
    colleague.follow('npm install');
    expect(
      colleague.follow(`${manager.node ?? 'node'} -p "require('surepath').get([7], '0')"`),
    ).toBe('7\n');
  });
});

test("the manual's command stages the tarball, even if .gitignore names it", () => {
  const { folder, follow } = projectWith(MANAGERS['npm 11']);
  writeFiles(folder, { '.gitignore': '*.tgz\n', [`vendor/${TARBALL}`]: '' });
  follow('git init --quiet && git add --all');
  expect(follow('git ls-files vendor')).toBe('');
  follow(COMMIT_TARBALL);
  expect(follow('git ls-files vendor')).toBe(`vendor/${TARBALL}\n`);
});

test.each(PACKERS)('%s warns of the script that the manual calls harmless', (label) => {
  expect(projectWith(MANAGERS[label]).follow(ADD)).toMatch(/install-scripts +surepath@.*prepare/);
});

describe('from a git URL', () => {
  /** The words that the manual's table quotes for a tool. */
  const errorOf = (tool) => PAGE.match(new RegExp(`^\\| ${tool} .*\`(.+)\``, 'm'))[1];

  test.each(['npm 11', 'yarn 1'])('%s builds the package', (label) => {
    const project = projectWith(MANAGERS[label]);
    project.follow(ADD_FROM_GIT);
    project.expectToWork();
  });

  test.each(['npm 12', 'pnpm', 'yarn 4'])('%s refuses', (label) => {
    expect(() => projectWith(MANAGERS[label]).follow(ADD_FROM_GIT)).toThrow(errorOf(label));
  });

  test.each([
    ['bun', ''],
    ['npm 11', '--ignore-scripts'],
  ])('%s %s builds nothing, and the tarball mends that', (label, flag) => {
    const project = projectWith(MANAGERS[label]);
    project.follow(`${ADD_FROM_GIT} ${flag}`);
    expect(project.expectToWork).toThrow(errorOf('bun, or npm 11'));
    project.follow(`${ADD} ${flag}`);
    project.expectToWork();
  });
});
