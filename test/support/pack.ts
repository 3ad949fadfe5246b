// Packs the present build once, before any test. test/matrix/installing.test.ts shows that a user's
// `npm pack` gives the same tarball.
import { mkdtempSync, readdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { removeFolder } from '../shared/scratch.js';
import { npm } from './npm.js';

export default function setUp({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), 'surepath-'));
  npm(['pack', '--ignore-scripts', '--pack-destination', folder]);
  provide('tarball', join(folder, readdirSync(folder)[0]));
  return () => removeFolder(folder);
}
