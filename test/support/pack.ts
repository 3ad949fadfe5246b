// Packs the present build once, before any test. test/matrix/installing.test.ts shows that a user's
// `npm pack` gives the same tarball.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from './project.js';

export default function setUp({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'surepath-'));
  run('npm', ['pack', '--ignore-scripts', '--pack-destination', folder]);
  provide('tarball', join(folder, readdirSync(folder)[0]));
  return () => rmSync(folder, { recursive: true });
}
