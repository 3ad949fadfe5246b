// Turns the comments that end an example's lines into checks. docs/contributing.md lists them.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript-5.9';
import { expect } from 'vitest';
import { inScratch } from '../shared/scratch.js';
import { node, ROOT } from './project.js';
import { errorsIn } from './tsc.js';

/** The options that `tsc --init` writes. */
const INIT_OPTIONS = inScratch((folder) => {
  node([join(ROOT, 'node_modules/typescript/bin/tsc'), '--init'], folder);
  return ts.readConfigFile(join(folder, 'tsconfig.json'), ts.sys.readFile).config.compilerOptions;
});

const PRELUDE = `
  import * as assert from 'node:assert/strict';
  import { expectTypeOf } from 'expect-type';
  let held = 0;
  const gives = (actual: unknown, expected: unknown) => (assert.deepEqual(actual, expected), held++);
  const throws = (run: () => unknown, start: string) =>
    (assert.throws(run, (error) => String(error).startsWith(start)), held++);`;

const sameType = (actual, expected) => `expectTypeOf<${actual}>().toEqualTypeOf<${expected}>();`;

const RULES = [
  [
    /^(.+); \/\/ => (.+), of type (.+)$/,
    (code, value, type) =>
      `{ const got = ${code}; gives(got, ${value}); ${sameType('typeof got', type)} }`,
  ],
  [/^(.+); \/\/ => (.+)$/, (code, value) => `gives(${code}, ${value});`],
  [
    /^(.+); \/\/ throws (.+)$/,
    (code, text) => `throws(() => ${code}, ${JSON.stringify(text.replaceAll('\\n', '\n'))});`,
  ],
  [/^(.+); \/\/ compile error/, (code) => `held++;\n// @ts-expect-error\n() => ${code};`],
  [
    /^(type (\w+) = .+;) \/\/ (.+)$/,
    (code, name, type) => `held++; ${code} ${sameType(name, type)}`,
  ],
];

/** A program that prints how many of the example's claims held, and the number that it makes. */
function asProgram(example) {
  let claims = 0;
  // A message of several lines follows its `throws` as comments.
  const joined = example.replace(
    /(\/\/ throws \w+), .*:((?:\n\/\/ .*)+)/g,
    (_, start, lines) => `${start}: ${lines.slice(4).replaceAll('\n// ', '\\n')}`,
  );
  const lines = joined.split('\n').map((line) => {
    for (const [pattern, rewrite] of RULES) {
      const match = pattern.exec(line.trim());
      if (!match) continue;
      claims++;
      return rewrite(...match.slice(1));
    }
    if (/\/\/ (=>|throws|compile error)/.test(line)) throw new Error(`Cannot check: ${line}`);
    return line;
  });
  const report = "console.log(held + ' claims hold');";
  return { source: [PRELUDE, ...lines, report].join('\n'), claims };
}

/** Compiles an example in a folder, under the tsconfig of `tsc --init`, and runs it. */
export function expectToHoldIn(folder, example, extraOptions = {}, nodeFlags = []) {
  const { source, claims } = asProgram(example);
  const options = {
    ...INIT_OPTIONS,
    noEmit: false,
    lib: undefined,
    types: ['node'],
    ...extraOptions,
  };
  expect(errorsIn(folder, { 'example.ts': source }, 'typescript', options)).toEqual([]);
  expect(node([...nodeFlags, 'example.js'], folder)).toBe(`${claims} claims hold\n`);
}

export function expectToHold(example, extraOptions, nodeFlags) {
  inScratch((folder) => expectToHoldIn(folder, example, extraOptions, nodeFlags));
}

export function blocksOf(page, language) {
  const fenced = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms');
  return [...readFileSync(join(ROOT, page), 'utf8').matchAll(fenced)].map((match) => match[1]);
}

/** The `ts` blocks of a page, as one program. */
export const codeOf = (page) => blocksOf(page, 'ts').join('\n');
