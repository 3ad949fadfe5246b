import { get, lookup, PathError, select } from 'surepath';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { fc, withPath } from './support/arbitraries.js';
import { thrownBy } from './support/thrown.js';

test('reads each kind of field into a fresh plain object', () => {
  const tag = Symbol('tag');
  const raw = Object.freeze({ db: Object.freeze({ host: 'eu', port: '1', pool: null, '*': 0 }) });
  const fields = Object.freeze({
    host: 'db.host',
    star: ['db', '*'],
    port: { path: 'db.port', check: z.coerce.number(), fallback: 5432 },
    pool: { path: 'db.pool', check: z.number(), fallback: 'unchecked' },
    region: { path: ['cloud', 'region'], fallback: undefined },
    [tag]: { path: 'db.host', check: undefined },
  });
  const settings = {
    host: 'eu',
    star: 0,
    port: 1,
    pool: 'unchecked',
    region: undefined,
    [tag]: 'eu',
  };
  expect(select(raw, fields)).toStrictEqual(settings);
  expect(select(null, {})).toStrictEqual({});
});

test('reports every problem at once, in field order', () => {
  const error = thrownBy(() =>
    select(
      { db: { hots: 'eu', port: 'x', name: 'app' }, cloud: null },
      {
        host: 'db.host',
        name: 'db.name',
        port: { path: 'db.port', check: z.number(), fallback: 5432 },
        region: { path: 'cloud.region' },
      },
    ),
  );
  expect(error).toBeInstanceOf(AggregateError);
  expect(error.errors.map((each) => each instanceof PathError && each.reason)).toEqual([
    'missing',
    'invalid',
    'null',
  ]);
  expect(error.message.split('\n')).toEqual([
    'Cannot read db.host: db has no key "host" (did you mean "hots"?)',
    'Cannot read db.port: db.port is invalid',
    'Cannot read cloud.region: cloud is null',
  ]);
});

test.each([
  [20, 20, 'Cannot read k19: the root has no key "k19"'],
  [21, 21, 'and 1 more'],
  [500, 21, 'and 480 more'],
])('%i problems take %i lines', (count, lines, last) => {
  const fields = Object.fromEntries(Array.from({ length: count }, (_, n) => [`f${n}`, `k${n}`]));
  const { errors, message } = thrownBy(() => select({}, fields));
  expect(errors).toHaveLength(count);
  expect(message.split('\n')).toHaveLength(lines);
  expect(message.split('\n').at(-1)).toBe(last);
});

test('a field named __proto__ becomes an own key', () => {
  const result = select({ a: { admin: true } }, JSON.parse('{ "__proto__": "a" }'));
  expect(Object.entries(result)).toEqual([['__proto__', { admin: true }]]);
  expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
});

test('each getter runs once for each field', () => {
  const getter = vi.fn(() => ({ port: 'x' }));
  const data = Object.defineProperty({}, 'db', { get: getter, enumerable: true });
  const fields = { a: 'db.port', b: 'db.prot', c: { path: 'db.port', check: z.number() } };
  expect(thrownBy(() => select(data, fields)).errors).toHaveLength(2);
  expect(getter).toHaveBeenCalledTimes(3);
});

test.each([
  [undefined, 'a path'],
  [null, 'a path'],
  [7, 'a path'],
  [{}, 'a path'],
  [{ path: 7 }, 'a path'],
  [{ host: 'db.host' }, 'a path'],
  [Object.create({ path: 'a' }), 'a path'],
  [{ path: 'a', check: 7 }, 'a Standard Schema or a type guard'],
  [{ path: 'a', default: 7 }, 'only path, check and fallback'],
])('the field %j is refused by name, before any read', (field, expected) => {
  const getter = vi.fn();
  const data = Object.defineProperty({}, 'a', { get: getter });
  expect(thrownBy(() => select(data, { first: 'a', 'bad\n': field }))).toEqual(
    new TypeError(`Expected ${expected} in the field "bad\\n"`),
  );
  expect(getter).not.toHaveBeenCalled();
});

test('a malformed path or set of fields throws at once', () => {
  expect(() => select({}, { a: 'missing', b: 'a..b' })).toThrow(SyntaxError);
  for (const fields of [undefined, null, 'a', ['a']])
    expect(() => select({}, fields)).toThrow(TypeError);
});

test('a field reads as get does with a fallback, and as getOrThrow does without', () => {
  fc.assert(
    fc.property(withPath(fc.jsonValue(), fc.string()), ([data, path]) => {
      expect(select(data, { a: { path, fallback: 'none' } }).a).toBe(get(data, path, 'none'));
      const found = lookup(data, path);
      if (found.ok) expect(select(data, { a: path }).a).toBe(found.value);
      else expect(thrownBy(() => select(data, { a: path })).message).toBe(found.message);
    }),
  );
});
