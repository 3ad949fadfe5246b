// The compiler is the oracle: a read that compiles with `?.` and `??` must compile with `get` and with `safe`.
import { beforeAll, describe, expect, test } from 'vitest';
import { HEADER, READS, SOURCES, sourceOf } from '../support/generic-reads.js';
import { COMPILERS, refusedLines } from '../support/tsc.js';

const isGeneric = ({ source }) => source !== 'a plain type';
const isWrittenTo = ({ use }) => use === 'reassigned' || use === 'a state';
/** Even a result of unknown type fits `{}`, and an object whose keys are all optional. */
const needsItsType = ({ value, use }) =>
  value !== 'anything but null' && (value !== 'a page or {}' || use === 'a member');

/** Every read that is known not to compile, with its remedy. The manual has each of them. */
const EXCEPTIONS = {
  'an unresolved result cannot be written to': {
    covers: (read) => isGeneric(read) && isWrittenTo(read),
    remedy: { writesType: true },
  },
  'an unresolved list may be the empty fallback': {
    covers: (read) => isGeneric(read) && read.value === 'a list' && read.use === 'a member',
    remedy: { writesType: true },
  },
  'a mapped type of T has no known keys': {
    covers: (read) =>
      read.source === 'Partial<T>' && (read.form === 'builder' || needsItsType(read)),
    remedy: { copiesData: true },
  },
  'a T with no constraint hides the keys beside it': {
    covers: (read) =>
      read.source === 'T & {…}, with no constraint' && read.form !== 'string' && needsItsType(read),
    remedy: { source: 'T & {…}' },
  },
  'the fallback {} has no keys': {
    covers: ({ value, use }) => value === 'a page or {}' && use === 'a member',
    remedy: { usesOperator: true },
  },
  'get widens a number in an object fallback': {
    covers: ({ value, use, form }) => value === 'a page' && use === 'stored' && form !== 'builder',
    remedy: { usesOperator: true },
  },
  'get keeps the literal of a fallback of another type': {
    covers: (read) =>
      read.value === 'a number or a text' && isWrittenTo(read) && read.form !== 'builder',
    remedy: { usesOperator: true },
  },
  'a generic key does not give T[K]': {
    oracle: '<T, K extends keyof T>(row: T, key: K): T[K] => row[key];',
    refused: '<T, K extends keyof T>(row: T, key: K): T[K] => get(row, [key]);',
    remedied: '(<T, K extends keyof T>(row: T, key: K) => get(row, [key]))({ id: 1 }, "id") + 1;',
  },
};

const GENERATED = READS.map((read) => {
  const names = Object.keys(EXCEPTIONS).filter((name) => EXCEPTIONS[name].covers?.(read));
  const remedies = names.map((name) => EXCEPTIONS[name].remedy);
  return {
    source: read.source,
    exceptions: names,
    oracle: sourceOf({ ...read, form: '?.' }),
    line: sourceOf(read),
    remedied: sourceOf(Object.assign({}, read, ...remedies)),
  };
});
const WRITTEN = Object.entries(EXCEPTIONS).flatMap(([name, { oracle, refused, remedied }]) =>
  refused ? [{ exceptions: [name], oracle, line: refused, remedied }] : [],
);
const CASES = [...GENERATED, ...WRITTEN];

describe.each(COMPILERS)('%s', (compiler) => {
  let refused = new Set();
  let expected = [];
  beforeAll(() => {
    const lines = new Set(CASES.flatMap(({ oracle, line, remedied }) => [oracle, line, remedied]));
    const options = {
      noUncheckedIndexedAccess: true,
      exactOptionalPropertyTypes: true,
      skipLibCheck: true,
    };
    refused = refusedLines(HEADER, [...lines], compiler, options);
    expected = CASES.filter(({ oracle }) => !refused.has(oracle));
  });

  function expectNone(lines, among) {
    expect(among.length).toBeGreaterThan(0);
    expect(lines.slice(0, 5), `${lines.length} of ${among.length}`).toEqual([]);
  }

  test.each(Object.keys(SOURCES))('reads of %s compile', (source) => {
    const lines = expected
      .filter((each) => each.source === source && each.exceptions.length === 0)
      .map(({ line }) => line);
    expectNone(
      lines.filter((line) => refused.has(line)),
      lines,
    );
  });

  describe.each(Object.keys(EXCEPTIONS))('%s', (name) => {
    const linesOf = (part) =>
      expected.filter(({ exceptions }) => exceptions.includes(name)).map((each) => each[part]);
    test('it is still refused', () => {
      expectNone(
        linesOf('line').filter((line) => !refused.has(line)),
        linesOf('line'),
      );
    });
    test('its remedy compiles', () => {
      expectNone(
        linesOf('remedied').filter((line) => refused.has(line)),
        linesOf('remedied'),
      );
    });
  });
});
