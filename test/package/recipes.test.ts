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
  delete process.env.HOST;
  delete process.env.DATABASE_URL;
  process.env.PORT = '';
  writeFileSync('good.json', JSON.stringify({ db: { url }, server: { port: 81 } }));
  loadConfig('good.json'); // => { server: { host: 'localhost', port: 81 }, db: { url, pool: { max: 10 } } }
  process.env.PORT = 'http';
  writeFileSync('bad.json', '{ "db": { "ulr": "", "pool": 50 } }');
  const printed = mock.method(console, 'error', () => {});
  const exited = mock.method(process, 'exit', () => {});
  loadConfig('bad.json');
  printed.mock.calls[0]?.arguments; // => [${CONFIG_PROBLEMS}]
  exited.mock.calls[0]?.arguments; // => [1]
  mock.restoreAll();`;

const FETCHING = `
  import { once } from 'node:events';
  import { createServer } from 'node:http';
  const pageOf = (...nodes: unknown[]) => ({
    data: { issues: { pageInfo: { endCursor: null }, edges: nodes.map((node) => ({ node })) } },
  });
  const issue = { title: 'Typo', author: { login: 'ada' }, labels: { nodes: [{ name: 'bug' }] } };
  const bodies: Record<string, unknown> = {
    '/good': pageOf(issue, { title: 'Old', author: null, labels: null }),
    '/bad': pageOf(issue, { title: 7 }, null, { title: 'Odd', labels: { nodes: 'bug' } }),
  };
  const server = createServer((request, response) => {
    response.setHeader('x-ratelimit-remaining', '41');
    response.end(JSON.stringify(bodies[request.url ?? '']));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const base = 'http://127.0.0.1:' + getOrThrow(server.address(), 'port');

  const good = await issuesPage(base + '/good');
  good.next; // => null, of type string | null
  good.issues; // => [{ title: 'Typo', author: 'ada', labels: ['bug'] }, { title: 'Old', author: 'ghost', labels: [] }], of type { title: string; author: string; labels: string[] }[]
  await issuesPage(base + '/bad').catch((error) => error.message); // => ${PAGE_PROBLEMS}
  callsLeft(await fetch(base + '/good')); // => 41
  server.close().closeAllConnections();`;

test('the recipes hold', () => {
  linkInto(project, ['@types/node', 'expect-type', 'yup', 'zod']);
  expectToHoldIn(project, codeOf('docs/recipes.md') + STARTING + FETCHING);
});

test('the recipes hold no cast', () => {
  expect(codeOf('docs/recipes.md')).not.toMatch(/(?<!\*) as |\bany\b|!\./);
});
