import { createReadStream, existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import { expectAllRight, installedProject } from '../support/install.js';
import { ROOT, run } from '../support/project.js';

const { project } = installedProject();

describe.each([
  ['the oldest Node', 'node-oldest/bin/node', []],
  ['Node 20', 'node-20/bin/node', []],
  ['Node 20 without eval', 'node-20/bin/node', ['--disallow-code-generation-from-strings']],
  ['a current Node', 'node-current/bin/node', []],
  ['Bun', '@oven/bun-linux-x64/bin/bun', ['--no-install']],
  ['Deno', '@deno/linux-x64-glibc/deno', ['run', '--allow-read', '--no-remote']],
])('%s', (_name, binary, args) => {
  test.each(['main.mjs', 'main.cjs'])('%s', (script) => {
    const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
    const command = join(ROOT, 'test/matrix/node_modules', binary);
    expectAllRight(JSON.parse(run(command, [...args, script], project, env)));
  });
});

function findChromium() {
  const onPath = (process.env.PATH ?? '').split(delimiter).map((each) => join(each, 'chromium'));
  const found = process.env.CHROMIUM ?? onPath.find((path) => existsSync(path));
  if (!found) throw new Error('Put chromium on the PATH, or set CHROMIUM to its executable');
  return found;
}

/** Serves the project on loopback, under a policy that forbids eval, and gives the address. */
async function serve() {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    const file = join(pathname.startsWith('/page.') ? import.meta.dirname : project, pathname);
    if (!existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, {
      'content-type': file.endsWith('.html') ? 'text/html' : 'text/javascript; charset=utf-8',
      'content-security-policy': "script-src 'self' 'nonce-importmap'",
    });
    createReadStream(file).pipe(response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

test('Chromium, on a page that forbids eval', async () => {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const outcome = new Promise((resolve, reject) => {
    page.on('console', (message) => message.type() === 'info' && resolve(message.text()));
    page.on('pageerror', reject);
  });
  await page.goto(`${await serve()}/page.html`);

  const { report, violations } = JSON.parse(await outcome);
  expectAllRight(report);
  // One shows that the policy was in force, and that `compile` did not try again.
  expect(violations).toEqual(['eval']);
});
