// Gets the package the way its users do, in folders outside the checkout.
import { cpSync, mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, expect, inject } from 'vitest';
import { PAYLOADS } from '../shared/payloads.js';
import { removeFolder } from '../shared/scratch.js';
import { npm } from './npm.js';
import { ROOT, run, writeFiles } from './project.js';

const UNTRACKED = /^(\.git|\.scratch|dist|node_modules|.*\.tgz)$/;

/** A folder that is removed after the tests of the calling file. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'surepath-'));
  afterAll(() => removeFolder(folder));
  return folder;
}

/** Makes `folder` a repository that holds the working tree, with nothing built or installed. */
export function cloneInto(folder) {
  cpSync(ROOT, folder, { recursive: true, filter: (path) => !UNTRACKED.test(basename(path)) });
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  run('git', ['init', '--quiet'], folder);
  run('git', ['add', '--all'], folder);
  run('git', [...identity, 'commit', '--quiet', '--no-gpg-sign', '--message=copy'], folder);
}

/** A new project that has the packed package installed, and that package's tarball. */
export function installedProject() {
  const [project, tarball] = [temporaryFolder(), inject('tarball')];
  beforeAll(() => {
    writeSelfCheck(project);
    npm(['install', '--no-audit', '--no-fund', tarball], project);
  });
  return { project, tarball };
}

/** `folder` holds the tarball that all other tests use. It is unzipped, since versions of Node compress differently. */
export function expectOurTarballIn(folder) {
  const tarball = inject('tarball');
  const [theirs, ours] = [join(folder, basename(tarball)), tarball].map((path) =>
    gunzipSync(readFileSync(path)),
  );
  expect(theirs.equals(ours)).toBe(true);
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

/** Makes `folder` a project whose two `main` scripts print a report, once surepath is installed there. */
export function writeSelfCheck(folder) {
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
}

/** Checks a report of `selfCheck`. */
export function expectAllRight({ compared, failures }) {
  expect(failures).toEqual([]);
  expect(compared).toBeGreaterThan(200_000);
}
