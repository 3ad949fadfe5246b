import { get, lookup, PathError, select } from 'surepath';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { fc, withPath } from '../support/arbitraries.js';
import { thrownBy } from '../support/thrown.js';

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
  expect(Object.getOwnPropertyDescriptor(result, '__proto__')).toMatchObject({
    writable: true,
    configurable: true,
  });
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
  [{ check: z.number() }, 'a path'],
  [{ path: undefined, fields: {} }, 'a path'],
  [Object.create({ path: 'a' }), 'a path'],
  [{ path: 'a', check: 7 }, 'a Standard Schema or a type guard'],
  [{ path: 'a', default: 7 }, 'path, firstOf, check, fields, each or fallback, not "default",'],
  [{ firstOf: [] }, 'a list of paths for firstOf'],
  [{ firstOf: 'a' }, 'a list of paths for firstOf'],
  [{ firstOf: ['a', 7] }, 'a path'],
  [{ firstOf: Array(1) }, 'a path'],
  [{ path: 'a', firstOf: ['a'] }, 'only one of path and firstOf'],
  [{ check: z.number(), fields: {} }, 'only one of check, fields and each'],
  [{ fields: {}, each: {} }, 'only one of check, fields and each'],
  [{ each: {}, check: z.number() }, 'only one of check, fields and each'],
  [z.number(), '{ path, check }, not a bare check,'],
  [Array.isArray, '{ path, check }, not a bare check,'],
  [{ each: z.number() }, '{ path, check }, not a bare check,'],
  [{ each: undefined }, 'a path'],
  [{ each: null }, 'a path'],
])('the field %j is refused by name, before any read', (field, expected) => {
  const getter = vi.fn();
  const data = Object.defineProperty({}, 'a', { get: getter });
  expect(thrownBy(() => select(data, { first: 'a', 'bad\n': field }))).toEqual(
    new TypeError(`Expected ${expected} in the field "bad\\n"`),
  );
  const nested = { first: 'a', rows: { path: 'a', each: { fields: { bad: field } } } };
  expect(thrownBy(() => select(data, nested))).toEqual(
    new TypeError(`Expected ${expected} in the field "rows.bad"`),
  );
  expect(getter).not.toHaveBeenCalled();
});

test('a malformed path or set of fields throws at once', () => {
  expect(thrownBy(() => select({}, { a: 'missing', b: { fields: { c: 'a..b' } } }))).toEqual(
    new SyntaxError('Path "a..b": expected a key at position 2 in the field "b.c"'),
  );
  expect(thrownBy(() => select({}, { a: { firstOf: ['a'.repeat(70_000)] } }))).toEqual(
    new RangeError('Path is over 65536 characters in the field "a"'),
  );
  expect(() => select({}, { a: { fields: z.object({}) } })).toThrow(
    'Fields must be an object of { path, check }, not a bare check in the field "a"',
  );
  for (const fields of [undefined, null, 'a', ['a']]) {
    expect(thrownBy(() => select({}, fields))).toEqual(new TypeError('Fields must be an object'));
    expect(thrownBy(() => select({}, { a: { fields } }))).toEqual(
      new TypeError('Fields must be an object in the field "a"'),
    );
  }
});

test('fields go 64 levels deep, and no further', () => {
  const nested = (levels) => (levels === 1 ? [] : { fields: { a: nested(levels - 1) } });
  expect(get(select({ n: 1 }, { a: nested(64) }), [...Array(64).fill('a'), 'n'])).toBe(1);
  expect(() => select({}, { a: nested(65) })).toThrow(RangeError);
  const circular = {};
  circular.each = { fields: { left: circular, right: circular } };
  expect(thrownBy(() => select(null, { tree: circular }))).toMatchObject({
    name: 'RangeError',
    message: expect.stringMatching(/^Fields are circular or over 64 .* "tree\.left\.left/),
  });
});

test('only own enumerable fields count, and they are read anew in each call', () => {
  const fields = Object.create({ inherited: 'x' }, { [Symbol()]: { value: 'x' } });
  fields.a = { path: 'a' };
  expect(select({ a: 1, b: 2 }, fields)).toStrictEqual({ a: 1 });
  fields.a.path = 'b';
  expect(select({ a: 1, b: 2 }, fields)).toStrictEqual({ a: 2 });
});

test('a field reads as get does with a fallback, and as getOrThrow does without', {
  tags: 'bulk',
}, () => {
  fc.assert(
    fc.property(withPath(fc.jsonValue(), fc.string()), ([data, path]) => {
      expect(select(data, { a: { path, fallback: 'none' } }).a).toBe(get(data, path, 'none'));
      const found = lookup(data, path);
      if (found.ok) expect(select(data, { a: path }).a).toBe(found.value);
      else expect(thrownBy(() => select(data, { a: path })).message).toBe(found.message);
    }),
  );
});
