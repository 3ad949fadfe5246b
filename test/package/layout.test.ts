// The rules of docs/contributing.md for the source and the tests.
import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { transformSync } from 'esbuild';
import { expect, test } from 'vitest';
import { ROOT, readFiles } from '../support/project.js';

const sources = Object.entries(readFiles('src', /\.ts$/));

const importsOf = (name, text) =>
  [...text.matchAll(/(?:from |require\()'(\.[^']+)\.js'/g)].map(([, path]) =>
    posix.join(posix.dirname(name), `${path}.ts`),
  );

test('imports, of types too, run down the table of folders', () => {
  const page = readFileSync(join(ROOT, 'docs/contributing.md'), 'utf8');
  const rows = /^\| In `src\/`.*?\n\n/ms
    .exec(page)[0]
    .split('\n')
    .map((row) => row.split('|')[1] ?? '');
  const homeOf = (name) => name.replace(/\/.*/, '/');
  const rowOf = (name) => rows.findIndex((row) => row.includes(`\`${homeOf(name)}\``));
  for (const [name, text] of sources) {
    expect(rowOf(name), name).toBeGreaterThan(0);
    for (const target of importsOf(name, text).filter((each) => homeOf(each) !== homeOf(name))) {
      expect(rowOf(target), `${name} imports ${target}`).toBeGreaterThan(rowOf(name));
    }
  }
});

test('a source file ends in .types.ts exactly if it holds only types', () => {
  for (const [name, text] of sources) {
    expect(transformSync(text, { loader: 'ts' }).code === '', name).toBe(
      name.endsWith('.types.ts'),
    );
  }
});

test('no two source files declare the same name, but for the drop-in', () => {
  const names = sources.flatMap(([, text]) => [
    ...new Set(text.match(/(?<=^(?:export )?(?:type|interface|function|const|class) )\w+/gm)),
  ]);
  expect(new Set(names.filter((name, index) => names.indexOf(name) !== index))).toEqual(
    new Set(['get']),
  );
});

const tests = Object.keys(readFiles('test', /^(?!matrix|package).*\.test(-d)?\.ts$/));
const foldersOf = (names) => new Set(names.flatMap((name) => name.match(/^[^/]+\//) ?? []));

test('each test is named for a source file', () => {
  for (const name of tests.filter((each) => !each.endsWith('/test-d.test.ts'))) {
    // The tests of src/lodash.ts cover its folder too, and so they are in test/lodash/.
    const stem = join(ROOT, 'src', name.replace(/\..*/, '').replace('lodash/lodash', 'lodash'));
    expect(existsSync(`${stem}.ts`) || existsSync(`${stem}.types.ts`), name).toBe(true);
  }
});

test('each folder of the source has tests to run', () => {
  const running = tests.filter((name) => name.endsWith('.test.ts'));
  expect(foldersOf(running)).toEqual(foldersOf(sources.map(([name]) => name)));
});

test('each folder with type tests compiles them', () => {
  for (const folder of foldersOf(tests.filter((name) => name.endsWith('.test-d.ts')))) {
    const text = readFileSync(join(ROOT, 'test', folder, 'test-d.test.ts'), 'utf8');
    expect(text).toContain(`testTypesIn('${folder}')`);
  }
});

test('no test imports from the benchmarks', () => {
  const files = Object.entries(readFiles('test', /\.ts$/));
  const targets = files.flatMap(([name, text]) => importsOf(`test/${name}`, text));
  expect(targets.filter((target) => target.startsWith('bench/'))).toEqual([]);
});
