// docs/recipes.md against the installed package, with a loopback server for those that fetch.
import { beforeAll, expect, test } from 'vitest';
import { blocksOf, codeOf, expectToHoldIn } from '../support/examples.js';
import { installedProject } from '../support/install.js';
import { linkInto, writeFiles } from '../support/project.js';

const { project } = installedProject();

const [CONFIG_PROBLEMS, , PAGE_PROBLEMS] = blocksOf('docs/recipes.md', 'text').map((text) =>
  JSON.stringify(text.trim()),
);

const STARTING = `
  import { writeFileSync } from 'node:fs';
  import { mock } from 'node:test';
  for (const name of ['DATABASE_URL', 'VERBOSE', 'ORIGINS']) delete process.env[name];
  const printed = mock.method(console, 'error', () => {});
  const exited = mock.method(process, 'exit', () => {});
  const load = (PORT: string, file: unknown) => {
    process.env.PORT = PORT;
    writeFileSync('config.json', file instanceof Buffer ? file : JSON.stringify(file));
    return loadConfig('config.json');
  };
  const refusalOf = (PORT: string, file: unknown) => (load(PORT, file), printed.mock.calls.at(-1)?.arguments[0]);
  const db = { url: 'postgres://localhost/app' };
  load('', { db, server: { port: 81 } }); // => { port: 81, dbUrl: db.url, poolSize: 10, verbose: false, origins: [] }, of type { port: number; dbUrl: string; poolSize: number; verbose: boolean; origins: string[] }
  loadLayers('config.json'); // => loadConfig('config.json'), of type ReturnType<typeof loadConfig>
  load('80', { db, server: { port: 81 } }).port; // => 80
  refusalOf('http', { server: { prot: 9000 }, db: { url: 'localhost:5432', pool: 50 } }); // => ${CONFIG_PROBLEMS}

  const NO_PORT = 'Expected a whole number from 1 to 65535';
  const badPorts = ['0x50', '99999', '0', '-80', '8e1', '80.0', '8 0', 'http'];
  badPorts.map((text) => refusalOf(text, { db })); // => badPorts.map(() => 'Cannot read env.PORT: ' + NO_PORT)
  const badValues = [true, [8080], 80.5, 99999];
  badValues.map((port) => refusalOf('', { db, server: { port } })); // => badValues.map(() => 'Cannot read file.server.port: ' + NO_PORT)
  refusalOf('', { db: { ...db, pool: { max: '1.000' } } }); // => 'Cannot read file.db.pool.max: Expected a whole number from 1 to 1000'
  load('', { db: { ...db, pool: { max: '1000' } } }).poolSize; // => 1000
  [' ', '\\t', '65535', ' 80\\r'].map((text) => load(text, { db }).port); // => [3000, 3000, 65535, 80]
  refusalOf('', { db: { url: 'postgres:5432' } }); // => 'Cannot read file.db.url: Invalid string: must include "://"'
  ['file:./dev.db', 'mongodb://a:1,b:1/app'].map((url) => load('', { db: { url } })); // => [undefined, undefined]
  refusalOf('', { db: { url: '://localhost' } }); // => 'Cannot read file.db.url: Invalid URL'
  load('', { db: { url: 'postgres:///app?host=/run' } }).dbUrl; // => 'postgres:///app?host=/run'
  refusalOf('', Buffer.from('\\x1b[2J')).match(/\\x1b|\\\\u001b\\[2J/g); // => ['\\\\u001b[2J']

  const saved = Buffer.from('\\ufeff' + JSON.stringify({ $schema: './schema.json', db, server: { port: 81 } }));
  load('', saved).port; // => 81
  process.argv.push('--port', '79');
  load('80', saved).port; // => 79
  process.argv.push('--prot');
  refusalOf('80', saved); // => "Unknown option '--prot'"
  process.argv.length = 2;
  refusalOf('', Buffer.from('{ "é": 1 }', 'latin1')); // => 'Cannot load config.json: The encoded data was not valid for encoding utf-8'
  refusalOf('', Buffer.from('{ "a": hunter2 }')).match(/^Cannot load config.json: .*(hunter2)/)[1]; // => 'hunter2'
  process.env.DATABASE_URL = '';
  refusalOf('', {}); // => 'Cannot read env.DATABASE_URL or file.db.url: env.DATABASE_URL is empty or counts as unset; file has no key "db"'

  process.env.DATABASE_URL = db.url;
  refusalOf('', { server: 9000 }); // => 'Cannot read file.server: file.server is a number, not an object'
  refusalOf('', 'oops'); // => 'Cannot load config.json: Cannot read the root: Invalid input: expected object, received string'
  exited.mock.calls.map((call) => call.arguments); // => Array(25).fill([1])`;

const FETCHING = `
  import { once } from 'node:events';
  import { createServer } from 'node:http';
  const issue = { title: 'Typo', author: { login: 'ada' }, labels: { nodes: [{ name: 'bug' }] } };
  const bad = [{ ...issue, title: 7 }, null, { ...issue, author: 'octocat' }, { ...issue, labels: [{ name: 'bug' }] }];
  const issues = [issue, ...bad, { title: 'Old', author: null, labels: { nodes: [] } }];
  const server = createServer((request, response) => {
    response.setHeader('x-ratelimit-remaining', '41');
    const pages: Record<string, object> = {
      '/issues?after=': { issues, paging: { next: 'a&b' } },
      '/issues?after=a%26b': { issues: [issue], paging: { next: null } },
      '/renamed/issues?after=': { issues: [], paging: { cursor: 'a' } },
    };
    response.end(JSON.stringify({ data: pages[request.url ?? ''] }));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const base = 'http://127.0.0.1:' + getOrThrow(server.address(), 'port');

  const warned = mock.method(console, 'warn', () => {});
  const typo = { title: 'Typo', author: { login: 'ada' }, labels: ['bug'] };
  readIssue(issue); // => typo, of type { title: string; author: { login: string }; labels: string[] }
  await fetchIssues(base); // => [typo, { title: 'Old', author: { login: 'ghost' }, labels: [] }, typo]
  await fetchIssues(base + '/renamed').catch(formatError); // => 'Cannot read data.paging.next: Invalid input: expected string, received undefined'
  warned.mock.calls.map((call) => call.arguments[0]).join('\\n'); // => ${PAGE_PROBLEMS}
  readIssue({ ...issue, author: undefined, user: { login: 'ada' } }).author; // => { login: 'ghost' }
  formatError(lookup({ ...issue, author: [] }, '', readIssue)); // => 'Cannot read author.login: "login" is missing, since "author" is an array'
  callsLeft(await fetch(base)); // => 41
  mock.restoreAll();
  server.close().closeAllConnections();`;

const TABLE = `
  const dated = (since: string): Order => ({ total: 1, customer: { name: since, vip: { since: new Date(since) } } });
  const mixed = [...orders, dated('2021-01-01'), dated('2019-01-01')];
  const daysOf = (direction: 1 | -1) => sortedBy(mixed, 'customer.vip.since', direction).map((order) => cellOf(order, 'customer.vip.since'));
  daysOf(1); // => ['2019-01-01', '2020-05-01', '2021-01-01', '-']
  daysOf(-1); // => ['2021-01-01', '2020-05-01', '2019-01-01', '-']
  orders.map((order) => order.total); // => [9, 12]
  tableOf(orders, { shown: ['constructor', '__proto__', 7, ['total']], sortBy: 7 }); // => tableOf(orders, null)
  tableOf(orders, { shown: ['total', 'total'], direction: 0 }); // => [['9.00'], ['12.00']]
  tableOf(orders, { shown: 'total' }); // => tableOf(orders, null)
  get({ customer: { password: 'hunter2' } }, String('customer.password')); // => 'hunter2'
  get(orders, String('a..b')); // throws SyntaxError
  ['customer.nmae'] satisfies Paths<Order>[]; // compile error
  ({ ...columns, total: text }) satisfies typeof columns; // compile error`;

const MESSAGES = `
  import english from './en.json' with { type: 'json' };
  type ImportedKey = Paths<typeof english, string, { indexes: 'dots'; depth: 8 }>; // 'errors.404' | 'a.b.c.d.e.f.g.h'
  type Listed = Paths<{ title: string; steps: string[] }, string>; // 'title'
  get({ steps: 'Wahl' }, 'steps.0'); // => 'W'
  type Bracketed = Paths<(typeof en)['errors'], string>; // '[404]'
  [null, 'text', [], { errors: 7 }, { errors: { 404: null } }].map((file) => translator(file)('errors.404')); // => Array(5).fill('Not found')
  ['Fehlt', ''].map((message) => translator({ errors: { 404: message } })('errors.404')); // => ['Fehlt', '']`;

const PREFERENCES = `
  type Settings = Setting; // 'editor.fontSize' | 'editor.autosave' | 'pinned'
  preference({ pinned: [], editor: { fontSize: 0 } }, 'pinned'); // => [], of type string[]
  preference({ editor: { fontSize: 0 } }, 'editor.fontSize'); // => 0
  preference({}, 'editor.autosave'); // => 30
  preference({}, 'pinned') === defaults.pinned; // => true
  preference({ editor: { fontsize: 9 } }, 'pinned'); // compile error
  type Gaps = { font?: string; proxy: { host: string } | null; size: number };
  type Certain = Paths<Gaps, string | number | null>; // 'size'
  'proxy.host' satisfies Paths<Gaps, string | undefined>;
  get<Partial<Gaps>, 'proxy.host'>({ proxy: null }, 'proxy.host') === undefined; // => true
  type Scalars = Paths<Prefs, string | number | boolean>; // 'editor.fontSize' | 'pinned.length'
  (<P extends Setting>(given: DeepPartial<Prefs>, path: P): Get<Prefs, P> => get(given, path) ?? get(defaults, path)); // compile error
  (<P extends Setting>(given: DeepPartial<Prefs>, path: P) => get(given, path) ?? get(defaults, path))(chosen, 'editor.autosave'); // => 30
  getIf(chosen, 'editor.autosave', z.number().nullable(), 30); // => 30
  const editor = z.object({ fontSize: z.number().catch(14), autosave: z.number().nullable().catch(30) });
  const savedPrefs = z.object({ editor: editor.catch(defaults.editor), pinned: z.array(z.string()).catch(['inbox']) });
  [{}, { editor: 7, pinned: [1] }, { editor: { fontSize: 'big' } }].map((json) => savedPrefs.parse(json)); // => [defaults, defaults, defaults]
  savedPrefs.parse(chosen).editor; // => { fontSize: 14, autosave: null }`;

const ENGLISH = {
  errors: { 404: 'Not found' },
  a: { b: { c: { d: { e: { f: { g: { h: 'eight keys', i: { j: 'nine keys' } } } } } } } },
};

// What the remedies are for.
const WITHOUT_REMEDIES = `
  const plainForm = new FormApi({ defaultValues, validators: { onChange: selector({ login: 'user.login' }) } });
  plainForm.state.errorMap.onChange?.['user.login']; // compile error
  type Deep = Paths<{ a: { b: { c: { d: { e: string; f: { g: string } } } } } }, string>; // 'a.b.c.d.e'
  ['0x50', '1.000', true].map((value) => z.coerce.number().parse(value)); // => [80, 1, 1]
  z.url().safeParse('localhost:5432').success; // => true`;

// TanStack Form would keep the process alive for five seconds, while it looks for its developer tools.
const ENDING = '\nsetTimeout(() => process.exit());';

const RECIPES = codeOf('docs/recipes.md');
beforeAll(() =>
  linkInto(project, ['@tanstack/form-core', '@types/node', 'expect-type', 'remeda', 'yup', 'zod']),
);

test('the recipes hold', () => {
  writeFiles(project, { 'en.json': JSON.stringify(ENGLISH) });
  expectToHoldIn(
    project,
    [RECIPES, TABLE, MESSAGES, PREFERENCES, STARTING, FETCHING, WITHOUT_REMEDIES, ENDING].join(''),
  );
});

test.each([
  ['env.PORT', 'evn.PORT'],
  ['flags.port', 'flags.prot'],
  ['file', 'flie'],
])('in the config recipe, a typo in %s does not compile', (right, typo) => {
  const misspelt = RECIPES.replace(`'${right}'`, `'${typo}'`);
  expect(() => expectToHoldIn(project, misspelt)).toThrow(
    expect.objectContaining({
      actual: [expect.stringContaining(`Type '"${typo}"' is not assignable`)],
    }),
  );
});

test.each(['docs/recipes.md', 'docs/trees.md'])('%s holds no cast', (page) => {
  expect(codeOf(page)).not.toMatch(/(?<!\*) as |\bany\b|!\./);
});
