import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  cloneInto,
  expectAllRight,
  installInto,
  pack,
  temporaryFolder,
} from './support/install.js';
import { node, ROOT, run } from './support/project.js';
import { COMPILERS, errorsIn } from './support/tsc.js';

const workspace = temporaryFolder();
const clone = join(workspace, 'clone');
const projects = { tarball: join(workspace, 'from-tarball'), git: join(workspace, 'from-git') };
let tarball = '';

beforeAll(() => {
  cloneInto(clone);
  installInto(projects.git, `git+${pathToFileURL(clone)}`);
  tarball = pack(clone);
  installInto(projects.tarball, tarball);
});

describe.each(Object.entries(projects))('installed from %s', (_source, project) => {
  test.each(['main.mjs', 'main.cjs'])('%s reads the cases and the GitHub payloads', (script) => {
    expectAllRight(JSON.parse(node([script], project)));
  });

  test('brings no other package', () => {
    const installed = readdirSync(join(project, 'node_modules'));
    expect(installed.filter((name) => !name.startsWith('.'))).toEqual(['surepath']);
  });
});

test.each([
  [
    'surepath',
    'PathError formatPath formatPointer get getAll getOrThrow has lookup parsePath parsePointer safe select',
  ],
  ['surepath/compile', 'compile'],
  ['surepath/lodash', 'default get'],
])('%s exports %s', (entry, names) => {
  const script = `import('${entry}').then((imported) => {
    for (const exported of [imported, require('${entry}')]) console.log(...Object.keys(exported).sort());
  })`;
  expect(node(['-e', script], projects.tarball)).toBe(`${names}\n${names}\n`);
});

test('requiring surepath/lodash gives the function itself', () => {
  const script = "require('surepath/lodash')({ a: [7] }, 'a[0]') + ''";
  expect(node(['-p', script], projects.tarball)).toBe('7\n');
});

const LIBRARY = `
  import { get, getAll, getOrThrow, lookup, type Path, type Paths, safe, select, type ValidPath } from 'surepath';
  import { compile } from 'surepath/compile';
  import lodashGet from 'surepath/lodash';
  declare const config: { db?: { port: number; hosts: string[] } };
  export const db = safe(config).db;
  export const hosts = safe(config).db.hosts.$map((all) => all.join());
  export const portOf = compile('db.port');
  export const portOr = compile(['db', 'port'], 80);
  export const port = get(config, 'db.port', 80);
  export const found = lookup(config, 'db.port');
  export const required = getOrThrow(config, 'db.port');
  export const all = getAll(config, 'db.hosts[*]');
  type Setting<P> = ValidPath<typeof config, P>;
  export const setting = <const P extends Path>(path: Setting<P>) => get(config, path);
  export const settingOr = <const P extends Path>(path: Setting<P>) => get(config, path, null);
  export const explained = <const P extends Path>(path: Setting<P>) => lookup(config, path);
  export const pluck = <T, K extends keyof T>(row: T, key: K) => get(row, [key]);
  export const pluckOr = <T, K extends keyof T>(row: T, key: K) => get(row, [key], null);
  export const pluckAt = <T, K extends keyof T>(row: T, key: K) => safe(row).$at(key).$get();
  export const pluckAll = <T, K extends keyof T>(rows: T[], key: K) => getAll(rows, ['*', key]);
  export const portIn = <T extends typeof config>(settings: T) => getOrThrow(settings, 'db.port');
  export const cell = <T>(row: T, path: Paths<T, number>) => get(row, path);
  const isNumber = (value: unknown): value is number => typeof value === 'number';
  export const settings = select(config, { hosts: 'db.hosts', port: { path: 'db.port', check: isNumber } });
  export const named = <const P extends Path>(path: Setting<P>) => select(config, { path });
  export const checked = (json: unknown) => [lookup(json, 'a', isNumber), safe(json).$at('a', 'b').$as(isNumber)];
  export const legacy = lodashGet(config, 'db.port');`;

const userOf = (library) => `
  import { cell, db, pluck, pluckAll, pluckAt, portOf, portOr } from './out/${library}';
  const row = { id: 1, name: '' };
  export const ids: number[] = [pluck(row, 'id'), pluckAt(row, 'id'), ...pluckAll([row], 'id'), cell(row, 'id')];
  export const ports: number[] = [db.port.$or(1), portOf({ db: { port: 1 } }), portOr({ db: { port: 1 } })];
  // @ts-expect-error a typo
  db.prot;
  // @ts-expect-error the type lacks the path
  portOf({ db: { prot: 1 } });`;

test.each(COMPILERS)(
  'a library can export builders, wrappers and compiled paths on %s',
  (compiler) => {
    const library = { 'library.mts': LIBRARY, 'library.cts': LIBRARY };
    const emit = { declaration: true, noEmit: false, outDir: 'out' };
    expect(errorsIn(projects.tarball, library, compiler, emit)).toEqual([]);
    const users = { 'user.mts': userOf('library.mjs'), 'user.cts': userOf('library.cjs') };
    expect(errorsIn(projects.tarball, users, compiler)).toEqual([]);
  },
);

test('publint and arethetypeswrong find nothing', () => {
  const tool = (name, ...args) => run(join(ROOT, 'node_modules/.bin', name), args);
  expect(tool('publint', '--strict', tarball)).toContain('All good');
  expect(tool('attw', tarball)).toContain('No problems found');
});

test.each(['package-lock.json', 'test/runtimes/package-lock.json'])(
  '%s works with any registry',
  (lock) => expect(readFileSync(join(ROOT, lock), 'utf8')).not.toContain('"resolved"'),
);
