// A maintainer breaks the source in a copy of the project, and runs the tests of its folder.
import { spawn } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { cloneInto, temporaryFolder } from '../support/install.js';
import { linkInto, node, ROOT } from '../support/project.js';

const clone = temporaryFolder();
const VITEST = join(ROOT, 'node_modules/vitest/vitest.mjs');

beforeAll(() => {
  cloneInto(clone);
  // Watch mode sees no change if node_modules as a whole is a link.
  linkInto(
    clone,
    readdirSync(join(ROOT, 'node_modules')).filter((name) => !name.startsWith('.')),
  );
});

/** Gives a function that takes the edit back. */
function edit(name, right, wrong) {
  const file = join(clone, 'src', name);
  const text = readFileSync(file, 'utf8');
  expect(text).toMatch(right);
  writeFileSync(file, text.replace(right, wrong));
  return () => writeFileSync(file, text);
}

const BUILDER = ['builder/safe.ts', 'this.$get() ?? fallback', 'this.$get() || fallback'];

test.each([
  BUILDER,
  ['codegen/generate.ts', / \|\| .{6} in Object.prototype/, ''],
  ['typo/advice.types.ts', ': OrNoSuchKey<Paths, Bad>', ': OrNoSuchKey<Paths & Start, Bad>'],
  ['typo/shortlist.types.ts', 'Copies = 1 | 2 | 3 | 4', 'Copies = 1 | 2'],
  ['result/present.types.ts', 'Exclude<Value, null | undefined>', 'Value'],
  ['path-union/paths.types.ts', /\b5\b(?=[,;>])/, '4'],
])('a break in %s fails the tests of its folder', (name, right, wrong) => {
  onTestFinished(edit(name, right, wrong));
  const folder = `test/${name.split('/')[0]}/`;
  expect(() => node([VITEST, 'run', folder], clone)).toThrow(new RegExp(`FAIL.*${folder}`));
});

test('watch mode follows the source, even while it does not compile', async () => {
  const env = { ...process.env, NO_COLOR: '1' };
  const watcher = spawn(process.execPath, [VITEST, 'watch', 'test/builder/'], { cwd: clone, env });
  onTestFinished(() => void watcher.kill());
  let output = '';
  watcher.stdout.on('data', (text) => {
    output += text;
  });
  watcher.stderr.resume();
  async function nextVerdict() {
    await vi.waitFor(() => expect(output).toContain('for file changes'), 120_000);
    const [, verdict] = /(PASS|FAIL).* for file changes/.exec(output);
    // The build's own files must not start a run.
    expect(output).not.toMatch(/RERUN +(?!src| )/);
    output = '';
    return verdict;
  }

  expect(await nextVerdict()).toBe('PASS');
  for (const wrong of [BUILDER[2], 'this.$get() ?? fallback ?? undeclared']) {
    const undo = edit(BUILDER[0], BUILDER[1], wrong);
    expect(await nextVerdict()).toBe('FAIL');
    undo();
    expect(await nextVerdict()).toBe('PASS');
  }
});
