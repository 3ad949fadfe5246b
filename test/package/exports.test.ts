import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { installedProject } from '../support/install.js';
import { node, ROOT } from '../support/project.js';

const { project } = installedProject();

test.each([
  [
    'surepath',
    'PathError formatError formatPath formatPointer get getAll getIf getOrThrow has lookup parsePath parsePointer safe select',
  ],
  ['surepath/compile', 'compile lazy selector selectorFor'],
  ['surepath/lodash', 'default get'],
])('%s exports %s', (entry, names) => {
  const script = `import('${entry}').then((imported) => {
    for (const exported of [imported, require('${entry}')]) console.log(...Object.keys(exported).sort());
  })`;
  expect(node(['-e', script], project)).toBe(`${names}\n${names}\n`);
});

test('requiring surepath/lodash gives the function itself', () => {
  const script = "require('surepath/lodash')({ a: [7] }, 'a[0]') + ''";
  expect(node(['-p', script], project)).toBe('7\n');
});

test.each(['package-lock.json', 'test/matrix/package-lock.json'])(
  '%s works with any registry',
  (lock) => expect(readFileSync(join(ROOT, lock), 'utf8')).not.toContain('"resolved"'),
);
