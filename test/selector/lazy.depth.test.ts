// The depths of docs/performance.md.
import { expect, test } from 'vitest';
import { node } from '../support/project.js';
import { STACK_FLAGS } from '../support/stack.js';

test.each([
  ['lazy(() => read)', 1200, 'RangeError', []],
  ['guard', 700, 'RangeError', []],
  ['z.custom(guard)', 350, 'TypeError', []],
  ['lazy(() => read)', 300, 'RangeError', ['--disallow-code-generation-from-strings']],
])(
  'by %s, a fresh process reads %i levels, and lives on after a %s',
  { tags: 'bulk' },
  (check, depth, name, flags) => {
    const script = `import { lookup } from 'surepath';
    import { lazy, selector } from 'surepath/compile';
    import { z } from 'zod';
    const guard = (kid) => lookup(kid, '', read).ok;
    const check = ${check};
    const read = selector({ kids: { path: 'kids', each: { check } }, text: { path: 'a.b', check: z.string(), fallback: '' } });
    const chain = (depth) => JSON.parse('{"kids":['.repeat(depth) + ']}'.repeat(depth));
    try { read(chain(50000)) } catch (error) { console.log(error.name) }
    setTimeout(() => console.log(read(chain(${depth})).kids.length));`;
    expect(node([...STACK_FLAGS, ...flags, '--input-type=module', '-e', script])).toBe(
      `${name}\n1\n`,
    );
  },
);

test('a fresh process explains 300 levels that each have a problem', { tags: 'bulk' }, () => {
  const script = `import { lazy, selector } from 'surepath/compile';
    const read = selector({ id: 'id', kids: { path: 'kids', each: { check: lazy(() => read) } } });
    const chain = JSON.parse('{"kids":['.repeat(300) + ']}'.repeat(300));
    console.log(read['~standard'].validate(chain).issues.at(-1).message);`;
  expect(node([...STACK_FLAGS, '--input-type=module', '-e', script])).toMatch(
    /^And \d+ more problems/,
  );
});
