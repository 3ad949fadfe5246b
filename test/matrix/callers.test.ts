// Holds the build to what each release accepted, as callers/record.txt has it.
import { expect, test } from 'vitest';
import { ROOT } from '../support/project.js';
import { CORRECTIONS } from './callers/corrections.js';
import { CALLERS, judge, REFUSED, SETTINGS } from './callers/judge.js';
import { readRecord } from './callers/record.js';

const [STRICTEST] = Object.keys(SETTINGS);

/** The same type, or one that says more where the old one said nothing. */
function keeps(old, type) {
  if (old === REFUSED || old === type) return true;
  if (type === REFUSED || /\bany\b/.test(type)) return false;
  const parts = old.split(/unknown|\{ \}/).map((part) => part.replace(/[^\w ]/g, '\\$&'));
  return new RegExp(`^${parts.join('.+')}$`).test(type);
}

/** The callers whose type departs from that of a release, and the mistakes that compile. */
function departures(histories, types, setting) {
  return CALLERS.flatMap(({ way, subject, source }, index) => {
    const [history, type] = [histories[index], types[index]];
    const holds = way.includes('mistake')
      ? type === REFUSED || setting !== STRICTEST
      : Object.values(history).every((old) => keeps(old, type));
    return holds ? [] : [{ name: `${way} @ ${subject}`, source, history, type }];
  });
}

test.each(Object.keys(SETTINGS))('the generated callers hold on %s', (setting) => {
  const found = departures(readRecord(setting), judge(ROOT, setting), setting);
  const explains = ([names, types, settings = /./], { name, type }) =>
    names.test(name) && types.test(type) && settings.test(setting);
  expect(found.filter((each) => !CORRECTIONS.some((row) => explains(row, each)))).toEqual([]);

  // A correction that is no longer needed would hide a later break.
  const due = CORRECTIONS.filter(
    ([, , settings]) => settings?.test(setting) ?? setting === STRICTEST,
  );
  expect(due.filter((row) => !found.some((each) => explains(row, each)))).toEqual([]);
});

test.each([
  ['7 init', 'wrapper: <S extends z.ZodType>(S), written @ getOrThrow'],
  ['7 init', 'wrapper: <S extends z.ZodType>(S), written @ lookup'],
  ['7 init', 'wrapper: <S extends z.ZodType>(S), written @ $as'],
  ['7 init', 'fields: a path or options @ typed'],
  ['7 init', 'fields: either options @ typed'],
  ['7 init', 'function: Parameters, passed on @ getOrThrow'],
  ['7 init', 'function: a mock @ getOrThrow'],
  ['7 loose', 'fields: an inline guard @ untyped'],
  ['7 init', 'function: mistake, an output and no check @ getOrThrow'],
])('on %s, the record shows that 0.3 broke %s', (setting, name) => {
  const histories = readRecord(setting);
  const found = departures(
    histories.map((history) => ({ 0.2: history['0.2'] })),
    histories.map((history) => history['0.3']),
    setting,
  );
  expect(found.map((each) => each.name)).toContain(name);
});
