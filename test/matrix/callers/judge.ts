// Compiles every generated caller against one build, and gives the type that each gets.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript-5.9';
import { linkInto, writeFiles } from '../../support/project.js';
import { compilerOutput } from '../../support/tsc.js';
import { NEW_EXPORTS } from '../release.js';
import { CHECK_CALLERS } from './checks.js';
import { FIELD_CALLERS } from './fields.js';
import { FUNCTION_DATA_CALLERS } from './function-data.js';
import { FUNCTION_CALLERS } from './functions.js';
import { GENERIC_CALLERS } from './generics.js';
import { GET_IF_CALLERS } from './get-if.js';
import { MEMBER_CALLERS } from './members.js';
import { PATH_CALLERS } from './paths.js';
import { PRELUDE } from './prelude.js';
import { TYPE_CALLERS } from './types.js';

export const CALLERS = [
  ...CHECK_CALLERS,
  ...PATH_CALLERS,
  ...FUNCTION_CALLERS,
  ...FIELD_CALLERS,
  ...TYPE_CALLERS,
  ...MEMBER_CALLERS,
  ...GET_IF_CALLERS,
  ...GENERIC_CALLERS,
  ...FUNCTION_DATA_CALLERS,
];

/** The exports that a caller uses, and that the last release lacks. */
export const newExportsIn = (source) => NEW_EXPORTS.filter((name) => source.includes(name));

/** The options of `tsc --init` that bear on types. */
const INIT = {
  declaration: true,
  emitDeclarationOnly: true,
  noEmit: false,
  outDir: 'out',
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
};
const NO_NULL_CHECKS = { strictNullChecks: false };

/** A compiler and its options. A setting's snapshot leaves out what it shares with the one that it is `like`. */
export const SETTINGS = {
  '7 init': { compiler: 'typescript', options: INIT },
  '7 strict': { compiler: 'typescript', options: {}, like: '7 init' },
  '7 loose': { compiler: 'typescript', options: NO_NULL_CHECKS, like: '7 strict' },
  '7 not strict': { compiler: 'typescript', options: { strict: false }, like: '7 loose' },
  '6 init': { compiler: 'typescript-6', options: INIT, like: '7 init' },
  '5.9 init': { compiler: 'typescript-5.9', options: INIT, like: '6 init' },
  '5.9 loose': { compiler: 'typescript-5.9', options: NO_NULL_CHECKS, like: '7 loose' },
  '5.4 init': { compiler: 'typescript-5.4', options: INIT, like: '5.9 init' },
};

// Each caller is followed by an error that prints its type, with no alias of surepath's left in it.
const HEADER = `${PRELUDE}
type Boxed<T> = T extends Config | User | Date | Function | string | void ? [T] : [T extends object ? { [Key in keyof T]: Boxed<T[Key]>[0] } : T];
interface Shown<T> { type: T }
declare function show<T>(): Shown<Boxed<T>[0]>;`;
const HEADER_LINES = HEADER.split('\n').length;
const FILE_SIZE = 250;

function callerFiles(callers) {
  const files = {};
  const newImports = `import { ${newExportsIn(callers.map(({ source }) => source).join())} } from 'surepath';`;
  callers.forEach(({ source }, index) => {
    const name = `${index - (index % FILE_SIZE)}.ts`;
    files[name] ??= newImports + HEADER;
    files[name] += `\nexport namespace c${index} { ${source} }`;
    files[name] += `\nshow<typeof c${index}.got>() satisfies 0;`;
  });
  return files;
}

/** Compilers order the members of a union, and of an object, each in their own way. */
function canonical(type) {
  const file = ts.createSourceFile('type.ts', `type T = ${type}`, ts.ScriptTarget.Latest, true);
  const sorted = (nodes) => nodes.map(print).sort();
  function print(node) {
    if (ts.isUnionTypeNode(node)) return [...new Set(sorted(node.types))].join(' | ');
    if (ts.isTypeLiteralNode(node)) return ['{', ...sorted(node.members), '}'].join(' ');
    let [text, end] = ['', node.getStart()];
    node.forEachChild((child) => {
      text += file.text.slice(end, child.getStart()) + print(child);
      end = child.end;
    });
    return text + file.text.slice(end, node.end);
  }
  return print(file.statements[0].type).replaceAll('; }', ' }').replaceAll('"', "'");
}

function outcomesIn(output, callers) {
  const [types, refused] = [[], new Set()];
  for (const [error, first, line, text] of output.matchAll(/^(\d+)\.ts\((\d+),\d+\): (.*)$/gm)) {
    const offset = line - 1 - HEADER_LINES;
    if (offset < 0) throw new Error(`The prelude does not compile: ${error}`);
    const index = Number(first) + Math.floor(offset / 2);
    const shown = /Type 'Shown<(.*)>' does not satisfy/.exec(text)?.[1];
    if (shown) types[index] = shown;
    else refused.add(index);
  }
  return callers.map(({ source }, index) => {
    if (refused.has(index)) return 'refused';
    if (!types[index]) throw new Error(`No type for ${source}\n${output.slice(0, 2000)}`);
    return canonical(types[index]);
  });
}

/** For each caller, its type or `refused`. `build` is a folder with a package.json and a dist/. */
export function judge(build, setting, callers = CALLERS) {
  if (callers.length === 0) return [];
  const { compiler, options } = SETTINGS[setting];
  const folder = mkdtempSync(join(tmpdir(), 'surepath-'));
  try {
    // Copied, since through a link a declaration could name what is private.
    for (const part of ['package.json', 'dist']) {
      cpSync(join(build, part), join(folder, 'node_modules/surepath', part), { recursive: true });
    }
    linkInto(folder, [
      '@standard-schema/spec',
      '@types/lodash',
      '@vitest/spy',
      'joi',
      'valibot',
      'zod',
    ]);
    writeFiles(folder, { 'package.json': '{ "type": "module" }' });
    const all = { ...options, skipLibCheck: true, noErrorTruncation: true };
    return outcomesIn(compilerOutput(folder, callerFiles(callers), compiler, all).text, callers);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
