// The two config recipes on real files, and the warnings that lead to them. recipes.test.ts checks their types.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { select } from 'surepath';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { makeScratch, removeFolder } from '../shared/scratch.js';
import { blocksOf } from '../support/examples.js';
import { writeFiles } from '../support/project.js';

const folder = makeScratch();
afterAll(() => removeFolder(folder));
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

function importAs(name, typescript) {
  writeFiles(folder, { [name]: transformSync(typescript, { loader: 'ts' }).code });
  return import(join(folder, name));
}

const source = blocksOf('docs/recipes.md', 'ts').slice(0, 3).join('\n');
const { loadConfig, loadLayers } = await importAs('recipes.js', source);

const NAMES = ['base.json', 'prod.json', 'local.json'];

/** The config, or what was printed before the program exited. A file is JSON data, bytes, or `undefined` if absent. */
function run(load, files, env = {}, flags = []) {
  for (const name of ['PORT', 'DATABASE_URL', 'VERBOSE', 'ORIGINS', ...Object.keys(env)])
    vi.stubEnv(name, env[name]);
  const paths = files.map((file, index) => {
    if (file === undefined) return join(folder, 'absent.json');
    const path = join(folder, NAMES[index]);
    writeFileSync(path, file instanceof Buffer ? file : JSON.stringify(file));
    return path;
  });
  const printed = [];
  vi.spyOn(process, 'argv', 'get').mockReturnValue(['node', 'main.js', ...flags]);
  vi.spyOn(console, 'error').mockImplementation((line) => printed.push(line));
  const exit = vi.spyOn(process, 'exit').mockImplementation(() => {});
  exit.mockClear();
  const config = load(...paths);
  if (exit.mock.calls.length === 0) return config;
  expect(exit.mock.calls).toEqual([[1]]);
  return printed.join('\n').replaceAll(join(folder, '/'), '');
}

const db = { url: 'postgres://localhost/app' };
const DEFAULTS = { port: 3000, dbUrl: db.url, poolSize: 10, verbose: false, origins: [] };
const BASE = {
  server: { port: 81 },
  db: { ...db, pool: { max: 20 } },
  verbose: true,
  origins: ['a', 'b'],
};
const OF_BASE = { port: 81, dbUrl: db.url, poolSize: 20, verbose: true, origins: ['a', 'b'] };
const NOT_AN_ITEM = 'Expected no space, quote, semicolon or bracket';

describe.each([
  ['loadConfig', loadConfig],
  ['loadLayers', loadLayers],
])('%s', (_name, load) => {
  test('a setting that nobody gives takes its fallback', () => {
    expect(run(load, [{ db }])).toEqual(DEFAULTS);
  });

  test.each([
    [{ ORIGINS: '', VERBOSE: ' ', PORT: '' }, {}],
    [{ ORIGINS: 'x, y' }, { origins: ['x', 'y'] }],
    [{ ORIGINS: ' x,,y,\r' }, { origins: ['x', 'y'] }],
    ...['false', '0', 'No', 'OFF\r'].map((VERBOSE) => [{ VERBOSE }, { verbose: false }]),
  ])('the variables %j are read', (env, changes) => {
    expect(run(load, [BASE], env)).toEqual({ ...OF_BASE, ...changes });
  });

  test.each([
    [{ VERBOSE: 'maybe' }, 'env.VERBOSE: Expected true or false'],
    [{ VERBOSE: '"true"' }, 'env.VERBOSE: Expected true or false'],
    ...['x y', 'x;y', '["x","y"]', '[]', "'x'"].map((ORIGINS) => [
      { ORIGINS },
      new RegExp(`env.ORIGINS.*: ${NOT_AN_ITEM}`),
    ]),
  ])('the variable %j is refused', (env, line) => expect(run(load, [BASE], env)).toMatch(line));

  test('a flag overrides a variable, and an unknown flag is refused', () => {
    expect(run(load, [BASE], { PORT: '80' }, ['--port', '79']).port).toBe(79);
    expect(run(load, [BASE], {}, ['--prot'])).toBe("Unknown option '--prot'");
  });

  test('a bad item of a list is named', () => {
    expect(run(load, [{ db, origins: ['x', 1] }])).toMatch(
      /file\.origins\[1\].*: .*expected string, received number$/,
    );
  });

  const text = JSON.stringify({ $schema: './schema.json', ...BASE }, null, '\t');

  test.each([
    ['a byte-order mark', `\ufeff${text}`],
    ['the line ends of Windows', `${text}\n\n`.replaceAll('\n', '\r\n')],
    ['a number and a boolean in quotes', text.replace('81', '" 81"').replace('true', '"true"')],
  ])('a file with %s is read', (_form, saved) => {
    expect(run(load, [Buffer.from(saved)])).toEqual(OF_BASE);
  });

  test.each([
    ['null', null, 'the root is null'],
    ['a list', [], 'expected object, received array'],
    ['a number', 42, 'expected object, received number'],
    ['a string', 'oops', 'expected object, received string'],
    ['nothing', Buffer.from(''), 'end of JSON input'],
    ['a comment', Buffer.from(`// mine\n${text}`), 'JSON'],
    ['a last comma', Buffer.from('{ "verbose": true, }'), 'JSON'],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le'), 'utf-8'],
    ['Latin-1', Buffer.from('{ "é": 1 }', 'latin1'), 'utf-8'],
  ])('a file that holds %s is refused with its name', (_form, file, cause) => {
    expect(run(load, [file])).toMatch(new RegExp(`^Cannot load base.json: .*${cause}`, 's'));
  });

  test('a file that does not exist is refused', () => {
    expect(run(load, [undefined])).toMatch(/^Cannot load absent.json: ENOENT/);
  });

  test('a misspelt variable, a placeholder and a comment go unnoticed, as the recipe warns', () => {
    const url = ['postgres://$', '{USER}@localhost/app'].join('');
    expect(run(load, [{ db: { url } }], { PROT: '80' })).toEqual({ ...DEFAULTS, dbUrl: url });
    const commented = `${db.url} # staging`;
    expect(run(load, [{}], { DATABASE_URL: commented }).dbUrl).toBe(commented);
  });

  test('a key that stands twice goes unnoticed, as the recipe warns', () => {
    const saved = `{ "db": { "pool": { "max": 20 } }, "db": ${JSON.stringify(db)} }`;
    expect(run(load, [Buffer.from(saved)])).toEqual(DEFAULTS);
  });
});

describe('several files', () => {
  test.each([
    ['one key of a section', [{ db: { pool: { max: 50 } } }], { poolSize: 50 }],
    ['the last file wins', [{ server: { port: 82 } }, { server: { port: 83 } }], { port: 83 }],
    ['false and an empty list', [{ verbose: false, origins: [] }], { verbose: false, origins: [] }],
    ['a list is replaced', [{ origins: ['c'] }], { origins: ['c'] }],
    ['empty objects change nothing', [{}, { db: {} }], {}],
    ['null gives the fallback', [{ server: { port: null } }], { port: 3000 }],
    ['a blank text gives the fallback', [{ server: { port: ' ' } }], { port: 3000 }],
    ['null over a section gives the fallbacks', [{ db: { pool: null } }], { poolSize: 10 }],
    ['a replaced bad value goes unnoticed', [{ verbose: 7 }, { verbose: true }], {}],
    ['a replaced bad section loses the settings below it', [{ db: 7 }, { db }], { poolSize: 10 }],
  ])('%s', (_name, overrides, changes) => {
    expect(run(loadLayers, [BASE, ...overrides])).toEqual({ ...OF_BASE, ...changes });
  });

  test('a variable overrides all files, and there need be none', () => {
    expect(run(loadLayers, [BASE, { server: { port: 82 } }], { PORT: '80' }).port).toBe(80);
    expect(run(loadLayers, [], { DATABASE_URL: db.url })).toEqual(DEFAULTS);
  });

  test("the recipe's example prints what the page shows", () => {
    const files = [{ db: { url: 'localhost:5432' } }, { db: { pol: 50 } }];
    expect(run(loadLayers, files, { PORT: 'http' })).toBe(
      blocksOf('docs/recipes.md', 'text')[1].trim(),
    );
  });

  test.each([
    [[{ verbose: 7 }, { verbose: 7 }], 'file.verbose (local.json): Expected true or false'],
    [[{ verbose: 7 }, {}], 'file.verbose (prod.json): Expected true or false'],
    [[{ origins: ['x', {}] }], /^file.origins\[1\] \(prod.json\): /],
    [[{ db: { pool: 50 } }], 'file.db.pool (prod.json): "pool" is a number, not an object'],
    [
      [{ mail: { a: 1 } }, { mail: { b: 1 } }],
      'file.mail (prod.json) (local.json): "mail" is not a known key',
    ],
    [
      [{ db: { url: null } }],
      'env.DATABASE_URL: "DATABASE_URL" is missing, and there is no value at file.db.url',
    ],
    [[null], /^Cannot load prod.json: /],
  ])('the overrides %j are refused', (overrides, line) => {
    const expected = line instanceof RegExp ? expect.stringMatching(line) : line;
    expect(run(loadLayers, [BASE, ...overrides])).toEqual(expected);
  });

  test('a stray key that a schema reports on a section names each file that adds to it', async () => {
    const withSchema = source.replace(
      'poolSize: {',
      "mail: { path: 'file.mail', check: z.strictObject({ host: z.string(), user: z.string() }) }, poolSize: {",
    );
    const { loadLayers: load } = await importAs('with-schema.js', withSchema);
    expect(run(load, [{ db, mail: { host: 'h', prot: 1 } }, {}, { mail: { user: 'u' } }])).toBe(
      'file.mail (base.json) (local.json): Unrecognized key: "prot"',
    );
    expect(run(load, [{ db, mail: { host: 'h' } }, {}])).toMatch(/^file.mail.user \(base.json\): /);
  });
});

test('firstOf does not merge, and null does not switch a value off, as docs/api.md warns', () => {
  const base = { db: { host: 'db.internal' }, queues: { a: 1, b: 1 }, tracing: { url: 'on' } };
  const prod = { db: { max: 50 }, queues: { b: 2 }, tracing: { url: null } };
  const layered = (path) => ({ firstOf: [`prod.${path}`, `base.${path}`] });
  const fields = {
    db: { ...layered('db'), fields: { host: { path: 'host', fallback: 'localhost' } } },
    queues: layered('queues'),
    tracing: layered('tracing.url'),
  };
  expect(select({ base, prod }, fields)).toEqual({
    db: { host: 'localhost' },
    queues: { b: 2 },
    tracing: 'on',
  });
});
