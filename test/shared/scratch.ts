import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url));

/** Runs `use` on a temporary folder inside the package, where `surepath` resolves to the build. */
export function inScratch<Result>(use: (folder: string) => Result): Result {
  mkdirSync(join(ROOT, '.scratch'), { recursive: true });
  const folder = mkdtempSync(join(ROOT, '.scratch', 'run-'));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
