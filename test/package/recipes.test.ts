// docs/recipes.md against the installed package, with a loopback server for those that fetch.
import { transformSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { blocksOf, codeOf, expectToHoldIn } from '../support/examples.js';
import { installedProject } from '../support/install.js';
import { linkInto, node, writeFiles } from '../support/project.js';

const { project } = installedProject();

const [CONFIG_PROBLEMS, PAGE_PROBLEMS] = blocksOf('docs/recipes.md', 'text').map((text) =>
  JSON.stringify(text.trim()),
);

const STARTING = `
  import { writeFileSync } from 'node:fs';
  import { mock } from 'node:test';
  delete process.env.DATABASE_URL;
  const printed = mock.method(console, 'error', () => {});
  const exited = mock.method(process, 'exit', () => {});
  const load = (PORT: string, file: unknown) => {
    process.env.PORT = PORT;
    writeFileSync('config.json', file instanceof Buffer ? file : JSON.stringify(file));
    return loadConfig('config.json');
  };
  const refusalOf = (PORT: string, file: unknown) => (load(PORT, file), printed.mock.calls.at(-1)?.arguments[0]);
  const db = { url: 'postgres://localhost/app' };
  load('', { db, server: { port: 81 } }); // => { port: 81, dbUrl: db.url, poolSize: 10 }, of type { port: number; dbUrl: string; poolSize: number }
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
  refusalOf('', 'oops'); // => 'Cannot read file: file is a string, not an object'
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

const THREAD = `
  const threadAbove = (last: unknown) => Array(1000).fill(0).reduce(answered, last);
  let levels = 0;
  for (let reply = readComment(threadAbove({ body: { text: '' } })).replies[0]; reply; reply = reply.replies[0]) levels++;
  levels; // => 1000
  const badThread = threadAbove({ body: { text: 7 } });
  const badLine = 'Cannot read ' + 'replies[0].'.repeat(1000) + 'body.text: Invalid input: expected string, received number';
  formatError(lookup(badThread, '', readComment)); // => badLine
  await Promise.resolve(badThread).then(readComment).catch(formatError); // => badLine
  const crowd = lookup({ body: { text: '' }, replies: Array(8) }, '', readComment);
  formatError(crowd).split('\\n').slice(4); // => ['Cannot read replies[4]: Item 4 is missing, since "replies" has no key "4"', '  and 3 more in the root']
  !crowd.ok && crowd.issues?.length; // => 8
  readComment({ body: { text: '' }, replies: {} }); // throws AggregateError: Cannot read replies: replies is an object, not an array`;

const MIXED_TREES = `
  const postsAbove = (last: unknown) => Array(500).fill(0).reduce((inner) => post(inner), last);
  const foldersAbove = (last: unknown) => Array(500).fill(0).reduce((a) => folder({ a }), last);
  readPost(postsAbove({ kind: 'more', data: { children: [] } })).kind; // => 'comment'
  readFolder(foldersAbove(folder({}))).owner; // => 'ada'
  formatError(lookup(postsAbove({ kind: 'more' }), '', readPost)); // => 'Cannot read ' + 'data.replies[0].'.repeat(500) + 'data: "data" is missing'
  formatError(lookup(foldersAbove({}), '', readFolder)); // => 'Cannot read ' + 'entries.a.'.repeat(500) + 'meta: "meta" is missing'
  const tooDeep = Array(50_000).fill(0).reduce((inner) => post(inner), {});
  readPost(tooDeep); // throws TypeError: Cannot check data.replies[0]: the schema is asynchronous or threw
  (await Promise.resolve(tooDeep).then(readPost).then(String, formatError)).includes('call stack'); // => true
  const readItems = selector({ all: { path: 'kids', check: z.object({ items: z.array(reply) }).transform((kids) => kids.items), fallback: [] } });
  [readItems({}).all, readItems({ kids: { items: [post()] } }).all]; // => [[], [readPost(post())]]
  readItems({ kids: [post()] }); // throws AggregateError: Cannot read kids: kids is invalid
  const crowded = post(post(...Array(5000).fill(null)));
  readPost['~standard'].validate(crowded).issues?.at(-1)?.message; // => 'And 1 more problem'
  const ownerless = readFolder['~standard'].validate(Array(199).fill(0).reduce((a) => ({ entries: { a } }), {})).issues ?? [];
  ownerless.length - 1 + Number(ownerless.at(-1)?.message.match(/^And (\\d+) more/)?.[1]) < 200; // => true`;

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
  z.url().safeParse('localhost:5432').success; // => true
  const inTransform = selector({ reply: { path: 'reply', check: z.unknown().transform((reply) => readComment(reply)) } });
  inTransform({ reply: {} }); // throws TypeError`;

const RECIPES = codeOf('docs/recipes.md');
beforeAll(() =>
  linkInto(project, ['@tanstack/form-core', '@types/node', 'expect-type', 'yup', 'zod']),
);

test('the recipes hold', () => {
  writeFiles(project, { 'en.json': JSON.stringify(ENGLISH) });
  expectToHoldIn(
    project,
    [RECIPES, TABLE, MESSAGES, THREAD, MIXED_TREES, STARTING, FETCHING, WITHOUT_REMEDIES].join(''),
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

test.each([
  ['each level has a problem', 'undefined', []],
  ['generating code is forbidden', '1', ['--disallow-code-generation-from-strings']],
])('in a fresh process, inZod reads 300 levels if %s', (_name, id, flags) => {
  const { code } = transformSync(/^const inZod.*?^ {2}}\);/ms.exec(RECIPES)[0], { loader: 'ts' });
  const script = `import { selector } from 'surepath/compile';
    import { z } from 'zod';
    ${code}
    const read = selector({ id: 'id', kids: { path: 'kids', each: { check: inZod(() => read) } } });
    const tree = Array(300).fill(0).reduce((kid) => ({ id: ${id}, kids: [kid] }), { id: 1, kids: [] });
    console.log(read['~standard'].validate(tree).issues === undefined);`;
  expect(node([...flags, '--input-type=module', '-e', script], project)).toBe(`${id === '1'}\n`);
});

test('the recipes hold no cast', () => {
  expect(RECIPES).not.toMatch(/(?<!\*) as |\bany\b|!\./);
});
