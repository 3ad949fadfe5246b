// The compiler's work on large types, counted in instantiations on TypeScript 5.9.
import { describe, expect, test } from 'vitest';
import { editorFor } from '../shared/types/editor.js';
import { MESSAGES, wideObject } from '../shared/types/large.js';
import {
  everyRead,
  LARGE_SUBJECTS,
  LARGE_UNIONS,
  program,
  UNION_READERS,
} from '../shared/types/stress.js';
import { diagnostics, instantiationsIn } from '../shared/types/tsc.js';

function expectCost(source, budget, errors = 0) {
  const output = diagnostics(source, 300_000);
  const codes = output.match(/(?<=error )TS\d+/g) ?? [];
  // Any other error is the compiler giving up.
  expect(codes).toEqual(
    Array(errors).fill(expect.stringMatching(/^TS(2345|2322|2339|2551|2820)$/)),
  );
  expect(instantiationsIn(output)).toBeLessThanOrEqual(budget);
}

describe.each([
  ['1,000 keys', 20_000, 46_000],
  ['2,000 keys', 20_000, 68_000],
  ['10,000 keys', 20_000, 250_000],
  ['document.body', 29_000, 43_000],
  ['a union of 1,000', 145_000, 205_000],
  ['a path of 50 keys', 31_000, 125_000],
])('every operation on %s', (name, rightBudget, misspeltBudget) => {
  const { declarations, root, right, misspelt } = LARGE_SUBJECTS[name];
  test('right', () =>
    expectCost(program(declarations, everyRead(root, right).join('\n')), rightBudget));
  test('misspelt', () => {
    const reads = everyRead(root, misspelt);
    expectCost(program(declarations, reads.join('\n')), misspeltBudget, reads.length);
  });
});

test.each([
  ['12 related entities', 360_000],
  ['5,000 messages', 850_000],
])('reading any path of %s', (name, budget) => {
  const [declarations, type, value] = LARGE_UNIONS[name];
  expectCost(program(declarations, UNION_READERS.surepath(type, value)), budget);
});

test('the other operations take a large union of paths too', () => {
  const reads = '[getAll(row, path), lookup(row, path), select(row, { path }), compile(path)(row)]';
  const [declarations] = LARGE_UNIONS['12 related entities'];
  expectCost(program(declarations, `(row: E0, path: Paths<E0>) => ${reads};`), 1_275_000);
});

test('thousands of wrong paths give one error', () =>
  expectCost(
    program(MESSAGES, '(key: Paths<typeof en, string>) => get({ other: 1 }, key);'),
    2_900_000,
    1,
  ));

test.each([
  ['Paths<{ id: number; el: HTMLElement }>', 'el.style.color', 100_000],
  ['Paths<{ el: HTMLElement }, string, { recursive: true; depth: 9 }>', 'el.style.color', 120_000],
  ['Paths<{ view: typeof window }>', 'view.location.href', 130_000],
])('%s', (type, path, budget) => expectCost(program('', `'${path}' satisfies ${type};`), budget));

test.each([
  ["get(wide, 'key|')", 'key1999', 200_000],
  ["get(wide, '|')", 'key1999', 155_000],
  ["get(document.body, 'style.col|')", 'style.color', 100_000],
])('the editor completes %s', (code, wanted, budget) => {
  const editor = editorFor(program(wideObject(2000), ''));
  expect(editor.completions(code)).toContain(wanted);
  expect(editor.instantiations()).toBeLessThanOrEqual(budget);
});

test('a completion in a string has little fixed cost', () => {
  const config = 'declare const config: { db: { host: 1; port: 2 }; a: 1; b: 1; c: 1; d: 1 };';
  const editor = editorFor(program(config, ''));
  expect(editor.completions("get(config, 'db.|')")).toEqual(['db.host', 'db.port']);
  expect(editor.instantiations()).toBeLessThan(30_000);
});
