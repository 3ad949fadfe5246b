import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url));

/** It tries again, since Windows can keep a file locked for a moment after a process has ended. */
export function removeFolder(folder: string): void {
  rmSync(folder, { recursive: true, maxRetries: 5 });
}

/** A file in the package, as the compiler spells it: with forward slashes, on Windows too. */
export const compilerPath = (name: string): string => join(ROOT, name).replaceAll(sep, '/');

/** A temporary folder inside the package, where `surepath` resolves to the build. */
export function makeScratch(): string {
  mkdirSync(join(ROOT, '.scratch'), { recursive: true });
  return mkdtempSync(join(ROOT, '.scratch', 'run-'));
}

/** Runs `use` on such a folder, and then removes it. */
export function inScratch<Result>(use: (folder: string) => Result): Result {
  const folder = makeScratch();
  try {
    return use(folder);
  } finally {
    removeFolder(folder);
  }
}
