// docs/recipes.md against the installed package, with a loopback server for those that fetch.
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { codeOf, expectToHoldIn } from './support/examples.js';
import { installedProject } from './support/install.js';
import { ROOT } from './support/project.js';

const { project } = installedProject();

const FETCHING = `
  import { once } from 'node:events';
  import { createServer } from 'node:http';
  const bodies: Record<string, unknown> = {
    '/good': events[0],
    '/bad': { number: 2, pull_request: { Title: 'secret', created_at: 'soon', user: { login: 7 } } },
  };
  const server = createServer((request, response) => {
    response.setHeader('x-ratelimit-remaining', '41');
    response.end(JSON.stringify(bodies[request.url ?? '']));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const base = 'http://127.0.0.1:' + getOrThrow(server.address(), 'port');

  const good = await pullRequest(base + '/good');
  good.title; // => 'Update the README with new information.', of type string
  good.opened; // => new Date('2019-05-15T15:20:33Z'), of type Date
  good.milestone; // => null, of type string | null
  const problems = await pullRequest(base + '/bad').catch((error) => error.message.split('\\n'));
  problems[0]; // => 'Cannot read pull_request.title: pull_request has no key "title" (did you mean "Title"?)'
  problems.slice(1); // => ['Cannot read pull_request.created_at: pull_request.created_at is invalid']
  await summary(base + '/good'); // => '#2 by Codertocat'
  await summary(base + '/bad'); // => 'Cannot read pull_request.user.login: pull_request.user.login is invalid'
  callsLeft(await fetch(base + '/good')); // => 41
  server.close().closeAllConnections();`;

test('the recipes hold', () => {
  for (const name of ['@octokit', '@types/node', 'expect-type', 'yup', 'zod']) {
    const link = join(project, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), link, 'junction');
  }
  expectToHoldIn(project, codeOf('docs/recipes.md') + FETCHING);
});

test('the recipes hold no cast', () => {
  expect(codeOf('docs/recipes.md')).not.toMatch(/(?<!\*) as |\bany\b|!\./);
});
