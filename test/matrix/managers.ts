// The package managers, from their makers' packages, as commands that a user would type.
import { chmodSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { npm } from '../support/npm.js';
import { run, writeFiles } from '../support/project.js';

const tool = (path) => join(import.meta.dirname, 'node_modules', path);
const NPM = { name: 'npm', lockFile: 'package-lock.json' };
const YARN = { name: 'yarn', lockFile: 'yarn.lock' };
const YARN_4 = { ...YARN, command: ['node', tool('@yarnpkg/cli-dist/bin/yarn.js')] };

/** `node` is the command that runs a script in a project, if it is not plain `node`. */
export const MANAGERS = {
  'npm 10': { ...NPM, command: ['node', tool('npm-10/bin/npm-cli.js')] },
  'npm 11': { ...NPM, command: ['node', tool('npm-11/bin/npm-cli.js')] },
  'npm 12': {
    ...NPM,
    command: ['node', tool('npm-12/bin/npm-cli.js')],
    // It does not support Node 20.
    runtime: tool('node-current/bin/node'),
  },
  pnpm: { name: 'pnpm', lockFile: 'pnpm-lock.yaml', command: [tool('@pnpm/exe.linux-x64/pnpm')] },
  'yarn 1': {
    ...YARN,
    command: ['node', tool('yarn/bin/yarn.js')],
    settings: { YARN_DISABLE_SELF_UPDATE_CHECK: 'true' },
  },
  'yarn 4': { ...YARN_4, settings: { YARN_NODE_LINKER: 'node-modules' } },
  "yarn 4 with Plug'n'Play": { ...YARN_4, node: 'yarn node' },
  bun: { name: 'bun', lockFile: 'bun.lock', command: [tool('@oven/bun-linux-x64/bin/bun')] },
};

const REGISTRY = npm(['config', 'get', 'registry']).trim();

/** Without what `npm run` and CI add. Under `CI`, pnpm and yarn refuse to change a lock file. */
const USER_ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|CI$|INIT_CWD$|NODE_ENV$)/.test(name)),
);

/**
 * Gives a function that runs a line of the shell in a folder, with that manager first on the `PATH`.
 * The manager sends no telemetry. npm uses the machine's cache, for speed. The others keep theirs in `home`.
 */
export function shellWith({ name, command, runtime = process.execPath, settings }, home) {
  const bin = join(home, 'bin');
  const words = command.map((word) => `'${word}'`).join(' ');
  writeFiles(bin, { [name]: `#!/bin/sh\nexec ${words} "$@"\n` });
  chmodSync(join(bin, name), 0o755);
  // Our own `node_modules/.bin` is left out, or a fresh clone would find `tsx` there.
  const others = process.env.PATH.split(delimiter).filter((each) => !each.includes('node_modules'));
  const env = {
    ...USER_ENVIRONMENT,
    PATH: [bin, dirname(runtime), ...others].join(delimiter),
    NO_COLOR: '1',
    DO_NOT_TRACK: '1',
    YARN_ENABLE_TELEMETRY: '0',
    npm_config_update_notifier: 'false',
    pnpm_config_update_notifier: 'false',
    npm_config_audit: 'false',
    npm_config_registry: REGISTRY,
    YARN_REGISTRY: REGISTRY,
    YARN_NPM_REGISTRY_SERVER: REGISTRY,
    YARN_GLOBAL_FOLDER: join(home, 'yarn'),
    XDG_CACHE_HOME: join(home, 'cache'),
    XDG_DATA_HOME: join(home, 'data'),
    XDG_STATE_HOME: join(home, 'state'),
    BUN_INSTALL_CACHE_DIR: join(home, 'bun'),
    ...settings,
  };
  return (line, folder) => run('sh', ['-c', `${line} 2>&1`], folder, env);
}
