// Builds and packs the present source before the tests, and again before each run of watch mode.
// test/matrix/installing.test.ts shows that a user's `npm pack` gives the same tarball.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { removeFolder } from '../shared/scratch.js';
import { npm } from './npm.js';
import { node, ROOT } from './project.js';

export default function setUp(project) {
  const folder = mkdtempSync(join(tmpdir(), 'surepath-'));
  const build = () => node(['--import', 'tsx', 'build.ts']);
  function pack() {
    npm(['pack', '--ignore-scripts', '--pack-destination', folder]);
    project.provide('tarball', join(folder, readdirSync(folder)[0]));
  }

  // `npm test` has only just built.
  if (project.vite.config.mode !== 'built') build();
  pack();

  project.onTestsRerun(() => {
    for (const name of readdirSync(folder)) rmSync(join(folder, name));
    try {
      build();
      pack();
    } catch (error) {
      // Throwing would end watch mode. With no build, the tests fail until the source compiles again.
      console.error(error.message);
      rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
    }
  });
  return () => removeFolder(folder);
}
