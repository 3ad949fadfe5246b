import { get, getAll } from 'surepath';
import { expect, test } from 'vitest';

const users = [{ tags: ['a', 'b'] }, null, {}, { tags: [null, 0, ['c']] }];
const layered = Object.create({ inherited: 1 }, { hidden: { value: 2 } });
layered.own = 3;

test.each([
  [{ users }, 'users[*].tags[*]', ['a', 'b', 0, ['c']]],
  [{ users }, 'users.*.tags.0', ['a']],
  [{ users }, ['users', '*', 'tags'], [users[0].tags, users[3].tags]],
  [{ b: { n: 1 }, a: { n: 2 } }, '*.n', [1, 2]],
  [new Map(Object.entries({ b: { n: 1 }, a: { n: 2 } })), '*.n', [1, 2]],
  [layered, '*', [3]],
  [Object.assign([1], { extra: 2 }), '*', [1]],
  [Array(3), '*', []],
  [['text', 1, true], '*.*', []],
  [[{}, []], '*.constructor', []],
  [{ '*': 1, a: 2 }, '["*"]', [1, 2]],
  [users, '', [users]],
  [null, '', []],
  [null, '*', []],
])('%o at %j', (data, path, matches) => {
  expect(getAll(data, path)).toStrictEqual(matches);
});

test('the result is never the array in the data', () => {
  const items = [1];
  expect(getAll(items, '*')).not.toBe(items);
});

test('* is an ordinary key elsewhere', () => {
  expect(get({ '*': 1, a: 2 }, '*')).toBe(1);
});

test('a million items', { tags: 'bulk' }, () => {
  const rows = Array.from({ length: 1_000_000 }, (_, id) => ({ id }));
  for (const container of [rows, new Map(rows.entries())]) {
    const ids = getAll({ container }, 'container[*].id');
    expect([ids.length, ids.at(-1)]).toEqual([1_000_000, 999_999]);
  }
});
