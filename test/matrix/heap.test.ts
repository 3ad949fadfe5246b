// Large bad data is refused and explained within a small heap.
import { expect, test } from 'vitest';
import { BAD_DATA } from '../shared/bad-data.js';
import { node } from '../support/project.js';

test.each(Object.keys(BAD_DATA))('a small heap is enough for %s', (name) => {
  const script = `import { formatError } from 'surepath';
    import { BAD_DATA } from './test/shared/bad-data.ts';
    const [read, data] = BAD_DATA[${JSON.stringify(name)}](2);
    const { length } = read['~standard'].validate(data).issues;
    try { read(data) } catch (error) { console.log(length <= 1001, formatError(error).length < 2e5) }`;
  const flags = ['--max-old-space-size=160', '--import', 'tsx', '--input-type=module'];
  expect(node([...flags, '-e', script])).toBe('true true\n');
});
