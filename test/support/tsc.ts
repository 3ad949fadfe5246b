import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { inScratch } from '../shared/scratch.js';
import { ROOT, writeFiles } from './project.js';

/** Set in vitest.config.ts. */
export const COMPILERS = process.env.COMPILERS?.split(' ');

export const FLAG_SETS = [true, false].flatMap((noUncheckedIndexedAccess) =>
  [true, false].map((exactOptionalPropertyTypes) => ({
    noUncheckedIndexedAccess,
    exactOptionalPropertyTypes,
  })),
);

const DEFAULTS = {
  strict: true,
  noEmit: true,
  module: 'nodenext',
  target: 'es2022',
  lib: ['es2022'],
  types: [],
  skipLibCheck: false,
  skipDefaultLibCheck: true,
};

/** Compiles `files` in a folder, and gives what the compiler prints. */
export function compilerOutput(folder, files, compiler, options = {}) {
  const config = { compilerOptions: { ...DEFAULTS, ...options }, files: Object.keys(files) };
  writeFiles(folder, { ...files, 'tsconfig.json': JSON.stringify(config) });
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [resolve(ROOT, 'node_modules', compiler, 'bin/tsc'), '--pretty', 'false'],
    { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 },
  );
  return { text: stdout + stderr, status };
}

/** Compiles `files` in a folder, and gives each error together with its source line. */
export function errorsIn(folder, files, compiler, options = {}) {
  const { text: output, status } = compilerOutput(folder, files, compiler, options);
  const errors = [...output.matchAll(/^(\S+)\((\d+),\d+\): (.*)$/gm)].map(
    ([, file, line, text]) => {
      const source = readFileSync(resolve(folder, file), 'utf8').split('\n')[Number(line) - 1];
      return `${file}:${line} ${source.trim()} → ${text.slice(0, 300)}`;
    },
  );
  return status !== 0 && errors.length === 0 ? [output] : errors;
}

export function typeErrors(files, compiler = 'typescript', options = {}) {
  return inScratch((folder) => errorsIn(folder, files, compiler, options));
}

/** Lines as several files, since one long file is too much for the compiler's flow analysis. */
export function inParts(header, lines) {
  const size = 250;
  return Object.fromEntries(
    Array.from({ length: Math.ceil(lines.length / size) }, (_, part) => [
      `part${part}.ts`,
      [header, ...lines.slice(part * size, (part + 1) * size)].join('\n'),
    ]),
  );
}

/** The lines that do not compile. Each must stand on its own below the header. */
export function refusedLines(header, lines, compiler, options) {
  const files = inParts(header, lines);
  const { text } = inScratch((folder) => compilerOutput(folder, files, compiler, options));
  const known = new Set(lines);
  const errors = text.split('\n').filter((error) => /^\S/.test(error));
  return new Set(
    errors.map((error) => {
      const [, file, number] = /^(part\d+\.ts)\((\d+),/.exec(error) ?? [];
      const line = files[file]?.split('\n')[number - 1];
      if (!known.has(line)) throw new Error(`An error outside the lines: ${error}`);
      return line;
    }),
  );
}
