import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import * as surepath from 'surepath';
import ts from 'typescript-5.9';
import { expect, test } from 'vitest';
import { inScratch } from '../shared/scratch.js';
import { blocksOf, codeOf, expectToHold, expectToHoldIn } from '../support/examples.js';
import { node, ROOT, writeFiles } from '../support/project.js';
import { typeErrors } from '../support/tsc.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const filesIn = (folder, extension) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(extension))
    .map((name) => join(folder, name));

const PAGES = ['README.md', ...filesIn('docs', '.md')];

// The recipes have tests of their own.
const WITH_EXAMPLES = PAGES.filter((page) => codeOf(page) && !/(recipes|trees)\.md$/.test(page));

test.each(WITH_EXAMPLES)('the examples in %s hold', (page) => expectToHold(codeOf(page)));

test.each([
  "get({ a: 1 }, 'a'); // => 2",
  "get({ a: 1 }, 'a'); // => 1, of type string",
  "get({ a: 1 }, 'a'); // compile error",
  "get({ a: 1 }, 'a'); // throws TypeError",
  "if (Date.now() < 0) {\nget({ a: 1 }, 'a'); // => 1\n}",
])('a false example is noticed: %s', (line) => {
  expect(() => expectToHold(`import { get } from 'surepath';\n${line}`)).toThrow();
});

test('a bundler fills in only the variables that are spelt out, as the README warns', () => {
  const source = "[get(process.env, 'X'), get({ X: process.env.X }, 'X')]";
  const { code } = transformSync(source, { define: { 'process.env.X': '"set"' } });
  const run = new Function('get', 'process', `return ${code}`);
  expect(run(surepath.get, { env: {} })).toEqual([undefined, 'set']);
});

test("the README's selector refuses a key that its type lacks, but none below a record or unknown", () => {
  const withPath = (path) => codeOf('README.md').replace("['env.PORT',", `['${path}', 'env.PORT',`);
  expect(() => expectToHold(withPath('evn.PORT'))).toThrow(
    expect.objectContaining({
      actual: [expect.stringContaining(`'"evn.PORT"' is not assignable`)],
    }),
  );
  expectToHold(withPath("env.PROT', 'file.htpp.port"));
});

test("the README's check refuses what is no port", () => {
  expectToHold(`${codeOf('README.md')}
    ['0x50', '99999', '1.000', 'http', '80'].map((text) => check.safeParse(text).data); // => [undefined, undefined, undefined, undefined, 80]`);
});

test("the README's columns can be shown in JSX, and so can those of ReactNode, but not all paths", () => {
  const table = `${blocksOf('README.md', 'ts')
    .find((block) => block.includes('columns'))
    .replace(/.*compile error/, '')}
    import type { ReactNode } from 'react';
    import { get } from 'surepath';
    columns.map((path) => <td>{get(order, path, '-')}</td>);
    (path: Paths<Order, ReactNode> = 'customer.vip.level') => <td>{get(order, path, '-')}</td>;
    // @ts-expect-error some paths hold objects
    (path: Paths<Order>) => <td>{get(order, path, '-')}</td>;`;
  const options = { jsx: 'react-jsx', skipLibCheck: true };
  expect(typeErrors({ 'table.tsx': table }, 'typescript', options)).toEqual([]);
});

test('what docs/rare-cases.md says of a list of one holds', () => {
  expectToHold(`import { getAll } from 'surepath';
    [{ total: 3 }, [{ total: 3 }]].map((value) => getAll([value].flat(), '[*].total')); // => [[3], [3]]`);
});

test('an empty object in a JSON file is not checked, as docs/types.md warns', () => {
  inScratch((folder) => {
    writeFiles(folder, { 'en.json': '{ "cart": {} }' });
    const source = `import { get } from 'surepath';
      import en from './en.json' with { type: 'json' };
      get(en, 'cart.titel'); // => undefined, of type unknown`;
    expectToHoldIn(folder, source);
  });
});

test('what the manual says of Paths on recursive types and on functions holds', () => {
  expectToHold(`import type { Paths } from 'surepath';
    type Folder = { name: string; parent: Folder };
    type Names = Paths<Folder, string>; // 'name' | 'parent.name'
    type InType = Paths<{ run(): void; go: () => void }>; // 'run' | 'go'
    interface Job { run(): void; go: () => void; stop?(): void }
    type InInterface = Paths<Job>; // 'stop'`);
});

test('the remedies for types in docs/upgrading.md hold', () => {
  const source = `import { get, getOrThrow, type Paths, select } from 'surepath';
    type User = { id: number };
    const json: unknown = { user: { id: 1 } };
    getOrThrow(json, 'user', (x): x is User => typeof x.id === 'number'); // compile error
    getOrThrow(json, 'user', (x: any): x is User => typeof x.id === 'number'); // => { id: 1 }
    const idsOr = <F>(fallback: F) => select({ all: [1] }, { ids: { path: 'all', each: {}, fallback } }).ids;
    (<F>(fallback: F): number[] | Exclude<F, readonly number[]> => idsOr(fallback)); // compile error
    (<F>(fallback: F): number[] | F => idsOr(fallback))(null); // => [1]
    type Codes = Paths<{ 200(): void }>; // '[200]'
    (<T extends { name: string }>(user: T) => get(user, 'nick')); // compile error
    (<T extends { name: string; nick?: string }>(user: T) => get(user, 'nick'))({ name: '', nick: 'a' }); // => 'a'
    (<T extends { name: string }>(user: T) => get(user as unknown, 'nick'))({ name: '', nick: 'a' }); // => 'a'
    (<T extends { name: string }>(user: T) => get(user, 'constructor.name')); // compile error
    (<T extends { length: number }>(list: T) => get(list, [0])); // compile error
    (<T extends ArrayLike<unknown>>(list: T) => get(list, [0]))([7]); // => 7
    const event: { detail: {} | null } = { detail: null };
    (() => { let d = get(event, 'detail', {}); d = null; }); // compile error
    (() => { let d: {} | null = get(event, 'detail', {}); d = null; return d; })(); // => null
    (<T extends { prototype: User }>(maker: T): string => get(maker, 'prototype')); // compile error
    (<T extends { prototype: User }>(maker: T): User => get(maker, 'prototype'))({ prototype: { id: 1 } }); // => { id: 1 }`;
  expectToHold(source, { noImplicitAny: false });
});

test('Vitest prints the issues of an uncaught error, as docs/rare-cases.md warns', () => {
  const failing = `import { getOrThrow } from 'surepath';
    import * as v from 'valibot';
    import { test } from 'vitest';
    test('reads', async () => {
      setTimeout(() => getOrThrow({ a: ['hunter', 2].join('') }, 'a', v.number()));
      await new Promise((resolve) => setTimeout(resolve));
    });`;
  inScratch((folder) => {
    writeFiles(folder, { 'a.test.js': failing, 'vitest.config.js': 'export default {};' });
    const vitest = join(ROOT, 'node_modules/vitest/vitest.mjs');
    expect(() => node([vitest, 'run'], folder)).toThrow('hunter2');
  });
});

// When a line is pasted into zsh, its comment becomes arguments.
test.each(PAGES)('the shell commands in %s have no comments', (page) => {
  expect(blocksOf(page, 'sh').join('')).not.toMatch(/(^|\s)#/);
});

test.each(PAGES)('the links in %s lead to files', (page) => {
  for (const [, target] of read(page).matchAll(/\]\((?!https:|#)([\w./-]+)(#[\w-]+)?\)/g)) {
    expect(() => read(join(page, '..', target)), target).not.toThrow();
  }
});

test.each(PAGES)('the links in %s lead to headings that stand once', (page) => {
  for (const [, target, anchor] of read(page).matchAll(/\]\(([\w./-]*)#([\w-]+)\)/g)) {
    const headings = read(target ? join(page, '..', target) : page).match(/(?<=^#+ ).+/gm);
    const anchors = headings.map((text) =>
      text
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
    expect(anchors.filter((each) => each === anchor)).toEqual([anchor]);
  }
});

test('every export has a doc comment with an example that holds', () => {
  const entries = ['index', 'compile', 'lodash'].map((name) => join(ROOT, `dist/esm/${name}.d.ts`));
  const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const exportsOf = (entry) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));
  const examples = entries.flatMap(exportsOf).flatMap((symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const tags = target.getJsDocTags().filter((tag) => tag.name === 'example');
    expect(tags, symbol.name).not.toEqual([]);
    return tags.map((tag) => `{\n${ts.displayPartsToString(tag.text)}\n}`);
  });
  expectToHold(`
    import { ${exportsOf(entries[0]).map(({ name }) => (name in surepath ? name : `type ${name}`))} } from 'surepath';
    import { compile, lazy, type Selector, selector, selectorFor } from 'surepath/compile';
    import lodashGet from 'surepath/lodash';
    ${examples.join('\n')}`);
});

test('docs/example.ts shows what the README does, in its order', () => {
  const output = node(['--import', 'tsx', 'docs/example.ts']);
  const parts = [
    'get +10',
    'safe +10',
    'getIf +No such user',
    'getIf +Failed',
    'customer.vip.level +-',
    'db has no key "pool" .did you mean "Pool"',
    'port: 80 ',
    'Cannot read env.PORT: Expected a port number',
    'file.http.prot is not read by any field',
  ];
  expect(output).toMatch(new RegExp(parts.join('.*'), 's'));
  expect(output).not.toContain('undefined');
});
