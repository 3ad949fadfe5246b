// Selectors as the schemas of real frameworks, and Effect's schemas as checks.
import { expect as expectOfJest } from 'expect';
import { expect, test } from 'vitest';
import { safe } from '../../dist/esm/index.js';
import { expectToHoldIn } from '../support/examples.js';
import { installedProject } from '../support/install.js';
import { linkInto } from '../support/project.js';

const { project } = installedProject();

const FRAMEWORKS = [
  '@hono/standard-validator',
  '@hookform/resolvers',
  '@t3-oss/env-core',
  '@trpc/client',
  '@trpc/server',
  'hono',
  'react-hook-form',
];

const SELECTOR = `
  import { selector, selectorFor } from 'surepath/compile';
  import { z } from 'zod';
  const readUser = selector({
    name: { path: 'user.login', check: z.string() },
    age: { path: 'user.age', check: z.number(), fallback: null },
  });
  type Signup = { user: { login: string } };
  const readSignup = selectorFor<Signup>()({ name: { path: 'user.login', check: z.string().min(2) } }, { strict: '' });
  const [good, bad] = [{ user: { login: 'ada' } }, { user: { logn: 'ada', age: '1' } }];
  const ISSUES = [
    { message: '"login" is missing (did you mean "logn"?)', path: ['user', 'login'] },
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

// With the default error formatter, a client is told only the first issue's message.
const TRPC_CLIENT = `
  import { createTRPCClient, httpLink } from '@trpc/client';
  import { type inferRouterInputs, initTRPC } from '@trpc/server';
  import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
  const t = initTRPC.create();
  const router = t.router({ join: t.procedure.input(readSignup).mutation(({ input }) => input) });
  type Input = inferRouterInputs<typeof router>['join']; // Signup
  const handle = (url: unknown, init: unknown) =>
    fetchRequestHandler({ endpoint: '', router, req: new Request(url as string, init as RequestInit) });
  const client = createTRPCClient<typeof router>({ links: [httpLink({ url: 'http://localhost', fetch: handle })] });
  await client.join.mutate(good); // => { name: 'ada' }, of type { name: string }
  client.join.mutate({ user: { logn: 'ada' } }); // compile error

  const refusalOf = (input: unknown) => client.join.mutate(input as Signup).catch((error: Error) => error.message);
  await refusalOf({ user: {} }); // => '"login" is missing'
  await refusalOf({ user: { login: 'ada', logn: '' } }); // => '"logn" is not a known key (did you mean "login"?)'`;

const HOOK_FORM = `
  import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
  import { createFormControl } from 'react-hook-form';
  const form = createFormControl({ resolver: standardSchemaResolver(readSignup), defaultValues: good });
  form.register('user.login');
  form.register('user.logn'); // compile error
  const names: string[] = [];
  const messages: unknown[] = [];
  const submit = form.handleSubmit(
    (values) => names.push(values.name),
    (errors) => messages.push(errors.user?.login?.message),
  );
  await submit();
  form.setValue('user.login', 'a');
  await submit();
  names; // => ['ada']
  messages; // => ['Too small: expected string to have >=2 characters']`;

const T3_ENV = `
  import { createEnv } from '@t3-oss/env-core';
  const server = { PORT: z.string().optional(), HTTP_PORT: z.string().optional() };
  const readEnv = selectorFor<{ PORT?: string | undefined; HTTP_PORT?: string | undefined }>()({
    port: { firstOf: ['PORT', 'HTTP_PORT'], check: z.coerce.number() },
  });
  const envOf = (runtimeEnv: Record<string, string>) =>
    createEnv({
      server,
      runtimeEnv,
      createFinalSchema: () => readEnv,
      onValidationError: (issues) => {
        throw new Error(issues[0]?.message);
      },
    });
  envOf({ HTTP_PORT: '80' }).port; // => 80, of type number
  envOf({}); // throws Error: "PORT" is missing, and there is no value at HTTP_PORT`;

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
  ["tRPC's client", TRPC_CLIENT],
  ['react-hook-form', HOOK_FORM],
  ['t3-env', T3_ENV],
  ['Hono', HONO],
])('%s takes good input, refuses bad input, and infers the type', (_name, code) => {
  linkInto(project, ['@types/node', 'expect-type', 'zod']);
  linkInto(project, FRAMEWORKS, 'test/matrix');
  expectToHoldIn(project, SELECTOR + code, { declaration: false, declarationMap: false });
});

test('a path leads through a caller and a client of tRPC', () => {
  linkInto(project, ['@types/node', 'expect-type']);
  linkInto(project, FRAMEWORKS, 'test/matrix');
  const source = `import { createTRPCClient, httpLink } from '@trpc/client';
    import { initTRPC } from '@trpc/server';
    import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
    import { get, getOrThrow, has, safe, select } from 'surepath';
    import { compile } from 'surepath/compile';
    const t = initTRPC.create();
    const router = t.router({ user: { count: t.procedure.query(() => 7) } });
    const api = t.createCallerFactory(router)({});
    await get(api, 'user.count')(); // => 7, of type number
    await getOrThrow(api, ['user', 'count'])(); // => 7
    await safe(api).user.count.$get()(); // => 7
    await compile('user.count')(api)(); // => 7
    await select(api, { count: 'user.count' }).count(); // => 7
    has(api, 'user.count'); // => true
    ['constructor', 'user.__proto__', 'user.count.call'].map((path) => get(api, path)); // => [undefined, undefined, undefined]

    const handle = (url: unknown) => fetchRequestHandler({ endpoint: '', router, req: new Request(url as string) });
    const client = createTRPCClient<typeof router>({ links: [httpLink({ url: 'http://localhost', fetch: handle })] });
    await get(client, 'user.count.query')(); // => 7, of type number`;
  expectToHoldIn(project, source, { declaration: false, declarationMap: false });
});

test("Effect's schemas need its wrapper, which turns an error into a refusal", () => {
  linkInto(project, ['@types/node', 'expect-type']);
  linkInto(project, ['effect'], 'test/matrix');
  expectToHoldIn(
    project,
    `import { Schema } from 'effect';
    import { getIf, getOrThrow } from 'surepath';
    const throwing = Schema.Number.check(Schema.makeFilter(() => JSON.parse('{')));
    getIf({ a: 1 }, 'a', Schema.toStandardSchemaV1(throwing), 0); // => 0
    getOrThrow({ a: 1 }, 'a', Schema.toStandardSchemaV1(Schema.Number)); // => 1, of type number
    getOrThrow({ a: 1 }, 'a', Schema.Number); // compile error`,
  );
});

test('to Jest, builders of different values are equal, or overflow the stack', () => {
  const [one, two] = [safe({ a: 1 }).a, safe({ a: 2 }).a];
  expect(() => expectOfJest(one).toEqual(two)).not.toThrow();
  expect(() => expectOfJest(one).toStrictEqual(two)).toThrow(RangeError);
  expect(() => expectOfJest(one.$get()).toEqual(two.$get())).toThrow('toEqual');
});
