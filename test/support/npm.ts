// Starts npm without a shell. On Windows `npm` is a `.cmd` file, which only a shell can start.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { node, run } from './project.js';

/** The script of the npm that started the tests, or else of the one that Node comes with on Windows. */
const SCRIPT = [
  process.env.npm_execpath,
  join(dirname(process.execPath), 'node_modules/npm/bin/npm-cli.js'),
].find((path) => path?.endsWith('npm-cli.js') && existsSync(path));

export const npm = (args, cwd) => (SCRIPT ? node([SCRIPT, ...args], cwd) : run('npm', args, cwd));
