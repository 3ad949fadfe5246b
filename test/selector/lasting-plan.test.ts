import { selector } from 'surepath/compile';
import { expect, test } from 'vitest';

// Generated code has its keys written out, so only the full read of bad data would see a change.
test('changing the array of a path has no effect, on bad data either', () => {
  const [path, other, inner] = [['a'], ['b'], ['c']];
  const read = selector({
    one: { path },
    either: { firstOf: [other] },
    all: { path: 'list', each: { fields: { item: inner } } },
  });
  for (const keys of [path, other, inner]) keys[0] = 'changed';
  const { issues } = read['~standard'].validate({ changed: 1, list: [{ changed: 1 }] });
  expect(issues?.map((issue) => issue.path)).toEqual([['a'], ['b'], ['list', 0, 'c']]);
});
