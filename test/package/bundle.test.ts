import { expect, test } from 'vitest';
import { bundle } from '../shared/bundle.js';

const everything = bundle("export * from 'surepath'");
const getAlone = bundle("export { get } from 'surepath'");

test.each([
  'Cannot read',
  'did you mean',
  'PathError',
  'Proxy',
  'Pointer',
  'Object.values',
  'AggregateError',
  'firstOf',
  '~standard',
])('importing only get leaves out %s', (marker) => {
  expect(everything).toContain(marker);
  expect(getAlone).not.toContain(marker);
});

test('only surepath/compile generates code', () => {
  const generates = /\b(Function|eval)\(/;
  expect(bundle("export * from 'surepath/compile'")).toMatch(generates);
  expect(everything + bundle("export * from 'surepath/lodash'")).not.toMatch(generates);
});

test.each(['Cannot read', 'firstOf', '~standard', 'is not read', 'WeakMap'])(
  'importing only compile leaves out %s',
  (marker) => {
    expect(bundle("export * from 'surepath/compile'")).toContain(marker);
    expect(bundle("export { compile } from 'surepath/compile'")).not.toContain(marker);
  },
);
