import { createRequire } from 'node:module';
import { formatError, getOrThrow, lookup, safe, select } from 'surepath';
import { lazy, selector } from 'surepath/compile';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { thrownBy } from '../support/thrown.js';

const otherSelector = createRequire(import.meta.url)('surepath/compile').selector;

test.each([selector, otherSelector])('two selectors can name each other (%#)', (makeOther) => {
  const readTeam = selector({
    members: { path: 'users', each: { check: lazy(() => readUser) }, fallback: [] },
  });
  const readUser = makeOther({
    name: { path: 'profile.login', check: z.string() },
    team: { path: 'leads', check: lazy(() => readTeam), fallback: null },
  });
  const user = (profile, leads) => ({ users: [{ profile, leads }] });
  expect(readTeam(user({ login: 'a' }, user({ login: 'b' })))).toEqual({
    members: [{ name: 'a', team: { members: [{ name: 'b', team: null }] } }],
  });
  expect(readTeam['~standard'].validate(user({ login: 'a' }, user(5))).issues).toEqual([
    {
      message: '"login" is missing, since "profile" is a number',
      path: ['users', 0, 'leads', 'users', 0, 'profile', 'login'],
    },
  ]);
});

test('is a check of every operation', () => {
  const check = lazy(() => selector({ id: 'n' }));
  const data = { a: { n: 1 } };
  expect([
    getOrThrow(data, 'a', check),
    lookup(data, 'a', check).value,
    safe(data).a.$as(check).$get(),
    select(data, { a: { path: 'a', check } }).a,
  ]).toEqual(Array(4).fill({ id: 1 }));
  expect(formatError(lookup({ a: {} }, 'a', check))).toBe('Cannot read a.n: "n" is missing');
});

test('asks for its selector when it first checks a value, and again only if that failed', () => {
  const make = vi.fn(() => selector({ id: 'n' })).mockReturnValueOnce(undefined);
  const read = selector({ a: { path: 'a', check: lazy(make), fallback: null } });
  expect([read({}), make.mock.calls]).toEqual([{ a: null }, []]);
  expect(() => read({ a: { n: 1 } })).toThrow(TypeError);
  expect([1, 2].map((n) => read({ a: { n } }).a.id)).toEqual([1, 2]);
  expect(make.mock.calls).toEqual([[], []]);
});

test.each([[undefined], [null], [{ a: 'a' }], [z.string()], [() => true], [lazy(() => {})]])(
  'refuses a function that gives no selector (%#)',
  (made) => {
    expect(
      thrownBy(() =>
        lookup(
          {},
          '',
          lazy(() => made),
        ),
      ),
    ).toEqual(new TypeError('The function given to lazy gave no selector'));
  },
);

test.each([[undefined], [{}], [selector({ a: 'a' })], [z.string()]])(
  'refuses at once what is no such function (%#)',
  (make) => expect(() => lazy(make)).toThrow('as in lazy(() => read)'),
);

test('the error for circular fields names it', () => {
  const fields = {};
  fields.kids = { path: 'kids', each: { fields } };
  expect(() => selector(fields)).toThrow(/^Fields are circular .* use lazy from surepath\/compile/);
});

test('circular data is a RangeError', () => {
  const read = selector({ next: { path: 'next', check: lazy(() => read) } });
  const ring = {};
  ring.next = ring;
  expect(() => read(ring)).toThrow(RangeError);
});
