import { get, lookup, select } from 'surepath';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { fc } from '../support/arbitraries.js';
import { node } from '../support/project.js';
import { thrownBy } from '../support/thrown.js';

const problemsOf = (data, fields) => thrownBy(() => select(data, fields)).errors;
const messagesOf = (data, fields) => problemsOf(data, fields).map((error) => error.message);

describe('fields', () => {
  const pool = { path: 'db.pool', fields: { max: { path: 'max', fallback: 10 } } };

  test('gives a fresh object, read from the value or from the enclosing one', () => {
    const data = { db: { pool: { max: 1, min: 0 } } };
    expect(select(data, { pool, group: { fields: { pool } } })).toStrictEqual({
      pool: { max: 1 },
      group: { pool: { max: 1 } },
    });
  });

  test.each([{}, null, { db: 5 }, { db: { pool: null } }])('on the miss %j still reads', (data) => {
    expect(select(data, { pool })).toStrictEqual({ pool: { max: 10 } });
    expect(select(data, { pool: { ...pool, fallback: null } })).toStrictEqual({ pool: null });
  });

  test.each([50, '', false, 1n, Symbol()])(
    'refuses the primitive %s, despite a fallback',
    (value) => {
      const [problem] = problemsOf({ db: { pool: value } }, { pool: { ...pool, fallback: null } });
      expect(problem).toMatchObject({
        reason: 'invalid',
        path: ['db', 'pool'],
        at: ['db', 'pool'],
      });
      expect(problem.message).toBe(
        `Cannot read db.pool: db.pool is a ${typeof value}, not an object`,
      );
      expect(problem).not.toHaveProperty('issues');
    },
  );

  test.each([
    new Map([['max', 1]]),
    Object.assign([], { max: 1 }),
    Object.assign(() => {}, { max: 1 }),
  ])('reads any other object (%#)', (value) =>
    expect(select({ db: { pool: value } }, { pool }).pool.max).toBe(1),
  );

  test('a fallback covers no problem further in', () => {
    expect(messagesOf({ a: {} }, { a: { path: 'a', fields: { b: 'b' }, fallback: 0 } })).toEqual([
      'Cannot read a.b: a has no key "b"',
    ]);
  });
});

describe('each', () => {
  test('gives a fresh array, and drops no item', () => {
    const list = Object.freeze(Object.assign([1, null], { 3: 4 }));
    expect(select(list, { a: { each: { fallback: 0 } } }).a).toStrictEqual([1, 0, 0, 4]);
    expect(problemsOf(list, { a: { each: {}, fallback: [] } })).toMatchObject([
      { reason: 'null', path: [1] },
      { reason: 'missing', path: [2] },
    ]);
  });

  test.each([
    ['ab', 'a string'],
    [{ length: 0 }, 'an object'],
    [new Set(), 'an object'],
  ])('refuses %j', (xs, kind) => {
    expect(messagesOf({ xs }, { a: { path: 'xs', each: {}, fallback: [] } })).toEqual([
      `Cannot read xs: xs is ${kind}, not an array`,
    ]);
  });

  test('names the item in each kind of problem', () => {
    const check = z
      .unknown()
      .transform((value) => (value === '' ? undefined : value))
      .pipe(z.string().optional());
    const rows = { path: 'data', each: { path: 'node', fields: { id: { path: 'id', check } } } };
    const data = [{ node: { id: 1 } }, { node: { ID: '' } }, null, { node: { id: '' } }];
    expect(messagesOf({ data }, { rows })).toEqual([
      'Cannot read data[0].node.id: data[0].node.id is invalid',
      'Cannot read data[1].node.id: data[1].node has no key "id" (did you mean "ID"?)',
      'Cannot read data[2].node.id: data[2] is null',
      'Cannot read data[3].node.id: data[3].node.id is empty or counts as unset',
    ]);
    expect(() =>
      select({ xs: [1] }, { a: { path: 'xs', each: { check: async () => true } } }),
    ).toThrow('Cannot check xs[0]:');
  });

  test('only counts the problems after 1,000, at a million items', { tags: 'bulk' }, () => {
    const fields = { first: 'x', ns: { each: { check: (n) => n === 1 } }, last: 'y' };
    const error = thrownBy(() => select(Array(1e6).fill(2), fields));
    expect(error.errors).toHaveLength(1000);
    expect(error.errors.at(-1).path).toEqual([998]);
    expect(error.message.split('\n').at(-1)).toBe('and 999982 more');
    expect(select(Array(1e6).fill(1), { ns: fields.ns }).ns).toHaveLength(1e6);
  });

  test('builds no result once it has a problem', { tags: 'bulk' }, () => {
    const script = `import { select } from 'surepath';
      try { select(Object.assign([], { 9999999: null }), { a: { each: {} } }) } catch (error) { console.log(error.message) }`;
    expect(node(['--max-old-space-size=40', '--input-type=module', '-e', script])).toMatch(
      /and 9999980 more\n$/,
    );
  });

  test('gives a fresh copy of an array fallback, where other fields give the very value', () => {
    const fallback = ['none'];
    const fields = { copied: { path: 'a', each: {}, fallback }, same: { path: 'a', fallback } };
    const [first, second] = select([{}, {}], { rows: { each: { fields } } }).rows;
    expect(first.copied).toEqual(fallback);
    expect(new Set([first.copied, second.copied, fallback]).size).toBe(3);
    expect(first.same).toBe(fallback);
  });

  test('problems outside a list are all kept', () => {
    const flat = Object.fromEntries(Array.from({ length: 1100 }, (_, n) => [`f${n}`, 'x']));
    expect(problemsOf([null], { list: { each: {} }, ...flat })).toHaveLength(1101);
  });
});

describe('firstOf', () => {
  const check = z.string().transform((text) => text || undefined);
  const port = { firstOf: ['env.PORT', ['file', 'port']], check };

  test('takes the first value that is present after its check, and reads no further', () => {
    const file = vi.fn(() => ({ port: 'file' }));
    const read = (PORT) =>
      select(Object.defineProperty({ env: { PORT } }, 'file', { get: file }), { port }).port;
    expect(read('env')).toBe('env');
    expect(file).not.toHaveBeenCalled();
    expect([read(null), read('')]).toEqual(['file', 'file']);
  });

  test('stops at a refusal', () => {
    const data = { env: { PORT: 1 }, file: { port: 'file' } };
    expect(messagesOf(data, { port: { ...port, fallback: '' } })).toEqual([
      'Cannot read env.PORT: env.PORT is invalid',
    ]);
    expect(messagesOf({ a: 1, b: [] }, { xs: { firstOf: ['a', 'b'], each: {} } })).toHaveLength(1);
  });

  test('where all miss, gives the fallback or one problem that names them all', () => {
    const data = { env: {}, file: null };
    expect(select(data, { port: { ...port, fallback: 80 } }).port).toBe(80);
    expect(problemsOf([data], { ports: { each: port } })).toMatchObject([
      {
        reason: 'missing',
        path: [0, 'env', 'PORT'],
        message:
          'Cannot read [0].env.PORT or [0].file.port: [0].env has no key "PORT"; [0].file is null',
      },
    ]);
  });

  test('where all miss, fields are read below the first', () => {
    expect(messagesOf({}, { a: { firstOf: ['a', 'b'], fields: { c: 'c' } } })).toEqual([
      'Cannot read a.c: the root has no key "a"',
    ]);
  });
});

test('nested fields read as flat reads of the joined paths do', { tags: 'bulk' }, () => {
  const key = fc.constantFrom('a', 'b', 0);
  const path = fc.array(key, { maxLength: 2 });
  const small = { maxDepth: 3 };
  const { data, field } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 4, depthSize: 'xlarge' },
      fc.constantFrom(1, 'text', null, undefined),
      {
        arbitrary: fc.record({ a: tie('data'), b: tie('data') }, { requiredKeys: ['a'] }),
        weight: 2,
      },
      { arbitrary: fc.array(tie('data'), { maxLength: 3 }), weight: 2 },
    ),
    what: fc.oneof(
      small,
      fc.constantFrom({}, { check: (value) => value !== 1 }),
      fc.record({ fields: fc.record({ x: tie('field'), y: tie('field') }) }),
      fc.record({ each: tie('field') }),
    ),
    field: fc
      .tuple(
        fc.oneof(
          fc.record({ path }),
          fc.record({ firstOf: fc.array(path, { minLength: 1, maxLength: 2 }) }),
        ),
        tie('what'),
        fc.constantFrom({}, { fallback: 'fallback' }),
      )
      .map((parts) => Object.assign({}, ...parts)),
  }));

  const flatRead = (
    root,
    start,
    { path, firstOf = [path], check, fields, each, fallback },
    problems,
  ) => {
    const paths = firstOf.map((keys) => [...start, ...keys]);
    const whole = paths.find((keys) => lookup(root, keys).ok) ?? paths[0];
    const { ok, value, reason, at } = lookup(root, whole, check);
    if (!ok && reason !== 'invalid' && fallback) return fallback;
    if (!ok && !fields) return problems.push({ reason, path: whole, at });
    if (ok && ((fields && typeof value !== 'object') || (each && !Array.isArray(value)))) {
      return problems.push({ reason: 'invalid', path: whole, at: whole });
    }
    if (each) return value.map((_, index) => flatRead(root, [...whole, index], each, problems));
    if (!fields) return get(root, whole);
    return {
      x: flatRead(root, whole, fields.x, problems),
      y: flatRead(root, whole, fields.y, problems),
    };
  };

  const seen = { results: 0, errors: 0 };
  fc.assert(
    fc.property(data, field, (root, given) => {
      const problems = [];
      const value = flatRead(root, [], given, problems);
      seen[problems.length > 0 ? 'errors' : 'results']++;
      if (problems.length > 0) expect(problemsOf(root, { value: given })).toMatchObject(problems);
      else expect(select(root, { value: given })).toStrictEqual({ value });
    }),
    { numRuns: 3000 },
  );
  expect(Math.min(seen.results, seen.errors)).toBeGreaterThan(1000);
});
