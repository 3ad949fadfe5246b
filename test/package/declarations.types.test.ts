import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { instantiationsIn } from '../shared/types/tsc.js';
import { installedProject } from '../support/install.js';
import { node, ROOT } from '../support/project.js';
import { COMPILERS, errorsIn } from '../support/tsc.js';

const { project } = installedProject();

const LIBRARY = `
  import { type Check, get, getAll, getIf, getOrThrow, lookup, type Path, type Paths, safe, select, type ValidPath } from 'surepath';
  import { compile, lazy, type Selector, selector, selectorFor } from 'surepath/compile';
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
  export const cell = <T,>(row: T, path: Paths<T, number>) => get(row, path);
  interface Page<T> { id: string; data: T }
  export const first = <T,>(all: Paths<Page<T>>[]) => all[0];
  export const some = <T,>(all: Paths<T, number, { indexes: 'dots' }>[]) => all.find(Boolean);
  export const firstOfKnown = (all: Paths<typeof config>[]) => all.find(Boolean);
  const isNumber = (value: unknown): value is number => typeof value === 'number';
  export const settings = select(config, { hosts: 'db.hosts', port: { path: 'db.port', check: isNumber } });
  export const via = <C extends Check<unknown>>(check: C) => select(config, { db: { path: 'db', check } });
  export const named = <const P extends Path>(path: Setting<P>) => select(config, { path });
  export const picked = <const F extends Record<string, Paths<typeof config>>>(fields: F) => select(config, fields);
  export const listed = <const F extends Record<string, string>>(json: unknown, fields: F) => select(json, { rows: { each: { fields } } });
  export const checked = (json: unknown) => [lookup(json, 'a', isNumber), safe(json).$at('a', 'b').$as(isNumber)];
  export const viaCheck = <C extends Check<unknown>>(json: unknown, check: C) => [getOrThrow(json, 'a', check), lookup(json, 'a', check), safe(json).$as(check).$get()];
  export const saved = <O,>(json: unknown, check: Check<O>, fallback: O) => getIf(json, 'a', check, fallback);
  export const savedIf = <C extends Check<unknown>>(json: unknown, check: C) => getIf(json, 'a', check);
  export const nested = <T extends typeof config>(data: T) => select(data, { db: { path: 'db', fields: { hosts: { path: 'hosts', each: {} } } } });
  export const readPort = selector({ port: { path: 'db.port', check: isNumber } });
  export const pageOf = <Item,>(check: Check<Item>) => selector({ items: { each: { check } } });
  export const readTyped = selectorFor<typeof config>()({ port: { path: 'db.port', check: isNumber } }, { strict: 'db' });
  export const forConfig: ReturnType<typeof selectorFor<typeof config>> = selectorFor();
  export interface Tree { kids: Tree[] }
  export const kid = lazy(() => readTree);
  export const readTree: Selector<Tree> = selector({ kids: { path: 'kids', each: { check: lazy(() => readTree) } } });
  export const readForest = selectorFor<Tree[]>()({ trees: { each: { check: kid } } });
  export const later = <Output, Input>(read: Selector<Output, Input>) => lazy(() => read);
  export const legacy = lodashGet(config, 'db.port');`;

const userOf = (library) => `
  import { cell, db, first, forConfig, listed, picked, pluck, pluckAll, pluckAt, portOf, portOr, saved, savedIf } from './out/${library}';
  const row = { id: 1, name: '' };
  export const ids: number[] = [pluck(row, 'id'), pluckAt(row, 'id'), ...pluckAll([row], 'id'), cell(row, 'id')];
  export const ports: number[] = [db.port.$or(1), portOf({ db: { port: 1 } }), portOr({ db: { port: 1 } })];
  export const selected: [{ port: number }, { rows: { id: unknown }[] }] = [picked({ port: 'db.port' }), listed([], { id: 'id' })];
  export const path: 'id' | 'data' | 'data.n' = first<{ n: 1 }>(['data.n']);
  declare const isText: (value: unknown) => value is string;
  export const texts: string[] = [saved(1, isText, ''), savedIf(1, isText) ?? ''];
  // @ts-expect-error a typo
  db.prot;
  forConfig({ port: 'db.port' });
  // @ts-expect-error a typo
  forConfig({ port: 'db.prot' });
  // @ts-expect-error the type lacks the path
  portOf({ db: { prot: 1 } });`;

test.each(COMPILERS)(
  'a library can export builders, wrappers and compiled paths on %s',
  (compiler) => {
    const library = { 'library.mts': LIBRARY, 'library.cts': LIBRARY };
    const emit = { declaration: true, noEmit: false, outDir: 'out' };
    expect(errorsIn(project, library, compiler, emit)).toEqual([]);
    // Spelled-out recursion would run to megabytes.
    expect(statSync(join(project, 'out/library.d.mts')).size).toBeLessThan(12_000);
    const users = { 'user.mts': userOf('library.mjs'), 'user.cts': userOf('library.cjs') };
    expect(errorsIn(project, users, compiler)).toEqual([]);
  },
);

test('TypeScript 7 checks the declarations themselves with little work', () => {
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc');
  const entries = ['index', 'compile', 'lodash'].map((name) => `dist/esm/${name}.d.ts`);
  const output = node([
    tsc,
    '--ignoreConfig',
    '--skipDefaultLibCheck',
    '--extendedDiagnostics',
    '--noEmit',
    ...entries,
  ]);
  expect(instantiationsIn(output)).toBeLessThan(50_000);
});

test.each(COMPILERS)(
  'a file that imports only surepath/compile can export lazy on %s',
  (compiler) => {
    const source = `import { lazy, selector } from 'surepath/compile';
    export const check = lazy(() => selector({ a: 'a' }));`;
    const emit = { declaration: true, noEmit: false, outDir: 'alone' };
    expect(errorsIn(project, { 'lazy.mts': source, 'lazy.cts': source }, compiler, emit)).toEqual(
      [],
    );
  },
);
