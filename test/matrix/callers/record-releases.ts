// `npm run record`: builds each release from the git history, and writes down what it accepts.
import { deepEqual } from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { inScratch } from '../../shared/scratch.js';
import { ROOT, run } from '../../support/project.js';
import { CALLERS, judge, REFUSED, SETTINGS } from './judge.js';
import { readRecord, writeRecord } from './record.js';

const RELEASES = { 0.1: 'db2983a', 0.2: '351861f', 0.3: '8d4ea8a' };

/** On these, the types of 0.1 run the compiler out of memory. */
const isHopeless = (release, { way, subject }) =>
  release === '0.1' &&
  (way.includes('two keys') ||
    (way.includes('over a path: ValidPath') && /getAll|compile/.test(subject)));

const outcomes = {};
for (const [release, commit] of Object.entries(RELEASES)) {
  inScratch((folder) => {
    run('git', ['archive', '--output', join(folder, 'release.tar'), commit]);
    run('tar', ['--extract', '--file', 'release.tar'], folder);
    symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
    run('npm', ['run', 'build'], folder);
    outcomes[release] = {};
    for (const setting of Object.keys(SETTINGS)) {
      console.log(release, setting);
      const tried = CALLERS.filter((caller) => !isHopeless(release, caller));
      const types = judge(folder, setting, tried);
      outcomes[release][setting] = CALLERS.map((caller) => types[tried.indexOf(caller)] ?? REFUSED);
    }
  });
}
writeRecord(outcomes);

// The short form must lose nothing.
for (const [release, bySetting] of Object.entries(outcomes)) {
  for (const [setting, types] of Object.entries(bySetting)) {
    deepEqual(
      readRecord(setting).map((history) => history[release]),
      types,
    );
  }
}
