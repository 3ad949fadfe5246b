import { format, inspect } from 'node:util';
import { PathError, safe } from 'surepath';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { node } from '../support/project.js';
import { thrownBy } from '../support/thrown.js';

const config = { db: { host: 'hunter2', port: null }, users: [{ id: 1 }, { id: 2, name: 'Bo' }] };

test.each([7, 0, '', false, null, undefined])(
  'each ending takes %o out as ?. and ?? would',
  (value) => {
    const builder = safe({ a: { b: value } }).a.b;
    expect(builder.$get()).toBe(value);
    expect(builder.$or('none')).toBe(value ?? 'none');
    expect(builder.$orElse(() => 'none')).toBe(value ?? 'none');
    expect(builder.$lookup().value).toBe(value ?? undefined);
    if (value === null || value === undefined) expect(() => builder.$orThrow()).toThrow(PathError);
    else expect(builder.$orThrow()).toBe(value);
  },
);

test('a step takes the step rule, and goes on past a miss', () => {
  const data = safe({ env: new Map([['mode', 'dev']]), db: null });
  const ends = [data.env.mode, data.constructor, data.db.port.max];
  expect(ends.map((end) => end.$get())).toEqual(['dev', undefined, undefined]);
  expect(ends.map((end) => end.$lookup().reason)).toEqual([undefined, 'missing', 'null']);
});

test('can be branched from any number of times', () => {
  const db = safe(config).db;
  expect([db.host.$get(), db.port.$or(80), db.nope.$get(), db.$get()]).toEqual([
    'hunter2',
    80,
    undefined,
    config.db,
  ]);
});

test('can be awaited, even if the data has a then', async () => {
  const data = JSON.parse('{ "n": { "then": 1 } }');
  const builder = await (async () => safe(data).n)();
  expect(builder.then).toBeUndefined();
  expect(builder.$at('then').$get()).toBe(1);
});

test('prints as a label without data', () => {
  const builder = safe(config).db.host;
  for (const text of [String(builder), `${builder}`, inspect(builder), format('%s', builder)]) {
    expect(text).toBe('safe(db.host)');
  }
  expect(JSON.stringify({ builder })).toBe('{"builder":"safe(db.host)"}');
  expect(String(safe(config))).toBe('safe(the root)');
  const raw = inspect(builder, { customInspect: false, showHidden: true, depth: 9 });
  expect(raw).not.toContain('hunter2');
  expect(Reflect.ownKeys(builder)).toEqual([]);
});

test('is neither callable nor iterable', () => {
  expect(() => safe(config).db()).toThrow(TypeError);
  expect(() => [...safe(config).users]).toThrow(TypeError);
});

test.each(['db', 'neverUsed', '$or', 'then', 0, Symbol.iterator])('assigning %s throws', (key) => {
  const assignInSloppyMode = new Function('builder', 'key', 'builder[key] = 1');
  expect(() => assignInSloppyMode(safe(config), key)).toThrow(
    new TypeError('A builder is read-only'),
  );
});

test('a key behaves the same on first use, on later uses and past the limit', () => {
  // In a new process, where no key has been used yet.
  const script = `
    import { safe } from 'surepath';
    function observe(key) {
      const builder = safe({ [key]: { hit: 1 } });
      const isIn = key in builder;
      let assigning;
      try { builder[key] = 1 } catch (error) { assigning = error.message }
      const { reason, path } = builder[key].nope.$lookup();
      return [isIn, assigning, builder[key].hit.$get(), reason, path[0] === key, Object.keys(builder)];
    }
    const getters = () => Reflect.ownKeys(Object.getPrototypeOf(safe({}))).length;
    const seen = ['a', 'a', 5, 5, 'constructor', 'constructor', 'k'.repeat(100)].map(observe);
    const early = getters();
    for (let n = 0; n < 2000; n++) safe({})['key' + n];
    const full = getters();
    seen.push(...['b', 'b', 6, '__proto__'].map(observe));
    console.log(JSON.stringify({ seen, grew: [full > early, getters() > full] }));`;
  const { seen, grew } = JSON.parse(node(['--input-type=module', '-e', script]));
  expect(grew).toEqual([true, false]);
  expect(seen).toEqual(Array(11).fill([true, 'A builder is read-only', 1, 'missing', true, []]));
});

test('100,000 steps can be explained', () => {
  const loop = {};
  loop.next = loop;
  let builder = safe(loop);
  for (let step = 0; step < 100_000; step++) builder = builder.next;
  expect(builder.$lookup().value).toBe(loop);
  expect(builder.end.$lookup().at).toHaveLength(100_001);
});

test('$orElse calls its function only on a miss', () => {
  const make = vi.fn(() => 80);
  expect(safe({ n: 0 }).n.$orElse(make)).toBe(0);
  expect(make).not.toHaveBeenCalled();
  expect(safe(config).db.port.$orElse(make)).toBe(80);
  expect(safe(config).db.constructor.$orElse(make)).toBe(80);
  expect(make.mock.calls).toEqual([[], []]);
});

test.each([
  ['$orElse', 'Expected a function'],
  ['$map', 'Expected a function'],
  ['$as', 'Expected a Standard Schema or a type guard for $as'],
])('%s refuses a wrong argument, hit or miss', (method, message) => {
  for (const builder of [safe(config).db, safe(config).nope]) {
    for (const argument of [undefined, {}, 80]) {
      expect(() => builder[method](argument)).toThrow(new TypeError(message));
    }
  }
});

describe('$at', () => {
  test.each([
    [['a', 'b'], -1, 'b'],
    [['a', 'b'], -2, 'a'],
    [['a', 'b'], -3, undefined],
    [['a', 'b'], 0, 'a'],
    [['a', 'b'], '-1', undefined],
    ['ab', -1, 'b'],
    [{ '-1': 'x', length: 1, 0: 'y' }, -1, 'x'],
    [new Map([[-1, 'x']]), -1, 'x'],
    [null, -1, undefined],
  ])('%o at %o', (data, key, value) => {
    expect(safe(data).$at(key).$get()).toBe(value);
  });

  test('a miss shows the index that was read', () => {
    expect(safe(config).users.$at(-1).age.$lookup().path).toEqual(['users', 1, 'age']);
    expect(safe(config).users.$at(-3).$lookup().message).toBe(
      'Cannot read users[-3]: users has 2 items',
    );
  });
});

describe('$map', () => {
  const user = (id) => safe(config).users.$map((users) => users.find((each) => each.id === id));

  test('goes on from the result', () => {
    expect(user(2).name.$get()).toBe('Bo');
    expect(user(2).nmae.$lookup()).toMatchObject({ reason: 'missing', at: ['users', 'nmae'] });
    expect(
      safe(0)
        .$map((...args) => args)
        .$get(),
    ).toEqual([0]);
  });

  test('an empty result is a miss', () => {
    expect(user(9).name.$lookup()).toEqual({
      ok: false,
      reason: 'undefined',
      path: ['users', 'name'],
      at: ['users'],
      message: 'Cannot read users.name: users was mapped to undefined',
    });
  });

  test('is skipped on a miss, which keeps its first cause', () => {
    const skip = () => expect.unreachable();
    expect(safe(config).db.port.$map(skip).$get()).toBeNull();
    expect(safe(config).cache.$map(skip).size.$map(skip).$lookup()).toEqual(
      safe(config).cache.size.$lookup(),
    );
  });
});

describe.each([
  ['zod', z.coerce.number(), z.string().refine(() => Promise.resolve(true))],
  [
    'valibot',
    v.pipe(v.string(), v.transform(Number), v.number()),
    v.pipeAsync(
      v.string(),
      v.checkAsync(() => Promise.reject(new Error('offline'))),
    ),
  ],
])('$as with %s', (_library, port, asyncSchema) => {
  const read = (env) => safe(env).$at('PORT').$as(port).$or(3000);

  test('gives the output, and is skipped on a miss', () => {
    expect([read({ PORT: '80' }), read({}), read({ PORT: null })]).toEqual([80, 3000, 3000]);
  });

  test('a refused value throws, whatever the fallback', () => {
    const error = thrownBy(() => read({ PORT: 'abc' }));
    expect(error).toBeInstanceOf(PathError);
    expect(error).toMatchObject({
      reason: 'invalid',
      path: ['PORT'],
      at: ['PORT'],
      message: 'Cannot read PORT: PORT is invalid',
      issues: [{ message: expect.stringContaining('number') }],
    });
  });

  test('an async schema is a TypeError', () => {
    expect(() => safe('a').$as(asyncSchema)).toThrow(
      new TypeError('Cannot check the root: the schema is asynchronous or threw'),
    );
  });
});
