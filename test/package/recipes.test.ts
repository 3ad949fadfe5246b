// docs/recipes.md against the installed package, with a loopback server for those that fetch.
import { expect, test } from 'vitest';
import { blocksOf, codeOf, expectToHoldIn } from '../support/examples.js';
import { installedProject } from '../support/install.js';
import { linkInto } from '../support/project.js';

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
    writeFileSync('config.json', JSON.stringify(file));
    return loadConfig('config.json');
  };
  const refusalOf = (PORT: string, file: unknown) => (load(PORT, file), printed.mock.calls.at(-1)?.arguments[0]);
  const db = { url: 'postgres://localhost/app' };
  load('', { db, server: { port: 81 } }); // => { port: 81, db: { ...db, poolSize: 10 } }, of type { port: number; db: { url: string; poolSize: number } }
  load('80', { db, server: { port: 81 } }).port; // => 80
  refusalOf('http', { server: { prot: 9000 }, db: { url: 'x', pool: 50 } }); // => ${CONFIG_PROBLEMS}
  process.env.DATABASE_URL = db.url;
  refusalOf('', { server: 9000 }); // => 'Cannot read file.server: file.server is a number, not an object'
  refusalOf('', 'oops'); // => 'Cannot read file: file is a string, not an object'
  exited.mock.calls.map((call) => call.arguments); // => [[1], [1], [1]]`;

const FETCHING = `
  import { once } from 'node:events';
  import { createServer } from 'node:http';
  const issue = { title: 'Typo', author: { login: 'ada' }, labels: { nodes: [{ name: 'bug' }] } };
  const issues = [issue, { title: 7 }, null, { title: 'Odd', author: 'octocat' }, { title: 'Old', author: null }];
  const server = createServer((request, response) => {
    response.setHeader('x-ratelimit-remaining', '41');
    response.end(JSON.stringify({ data: request.url === '/issues' ? { issues } : { issue } }));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const base = 'http://127.0.0.1:' + getOrThrow(server.address(), 'port');

  const warned = mock.method(console, 'warn', () => {});
  const typo = { title: 'Typo', author: { login: 'ada' }, labels: ['bug'] };
  await fetchIssue(base, 1); // => typo, of type { title: string; author: { login: string }; labels: string[] }
  await fetchIssues(base); // => [typo, { title: 'Old', author: { login: 'ghost' }, labels: [] }]
  warned.mock.calls.map((call) => call.arguments[0]).join('\\n'); // => ${PAGE_PROBLEMS}
  callsLeft(await fetch(base)); // => 41
  mock.restoreAll();
  server.close().closeAllConnections();`;

test('the recipes hold', () => {
  linkInto(project, ['@types/node', 'expect-type', 'yup', 'zod']);
  expectToHoldIn(project, codeOf('docs/recipes.md') + STARTING + FETCHING);
});

test('the recipes hold no cast', () => {
  expect(codeOf('docs/recipes.md')).not.toMatch(/(?<!\*) as |\bany\b|!\./);
});
