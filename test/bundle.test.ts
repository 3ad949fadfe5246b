import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { bundle } from '../bench/bundle.js';
import { ROOT } from '../bench/scratch.js';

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

test('a source file ends in .types.ts exactly if it holds only types', () => {
  const source = join(ROOT, 'src');
  for (const name of readdirSync(source, { recursive: true }).filter((file) =>
    /\.ts$/.test(file),
  )) {
    const { code } = transformSync(readFileSync(join(source, name), 'utf8'), { loader: 'ts' });
    expect(code === '', name).toBe(name.endsWith('.types.ts'));
  }
});
