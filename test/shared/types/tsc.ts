import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inScratch, ROOT } from '../scratch.js';

const FLAGS = '--noEmit --strict --noUncheckedIndexedAccess --skipLibCheck --extendedDiagnostics';

/** What TypeScript 5.9 prints for one file. It is empty if the compiler was stopped at `timeout`. */
export function diagnostics(source: string, timeout?: number): string {
  const config = { compilerOptions: { module: 'nodenext', target: 'es2022', types: [] } };
  const tsc = join(ROOT, 'node_modules/typescript-5.9/bin/tsc');
  return inScratch((cwd) => {
    writeFileSync(join(cwd, 'main.ts'), source);
    writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify(config));
    const options = { cwd, timeout, encoding: 'utf8', maxBuffer: 2 ** 28 } as const;
    return spawnSync(process.execPath, [tsc, ...FLAGS.split(' ')], options).stdout;
  });
}

export function instantiationsIn(output: string): number | undefined {
  const count = /^Instantiations:\s+(\d+)/m.exec(output)?.[1];
  return count === undefined ? undefined : Number(count);
}

const PATIENCE_SECONDS = 40;

/** The number of instantiations, or else why the check failed. */
export function costOf(source: string): number | string {
  const output = diagnostics(source, PATIENCE_SECONDS * 1000);
  const error = /error (TS\d+)/.exec(output)?.[1];
  return error ?? instantiationsIn(output) ?? `no end in ${PATIENCE_SECONDS} s`;
}
