// A selector as the schema of a real tRPC procedure and a real Hono route, and Effect's schemas as checks.
import { test } from 'vitest';
import { expectToHoldIn } from '../support/examples.js';
import { installedProject } from '../support/install.js';
import { linkInto } from '../support/project.js';

const { project } = installedProject();

const SELECTOR = `
  import { selector } from 'surepath/compile';
  import { z } from 'zod';
  const readUser = selector({
    name: { path: 'user.login', check: z.string() },
    age: { path: 'user.age', check: z.number(), fallback: null },
  });
  const [good, bad] = [{ user: { login: 'ada' } }, { user: { logn: 'ada', age: '1' } }];
  const ISSUES = [
    { message: 'Missing: its parent has no key "login" (did you mean "logn"?)', path: ['user', 'login'] },
    { message: 'Invalid input: expected number, received string', path: ['user', 'age'] },
  ];`;

const TRPC = `
  import { type inferRouterInputs, initTRPC, StandardSchemaV1Error } from '@trpc/server';
  import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
  const t = initTRPC.create({
    errorFormatter: ({ shape, error }) => ({
      ...shape,
      issues: error.cause instanceof StandardSchemaV1Error ? error.cause.issues : null,
    }),
  });
  const router = t.router({ echo: t.procedure.input(readUser).mutation(({ input }) => input) });
  type Input = inferRouterInputs<typeof router>['echo']; // unknown
  await t.createCallerFactory(router)({}).echo(good); // => { name: 'ada', age: null }, of type { name: string; age: number | null }

  const headers = { 'content-type': 'application/json' };
  const req = new Request('http://localhost/echo', { method: 'POST', headers, body: JSON.stringify(bad) });
  const response = await fetchRequestHandler({ endpoint: '', req, router });
  response.status; // => 400
  (await response.json()).error.issues; // => ISSUES`;

const HONO = `
  import { sValidator } from '@hono/standard-validator';
  import { Hono } from 'hono';
  import { testClient } from 'hono/testing';
  const app = new Hono().post('/echo', sValidator('json', readUser), (c) => {
    c.req.valid('json'); // => { name: 'ada', age: null }, of type { name: string; age: number | null }
    return c.json(c.req.valid('json'));
  });
  const client = testClient(app);
  await (await client.echo.$post({ json: good })).json(); // => { name: 'ada', age: null }
  const response: Response = await client.echo.$post({ json: bad });
  response.status; // => 400
  (await response.json()).error; // => ISSUES`;

test.each([
  ['tRPC', TRPC],
  ['Hono', HONO],
])('%s takes good input, refuses bad input, and infers the type', (_name, code) => {
  linkInto(project, ['@types/node', 'expect-type', 'zod']);
  linkInto(project, ['@hono/standard-validator', '@trpc/server', 'hono'], 'test/matrix');
  expectToHoldIn(project, SELECTOR + code, { declaration: false, declarationMap: false });
});

test("Effect's schemas need its wrapper", () => {
  linkInto(project, ['@types/node', 'expect-type']);
  linkInto(project, ['effect'], 'test/matrix');
  expectToHoldIn(
    project,
    `import { Schema } from 'effect';
    import { getOrThrow } from 'surepath';
    getOrThrow({ a: 1 }, 'a', Schema.toStandardSchemaV1(Schema.Number)); // => 1, of type number
    getOrThrow({ a: 1 }, 'a', Schema.Number); // compile error`,
  );
});
