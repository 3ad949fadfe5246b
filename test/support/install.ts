// Gets the package the way its users do, in folders outside the checkout.
import { cpSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, expect } from 'vitest';
import { PAYLOADS } from '../shared/payloads.js';
import { node, ROOT, run, writeFiles } from './project.js';

const UNTRACKED = ['.git', '.scratch', 'dist', 'node_modules'];
const QUIET = ['--no-audit', '--no-fund', '--prefer-offline'];

/** A folder that is removed after the tests of the calling file. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'surepath-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}

function copyInto(folder, leftOut) {
  cpSync(ROOT, folder, { recursive: true, filter: (path) => !leftOut.includes(basename(path)) });
}

/** Makes `folder` a repository that holds the working tree, with nothing built or installed. */
export function cloneInto(folder) {
  copyInto(folder, UNTRACKED);
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  run('git', ['init', '--quiet'], folder);
  run('git', ['add', '--all'], folder);
  run('git', [...identity, 'commit', '--quiet', '--no-gpg-sign', '--message=copy'], folder);
}

/** Packs a copy of the present build, which other tests are reading, and gives the tarball's path. */
function pack(folder) {
  copyInto(
    folder,
    UNTRACKED.filter((name) => name !== 'dist'),
  );
  run('npm', ['pkg', 'delete', 'scripts.prepare'], folder);
  return join(folder, run('npm', ['pack'], folder).trim().split('\n').at(-1));
}

export function npmInstall(folder, ...sources) {
  run('npm', ['install', ...QUIET, ...sources], folder);
}

/** A new project that has the packed package installed, and that package's tarball. */
export function installedProject() {
  const workspace = temporaryFolder();
  const installed = { project: join(workspace, 'project'), tarball: '' };
  beforeAll(() => {
    installed.tarball = pack(join(workspace, 'copy'));
    installInto(installed.project, installed.tarball);
  });
  return installed;
}

function bundledSelfCheck(format) {
  const entryPoints = [join(ROOT, 'test/support/self-check.ts')];
  const options = {
    entryPoints,
    format,
    bundle: true,
    target: 'es2021',
    external: ['surepath'],
    write: false,
  };
  return buildSync(options).outputFiles[0].text;
}

/** Makes `folder` a project that depends on `source`. Its two `main` scripts print a report. */
export function installInto(folder, source) {
  const print = `selfCheck(JSON.parse(readFileSync('payloads.json', 'utf8')))
    .then((report) => console.log(JSON.stringify(report)));`;
  writeFiles(folder, {
    'package.json': '{ "private": true, "type": "module" }',
    'payloads.json': JSON.stringify(PAYLOADS),
    'self-check.mjs': bundledSelfCheck('esm'),
    'self-check.cjs': bundledSelfCheck('cjs'),
    'main.mjs': `import { readFileSync } from 'node:fs';
      import { selfCheck } from './self-check.mjs'; ${print}`,
    'main.cjs': `const { readFileSync } = require('node:fs');
      const { selfCheck } = require('./self-check.cjs'); ${print}`,
  });
  npmInstall(folder, source);
}

/** Checks a report of `selfCheck`. */
export function expectAllRight({ compared, failures }) {
  expect(failures).toEqual([]);
  expect(compared).toBeGreaterThan(200_000);
}

/** Checks that both builds read the cases and the GitHub payloads, with no other package installed. */
export function expectToWorkAlone(project) {
  for (const script of ['main.mjs', 'main.cjs'])
    expectAllRight(JSON.parse(node([script], project)));
  const packages = readdirSync(join(project, 'node_modules'));
  expect(packages.filter((name) => !name.startsWith('.'))).toEqual(['surepath']);
}
