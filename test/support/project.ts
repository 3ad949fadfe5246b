import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT } from '../../bench/scratch.js';

export { ROOT };

/** The text of each file in a folder of the project, by name. */
export function readFolder(folder) {
  const files = readdirSync(join(ROOT, folder)).map((name) => [
    name,
    readFileSync(join(ROOT, folder, name), 'utf8'),
  ]);
  return Object.fromEntries(files);
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** The command's output; throws with that output if it fails. */
export function run(command, args, cwd = ROOT, env = process.env) {
  const result = spawnSync(command, args, { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (result.status === 0) return result.stdout;
  throw new Error(`${command} ${args.join(' ')}\n${result.error ?? result.stdout + result.stderr}`);
}

export const node = (args, cwd) => run(process.execPath, args, cwd);
