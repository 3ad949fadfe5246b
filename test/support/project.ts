import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { ROOT } from '../shared/scratch.js';

export { ROOT };

/** The text of each file that matches, at any depth of a folder of the project, by its path there. */
export function readFiles(folder, pattern, below = '') {
  const entries = readdirSync(join(ROOT, folder, below), { withFileTypes: true });
  return Object.fromEntries(
    entries.flatMap((entry) => {
      const name = posix.join(below, entry.name);
      if (entry.name === 'node_modules') return [];
      if (entry.isDirectory()) return Object.entries(readFiles(folder, pattern, name));
      return pattern.test(name) ? [[name, readFileSync(join(ROOT, folder, name), 'utf8')]] : [];
    }),
  );
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** Lends the project some of our development dependencies. */
export function linkInto(project, names, from = '') {
  for (const name of names) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    if (!existsSync(link)) symlinkSync(join(ROOT, from, 'node_modules', name), link, 'junction');
  }
}

/** The command's output; throws with that output if it fails. */
export function run(command, args, cwd = ROOT, env = process.env) {
  const result = spawnSync(command, args, { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (result.status === 0) return result.stdout;
  throw new Error(`${command} ${args.join(' ')}\n${result.error ?? result.stdout + result.stderr}`);
}

export const node = (args, cwd) => run(process.execPath, args, cwd);
