// What docs/migration.md says of other libraries, against the real packages.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as dotProp from 'dot-prop';
import lodashGet from 'lodash.get';
import { formatPath, get, has } from 'surepath';
import { oc } from 'ts-optchain';
import { expect, test } from 'vitest';
import { PAYLOADS } from '../shared/payloads.js';
import { pathsOf } from '../support/paths.js';
import { ROOT } from '../support/project.js';

const SECTIONS = readFileSync(join(ROOT, 'docs/migration.md'), 'utf8').split('\n## From ');

/** The rows of a library's table of differences. */
function rowsOf(library) {
  const section = SECTIONS.find((text) => text.startsWith(library));
  const rows = section.matchAll(/^\| (.+?) +\| `(get\(.+)` +\| `(.+)` +\| `(.+)` +\|$/gm);
  return [...rows].map(([, name, call, theirs, ours]) => ({ name, call, theirs, ours }));
}

function outcome(code, implementation) {
  try {
    return new Function('get', `return ${code}`)(implementation);
  } catch (error) {
    return error.constructor;
  }
}

test.each([
  ['lodash.get', lodashGet, 14],
  ['dot-prop', dotProp.getProperty, 4],
])('the table of differences from %s holds', (library, theirGet, count) => {
  expect(rowsOf(library)).toHaveLength(count);
  for (const { call, theirs, ours } of rowsOf(library)) {
    expect(outcome(call, theirGet), call).toEqual(outcome(theirs));
    expect(outcome(call, get), call).toEqual(outcome(ours));
  }
});

test('dot-prop also differs on empty, unset and malformed paths, inherited methods and Maps', () => {
  const rows = rowsOf('lodash.get').filter(({ name }) =>
    /empty|unset|malformed|method|Map/.test(name),
  );
  expect(rows).toHaveLength(7);
  for (const { call, theirs } of rows)
    expect(outcome(call, dotProp.getProperty), call).toEqual(outcome(theirs));
});

test("has finds a string's length, and dot-prop does not", () => {
  const found = [has, dotProp.hasProperty].map((each) => each({ name: 'ada' }, 'name.length'));
  expect(found).toEqual([true, false]);
});

test('on the GitHub payloads, get and has agree with dot-prop once a path is converted', () => {
  for (const payload of [...PAYLOADS.slice(0, 50), { 'a.b': { 'c[0]': { 'd\\e': 1 } } }]) {
    for (const [keys] of pathsOf(payload)) {
      const found = keys.map((key) => dotProp.escapePath(String(key))).join('.');
      for (const theirs of keys.length > 0 ? [found, `${found}.none`] : []) {
        const ours = formatPath(dotProp.parsePath(theirs));
        expect(get(payload, ours)).toBe(dotProp.getProperty(payload, theirs));
        expect(has(payload, ours)).toBe(dotProp.hasProperty(payload, theirs));
      }
    }
  }
});

test('ts-optchain gives undefined for null, and for the length of a string', () => {
  expect([oc({ name: null }).name(), oc({ name: 'ada' }).name.length()]).toEqual([
    undefined,
    undefined,
  ]);
});
