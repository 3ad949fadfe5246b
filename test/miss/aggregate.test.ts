import { inspect } from 'node:util';
import { formatError, select } from 'surepath';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/thrown.js';

const fieldsAt = (paths) => ({ ...paths });
const numbered = (count, start) => Array.from({ length: count }, (_, n) => `${start}${n}`);

test('Node prints 50 problems in under 60 lines', () => {
  const error = thrownBy(() => select({}, fieldsAt(numbered(50, 'k'))));
  expect(inspect(error).split('\n').length).toBeLessThan(60);
  expect(error.errors).toHaveLength(50);
  expect(Object.keys(error)).toEqual([]);
});

test('one cause takes one line, and keeps all of its errors', () => {
  const fields = { ...numbered(5, 'k'), either: { firstOf: ['a', 'b'] } };
  const error = thrownBy(() => select({ rows: [null] }, { a: { path: 'rows', each: { fields } } }));
  const line = 'Cannot read rows[0].k0: rows[0] is null (and 5 more for this reason)';
  expect([error.message, formatError(error)]).toEqual([line, line]);
  expect(error.errors.map(({ path }) => path[2])).toEqual([...numbered(5, 'k'), 'a']);
});

test('flat fields share a cause too, but places that only print alike do not', () => {
  const linesOf = (data, paths) =>
    thrownBy(() => select(data, fieldsAt(paths))).message.split('\n');
  expect(linesOf({}, ['db.host', 'x', 'db.port'])).toEqual([
    'Cannot read db.host: the root has no key "db" (and 1 more for this reason)',
    'Cannot read x: the root has no key "x"',
  ]);
  expect(linesOf({}, numbered(2, 'k'.repeat(70)))).toHaveLength(2);
});

test('what a key holds does not keep its problems apart', () => {
  const fields = {
    plain: ['a: b', 'c'],
    either: {
      firstOf: [
        ['a: b', 'd'],
        ['a: b', 'e'],
      ],
    },
  };
  expect(thrownBy(() => select({}, fields)).message.split('\n')).toHaveLength(1);
});

test('problems that share only their first path, or only their place, keep their own lines', () => {
  const linesOf = (fields) =>
    thrownBy(() => select({ file: {}, n: 1 }, fields)).message.split('\n');
  expect(
    linesOf({ a: { firstOf: ['env.A', 'file.a'] }, b: { firstOf: ['env.B', 'file.b'] } }),
  ).toHaveLength(2);
  expect(linesOf({ a: { path: 'n', each: {} }, b: { path: 'n', fields: {} } })).toHaveLength(2);
});

test('the count is of the problems that no line covers', () => {
  const fields = { a: { each: { fields: fieldsAt(numbered(3, 'k')) } } };
  const lines = thrownBy(() => select(Array(25).fill(null), fields)).message.split('\n');
  expect([lines.length, lines.at(-1)]).toEqual([21, 'and 15 more']);
});
