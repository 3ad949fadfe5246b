import { type } from 'arktype';
import { getIf, lookup } from 'surepath';
import { selector } from 'surepath/compile';
import * as v from 'valibot';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { fc, withPath } from '../support/arbitraries.js';
import { data as oddData } from '../support/random-fields.js';
import { thrownBy } from '../support/thrown.js';

const FALLBACK = Symbol('fallback');
const isText = (value) => typeof value === 'string';

const CHECKS = [
  isText,
  () => true,
  z.number(),
  z.coerce.string(),
  z.unknown().transform((value) => (isText(value) ? null : [value])),
  z3.array(z3.unknown()),
  v.pipe(v.string(), v.transform(Number)),
  type('number | boolean'),
  selector({ inner: 'a' }),
];

test('it agrees with lookup and a ternary', { tags: 'bulk' }, () => {
  const data = fc.oneof(fc.jsonValue({ depthSize: 'large' }), oddData);
  const strayKey = fc.constantFrom('a', 'b', 0, 'length', 'constructor');
  const seen = { ok: 0, invalid: 0, missing: 0, null: 0, undefined: 0 };
  fc.assert(
    fc.property(withPath(data, strayKey), fc.constantFrom(...CHECKS), ([root, keys], check) => {
      const result = lookup(root, keys, check);
      seen[result.reason ?? 'ok']++;
      expect(getIf(root, keys, check, FALLBACK)).toEqual(result.ok ? result.value : FALLBACK);
      expect(getIf(root, keys, check)).toEqual(result.ok ? result.value : undefined);
    }),
    { numRuns: 5000 },
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(50);
});

test.each([0, '', false, Number.NaN])('it keeps %j', (a) => {
  expect(getIf({ a }, 'a', () => true, FALLBACK)).toBe(a);
});

test('without a fallback, null gives undefined', () => {
  expect(getIf({ a: null }, 'a', z.null())).toBeUndefined();
  expect(
    getIf(
      { a: 1 },
      'a',
      z.any().transform(() => null),
    ),
  ).toBeUndefined();
});

test.each([[null], [[]], [() => 1], [z.number()]])('fallback %# is given as it is', (fallback) => {
  for (const data of [{}, { a: 1 }]) expect(getIf(data, 'a', isText, fallback)).toBe(fallback);
});

test('the check runs once on a present value, and never on a miss or on the fallback', () => {
  const check = vi.fn(isText);
  for (const data of [null, {}, { a: null }, { a: 1 }]) getIf(data, 'a', check, FALLBACK);
  expect(check.mock.calls).toEqual([[1]]);
  expect(getIf({}, 'a', z.string().default('own'))).toBeUndefined();
});

test.each([[undefined], [null], [0], ['Failed'], [[]], [{}], [{ '~standard': {} }]])(
  '%j is no check, even where the path misses',
  (check) => {
    for (const data of [{}, { a: 1 }]) {
      expect(thrownBy(() => getIf(data, 'a', check, FALLBACK))).toEqual(
        new TypeError('Expected a Standard Schema or a type guard after the path'),
      );
    }
  },
);

function fail() {
  throw new URIError('own');
}

test.each([
  ['a malformed path', {}, 'a..b', isText],
  ['a path that is a number', {}, 0, isText],
  ['an asynchronous guard', { a: 1 }, 'a', async () => true],
  ['an asynchronous schema', { a: 1 }, 'a', z.any().refine(async () => true)],
  ['a schema without its ()', { a: 1 }, 'a', z.number],
  ['a getter that throws', Object.defineProperty({}, 'a', { get: fail }), 'a', isText],
  ['a guard that throws', { a: 1 }, 'a', fail],
  ['a zod schema that throws', { a: 1 }, 'a', z.any().transform(fail)],
])('%s is the same error as from lookup', (_name, ...given) => {
  expect(String(thrownBy(() => getIf(...given, FALLBACK)))).toBe(
    String(thrownBy(() => lookup(...given))),
  );
});

test('unlike lookup, it lists no keys and does not ask zod for issues', () => {
  const counts = [lookup, getIf].map((read) => {
    const [ownKeys, error] = [vi.fn(Reflect.ownKeys), vi.fn(() => 'no')];
    read(new Proxy({ b: 1 }, { ownKeys }), 'a', isText);
    read({ a: 1 }, 'a', z.string({ error }));
    return [ownKeys.mock.calls.length, error.mock.calls.length];
  });
  expect(counts).toEqual([
    [1, 1],
    [0, 0],
  ]);
});

test('its length leaves out the fallback, for helpers such as curry', () => {
  expect(getIf).toHaveLength(3);
});
