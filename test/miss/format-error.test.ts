import { createRequire } from 'node:module';
import { type } from 'arktype';
import { formatError, getOrThrow, lookup, select } from 'surepath';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { anyText, fc } from '../support/arbitraries.js';
import { refusingWith } from '../support/refusing.js';
import { thrownBy } from '../support/thrown.js';

test.each([
  z.object({ a: z.number(), b: z.number() }),
  v.object({ a: v.number(), b: v.number() }),
  type({ a: 'number', b: 'number' }),
])('gives a line for each problem, and for each issue of check %#', (check) => {
  const data = { xs: [{ a: 'x', b: 'y' }] };
  const miss = lookup(data, 'xs[0]', check);
  const lines = [
    `Cannot read xs[0].a: ${miss.issues[0].message}`,
    `Cannot read xs[0].b: ${miss.issues[1].message}`,
  ];
  expect(formatError(miss)).toBe(lines.join('\n'));
  expect(formatError(thrownBy(() => getOrThrow(data, 'xs[0]', check)))).toBe(lines.join('\n'));
  const error = thrownBy(() => select(data, { xs: { path: 'xs', each: { check } }, n: 'n' }));
  expect(formatError(error).split('\n')).toEqual([
    ...lines,
    'Cannot read n: the root has no key "n"',
  ]);
});

test('lists every problem that was kept, and counts the rest', () => {
  const linesFor = (count) =>
    formatError(thrownBy(() => select(Array(count).fill(null), { a: { each: {} } }))).split('\n');
  expect(linesFor(1000)).toHaveLength(1000);
  expect(linesFor(1005).slice(999)).toEqual(['Cannot read [999]: [999] is null', 'and 5 more']);
});

test('gives the first five issues of a problem, and counts the rest', () => {
  const issues = Array.from({ length: 1000 }, (_, index) => ({ message: 'no', path: [index] }));
  const rows = { a: { each: { check: refusingWith(...issues) } } };
  const lines = formatError(thrownBy(() => select(Array(1000).fill([]), rows))).split('\n');
  expect(lines).toHaveLength(6000);
  expect(lines.slice(4, 6)).toEqual(['Cannot read [0][4]: no', '  and 995 more in [0]']);
});

test('a refusal without issues gives its message', () => {
  expect(formatError(lookup({ a: 1 }, 'a', refusingWith()))).toBe('Cannot read a: a is invalid');
});

test('names the root', () => {
  expect(formatError(lookup(1, [], refusingWith({ message: 'no' })))).toBe(
    'Cannot read the root: no',
  );
});

test('an issue cannot break its line or steer the terminal', () => {
  const hostile = fc.oneof(anyText, fc.constant('\u001b[2J\u009b\u202e\u0085\u2029'));
  fc.assert(
    fc.property(hostile, hostile, (message, key) => {
      const lines = formatError(
        lookup({ a: 1 }, 'a', refusingWith({ message, path: [key] })),
      ).split('\n');
      expect(lines).toHaveLength(1);
      expect(lines.join('')).not.toMatch(/(?!\t)[\p{Cc}\u2028\u2029\u202d\u202e]/u);
    }),
  );
});

const ORDINARY_WRITING = [
  'a\tb',
  'نمی\u200cشود',
  'שלום\u200f!',
  '👩\u200d💻',
  '\u061c-٥',
  'Hi \u2068Bob\u2069',
  'Sil\u00adbe',
];

test.each([
  ...ORDINARY_WRITING.map((text) => [text, text]),
  ['a\r\nb\n', 'a\\u000d\\u000ab\\u000a'],
])('an issue keeps ordinary writing, but no line break (%#)', (message, shown) =>
  expect(formatError(lookup({ a: 1 }, 'a', refusingWith({ message })))).toBe(
    `Cannot read a: ${shown}`,
  ),
);

test.each(ORDINARY_WRITING)('what a schema threw keeps ordinary writing (%#)', (text) => {
  const check = z.any().transform(() => {
    throw new Error(text);
  });
  expect(formatError(thrownBy(() => lookup(1, '', check))).split('\n')[1]).toBe(`  ${text}`);
});

test("zod's Persian messages keep their joiners", () => {
  const { localeError: error } = z.locales.fa();
  const miss = lookup({ a: 1 }, 'a', z.string({ error }));
  expect(miss.issues[0].message).toContain('\u200c');
  expect(formatError(miss)).toBe(`Cannot read a: ${miss.issues[0].message}`);
});

describe.each([
  ['an error', (text) => new Error(text)],
  ['a thrown string', (text) => text],
  ['an object with a message', (message) => ({ message })],
  ['a miss whose message was changed', (message) => ({ ...lookup({}, 'a'), message })],
  [
    'an error that was added to errors',
    (text) =>
      Object.assign(
        thrownBy(() => select({}, { a: 'a' })),
        { errors: [new Error(text)] },
      ),
  ],
])('the text of %s', (_name, problemOf) => {
  test.each([
    ['\u001b[2J', '\\u001b[2J'],
    ['a\u0007\u009b\u007f', 'a\\u0007\\u009b\\u007f'],
    ['good\rbad', 'good\\u000dbad'],
    ['\u202egpj.exe\u2028', '\\u202egpj.exe\\u2028'],
  ])('cannot steer the terminal (%#)', (text, shown) =>
    expect(formatError(problemOf(text))).toBe(shown),
  );

  test.each(['a\n\tb', 'a\r\nb', 'C:\\größe', ...ORDINARY_WRITING])(
    'keeps line breaks, tabs and ordinary writing (%#)',
    (text) => expect(formatError(problemOf(text))).toBe(text),
  );
});

test("an issue's path ends at a hole", () => {
  const path = ['a', 'hole', 'b'];
  delete path[1];
  expect(formatError(lookup({}, '', refusingWith({ message: 'no', path })))).toBe(
    'Cannot read a: no',
  );
});

describe('where the caller has changed errors', () => {
  const [A, B] = ['a', 'b'].map((key) => `Cannot read ${key}: the root has no key "${key}"`);
  const failure = (paths) => thrownBy(() => select({}, { ...paths }));

  test.each([
    [new Error('mine'), 'mine'],
    ['text', 'text'],
    [undefined, 'undefined'],
    [{ path: 7 }, '[object Object]'],
    [lookup({}, 'b'), B],
    [failure(['b']), B],
  ])('what was added gets its line (%#)', (added, line) => {
    const error = failure(['a']);
    error.errors.push(added);
    expect(formatError(error)).toBe(`${A}\n${line}`);
  });

  test('what was taken out is not counted, and the problems without an error still are', () => {
    const few = failure(['a', 'b']);
    few.errors.shift();
    expect(formatError(few)).toBe(B);
    const many = thrownBy(() => select(Array(1005).fill(null), { a: { each: {} } }));
    many.errors = [new Error('mine')];
    expect(formatError(many)).toBe('mine\nand 5 more');
  });

  test('it may be empty, no list, or hold the error itself', () => {
    const error = failure(['a']);
    for (const errors of [[], undefined, [error]]) {
      expect(formatError(Object.assign(error, { errors }))).toBe(A);
    }
  });
});

test("knows the other build's errors", () => {
  const other = createRequire(import.meta.url)('surepath');
  const check = refusingWith({ message: 'no' });
  const errors = [
    thrownBy(() => other.select({ a: 1 }, { a: { path: 'a', check } })),
    thrownBy(() => other.getOrThrow({ a: 1 }, 'a', check)),
  ];
  for (const error of errors) expect(formatError(error)).toBe('Cannot read a: no');
});

test('shares the count of problems with versions 0.3 and 0.4', () => {
  const key = Symbol.for('surepath.problemCount');
  const errors = [lookup({ a: 1 }, 'a', refusingWith({ message: 'no' }))];
  const theirs = Object.assign(new AggregateError(errors, 'theirs'), { [key]: 3 });
  expect(formatError(theirs)).toBe('Cannot read a: no\nand 2 more');
  expect(thrownBy(() => select({}, { a: 'a', b: 'b' }))[key]).toBe(2);
});

test.each([
  [new TypeError('plain'), 'plain'],
  [new AggregateError([new Error('inner')], 'outer'), 'outer'],
  [Object.assign(new Error('theirs'), { at: [], issues: [{ message: 'no' }] }), 'theirs'],
  [{ ok: false, message: 'a reply', issues: 1 }, 'a reply'],
  [{ ok: false, at: [], message: ['é'] }, '[object Object]'],
  ['text', 'text'],
  [undefined, 'undefined'],
  [null, 'null'],
  [Symbol('s'), 'Symbol(s)'],
  [Object.create(null), '[object Object]'],
])('anything else gives its message (%#)', (thrown, text) =>
  expect(formatError(thrown)).toBe(text),
);
