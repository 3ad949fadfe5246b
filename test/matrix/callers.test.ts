// Holds the build to the last release. The snapshot has the exact type that each caller got there.
import { expect, test } from 'vitest';
import { temporaryFolder } from '../support/install.js';
import { ROOT } from '../support/project.js';
import { CORRECTIONS } from './callers/corrections.js';
import { CALLERS, judge, newExportsIn, SETTINGS } from './callers/judge.js';
import { releaseIn } from './release.js';

const NAMES = CALLERS.map(({ way, subject }) => `${way} @ ${subject}`);
const folder = temporaryFolder();
const known = {};

/** The types that the build gives, with each correction checked and then taken back. */
function uncorrected(setting) {
  const types = judge(ROOT, setting);
  for (const { callers, was, now, settings = [setting] } of CORRECTIONS) {
    for (const name of settings.includes(setting) ? callers : []) {
      expect.soft(types[NAMES.indexOf(name)], `${name}, on ${setting}`).toBe(now);
      types[NAMES.indexOf(name)] = was;
    }
  }
  return types;
}

/**
 * An update judges the release and not the build, so that it can never approve of a break. Only the callers of
 * a new export are judged on the build.
 */
function recorded(setting) {
  const isNew = ({ source }) => newExportsIn(source).length > 0;
  const ofBuild = judge(ROOT, setting, CALLERS.filter(isNew));
  const ofRelease = judge(
    releaseIn(folder),
    setting,
    CALLERS.filter((caller) => !isNew(caller)),
  );
  return CALLERS.map((caller) => (isNew(caller) ? ofBuild : ofRelease).shift());
}

function typesOn(setting) {
  const isUpdate = expect.getState().snapshotState.snapshotUpdateState === 'all';
  known[setting] ??= isUpdate ? recorded(setting) : uncorrected(setting);
  return known[setting];
}

/** A line for each way: the type that most of its subjects get, and then the others with theirs. */
function linesOf(types) {
  const ways = new Map(CALLERS.map(({ way }) => [way, new Map()]));
  CALLERS.forEach(({ way, subject }, index) => {
    const byType = ways.get(way);
    byType.set(types[index], [...(byType.get(types[index]) ?? []), subject]);
  });
  return [...ways].map(([way, byType]) => {
    const [[usual], ...others] = [...byType].sort(([, a], [, b]) => b.length - a.length);
    const exceptions = others.map(([type, subjects]) => `  @ ${subjects.join(' @ ')} → ${type}`);
    return `${way} → ${usual}${exceptions.join('')}`;
  });
}

test.each(Object.keys(SETTINGS))('%s', (setting) => {
  const { like } = SETTINGS[setting];
  const types = typesOn(setting).map((type, index) =>
    like && type === typesOn(like)[index] ? 'same' : type,
  );
  const lines = linesOf(types).filter((line) => !/^[^→]*→ same$/.test(line));
  expect(lines.join('\n')).toMatchSnapshot();
});
