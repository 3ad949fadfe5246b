// The older tools among which lodash.get is still found.
import { cpSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformFileSync } from '@babel/core';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { expectAllRight, installedProject, temporaryFolder } from '../support/install.js';
import { node, ROOT, run, writeFiles } from '../support/project.js';
import { errorsIn } from '../support/tsc.js';
import { DROP_IN } from '../support/type-tests.js';

const { project } = installedProject();
const workspace = temporaryFolder();
const tool = (path) => join(import.meta.dirname, 'node_modules', path);
const scriptsIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.js'))
    .map((name) => join(folder, name));

const NODE_10 = { module: 'commonjs', moduleResolution: 'node', esModuleInterop: true };
const NODE_16 = { module: 'node16' };

describe.each([
  ['typescript-4.3', NODE_10],
  ['typescript-4.9', NODE_10],
  ['typescript-4.9', NODE_16],
  ['typescript-5.3', NODE_10],
  ['typescript-5.3', NODE_16],
  ['typescript-5.3', { module: 'esnext', moduleResolution: 'bundler' }],
])('%s with %j', (compiler, modules) => {
  const errorsOf = (source, options = {}) =>
    errorsIn(project, { 'old.ts': source }, tool(compiler), {
      target: 'es2019',
      lib: ['es2019'],
      ...modules,
      ...options,
    });

  test('compiles code written for lodash.get', () => {
    expect(errorsOf(DROP_IN)).toEqual([]);
  });

  test.each([
    [
      "import { get, Get, safe } from 'surepath'; export const a: Get<1, 'a'> = get({}, 'a') + safe(1).$get();",
      false,
    ],
    ["import { get } from 'surepath'; get({ a: 1 }, 'a').toFixed();", true],
    ["import { compile } from 'surepath/compile'; compile('a')({});", true],
  ])('gives one error that names the version needed (%#)', (source, skipLibCheck) => {
    expect(errorsOf(source, { skipLibCheck })).toEqual([
      expect.stringContaining('needs-typescript-5.4-or-later'),
    ]);
  });
});

test('TypeScript 5.4 finds every entry without `exports`', () => {
  const source = `import { get } from 'surepath';
    import { compile } from 'surepath/compile';
    import lodashGet from 'surepath/lodash';
    export const all: number[] = [get({ a: 1 }, 'a'), compile('a')({ a: 1 }), lodashGet({ a: 1 }, 'a')];`;
  expect(errorsIn(project, { 'new.ts': source }, 'typescript-5.4', NODE_10)).toEqual([]);
});

test('webpack 4 bundles surepath/lodash with no loader', () => {
  writeFiles(project, {
    'app.js': `import get, { get as named } from 'surepath/lodash';
      const data = { a: [{ b: 7 }] };
      console.log([get, named, require('surepath/lodash')].map((read) => read(data, 'a[0].b')).join());`,
    'bundle.cjs': `const config = { mode: 'production', entry: './app.js', output: { path: __dirname, filename: 'out.cjs' } };
      require(${JSON.stringify(tool('webpack'))})(config, (error, stats) => {
        if (error || stats.hasErrors() || stats.hasWarnings()) throw error || new Error(stats.toString());
      });`,
  });
  // Its hashes need an OpenSSL of its own time.
  run(tool('node-oldest/bin/node'), ['bundle.cjs'], project);
  expect(node(['out.cjs'], project)).toBe('7,7,7\n');
});

test("Jest 27's resolver, which does not know `exports`, finds every entry", () => {
  const script = `const resolve = require(${JSON.stringify(tool('jest-resolve/build/defaultResolver'))}).default;
    const load = (entry) => require(resolve(entry, { basedir: process.cwd(), extensions: ['.js'] }));
    [load('surepath').get({ a: 1 }, 'a'), load('surepath/compile').compile('a')({ a: 2 }), load('surepath/lodash')({ a: 3 }, 'a')].join()`;
  expect(node(['-p', script], project)).toBe('1,2,3\n');
});

test("every built file passes React Native's preset, and still works", () => {
  const copy = join(workspace, 'native');
  cpSync(project, copy, { recursive: true });
  symlinkSync(tool('@babel'), join(copy, 'node_modules/@babel'));
  const dist = join(copy, 'node_modules/surepath/dist');
  const options = {
    presets: [tool('@react-native/babel-preset')],
    babelrc: false,
    configFile: false,
  };
  for (const file of scriptsIn(dist)) writeFileSync(file, transformFileSync(file, options).code);
  expectAllRight(JSON.parse(node(['main.cjs'], copy)));
});

test.each([
  ['ES2022', ['es2022']],
  ['the oldest browsers that the README names', ['chrome91', 'firefox90', 'safari15']],
])('the build uses no syntax beyond %s', (_name, target) => {
  for (const file of scriptsIn(join(ROOT, 'dist'))) {
    const source = readFileSync(file, 'utf8');
    expect(transformSync(source, { target }).code, file).toBe(transformSync(source).code);
  }
});
