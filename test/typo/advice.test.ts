// What the error of a typo says. test/matrix/editor.test.ts has the other operations, completions and hovers.
import { expect, test } from 'vitest';
import { editorFor } from '../shared/types/editor.js';
import { expectShortError } from '../support/short-error.js';

const editor = editorFor(`
  import { get } from 'surepath';
  declare const config: { db: { host: string; pool?: { max: number; min: number } } };
  declare const event: import('@octokit/webhooks-types').PullRequestEvent;
  declare const six: Record<'title' | 'b' | 'c' | 'd' | 'e' | 'zone', 1>;
  declare const open: Record<\`x-\${string}\`, 1>;
  declare const seven: typeof six & { f: 1 };
`);

test.each([
  ["get(config, 'db.pool.mxa')", ['"db.pool.mxa"', '"db.pool.max"', '"db.pool.min"']],
  ["get(config, 'db.pol.max', 1)", ['"db.pol.max"', '"db.pool"']],
  ["get(config, 'db.host.first')", ['"db.host.first"', '"db.host.length"']],
  ["get(config, 'db.pool.max.x')", ['"db.pool.max.x"', '"db.pool.max"']],
  ["get(config, 'db..host')", ['"db..host"', 'Malformed path: expected a key']],
  ["get(config, ['db', 'pool', 'mxa'])", ['"mxa"', '"max"', '"min"']],
  ["get(config, ['db', 'pol', 'max'], 1)", ['"pol"', '"pool"']],
  ["get(event, 'pull_request.head.repo.ownr.login')", ['"pull_request.head.repo.owner"']],
  ["get(event, 'pull_request.head.repo.Owner', null)", ['"pull_request.head.repo.owner"']],
  ["get(event, 'pull_request.head.repo.wner.login')", ['"pull_request.head.repo.owner"']],
  ["get(event, 'pull_request.head.repo.zzz.login')", ['No key like zzz']],
  ["get(event, ['pull_request', 'head', 'repo', 'ownr', 'login'])", ['"ownr"', '"owner"']],
  ["get(event, ['repository', 'zzz'])", ['No key like zzz']],
  ["get(null, 'cpu.sys')", ['"No key like cpu here"']],
  ["get({ n: 1 }, ['n', 'b'])", [`Type '"b"' is not assignable to type '"No key like b here"'`]],
])('%s gets one short error', (code, parts) => expectShortError(editor.errors(code), parts));

test.each([
  "get({} as typeof open & typeof seven, 'titel')",
  "get({} as typeof open & typeof seven, ['titel'])",
  "get({} as typeof open & { title: 1 }, 'titel')",
])('a pattern among the keys does not spoil the advice: %s', (code) => {
  expect(editor.errors(code)).toEqual([expect.stringMatching(/ type '"title"'\.$/)]);
});

test('six keys are all listed, and of seven only the nearest', () => {
  const [ofSix, ofSeven] = editor.errors("get(six, 'titel'); get(seven, 'titel')");
  expect(ofSix).toContain('"zone"');
  expect(ofSeven).toContain(`parameter of type '"title"'`);
});
