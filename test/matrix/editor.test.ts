import { expect, test } from 'vitest';
import { editorFor } from '../shared/types/editor.js';
import { expectShortError } from '../support/short-error.js';

const HEADER = `
  import { get, getAll, getIf, getOrThrow, lookup, type Paths, safe, select } from 'surepath';
  import { compile, selector, selectorFor } from 'surepath/compile';
  import { z } from 'zod';
  declare const config: {
    db: { host: string; pool?: { max: number; min: number } };
    hosts: { 'eu.west': boolean; local: boolean };
    items: { id: number }[];
    reply: { body: string } | { code: number };
    open: { id: number; [key: string]: unknown };
    level?: 'debug' | 'info';
    on?: boolean;
  };
  type Config = typeof config;
  type Sources = { flags: { port?: string }; env: Record<string, string>; file: unknown };
  declare const event: import('@octokit/webhooks-types').PullRequestEvent;
  declare const pod: import('kubernetes-types/core/v1.js').Pod;
  declare const node: import('estree').IfStatement;
  declare const nothing: never;
`;

const editor = editorFor(HEADER);

const completionsAt = (code) =>
  editor
    .completions(code)
    .filter((name) => !/^(\$|then$|toJSON$)/.test(name))
    .sort();

test.each([
  ["get(config, '|')", ['', 'db', 'hosts', 'items', 'level', 'on', 'open', 'reply']],
  ["get(config, 'db.|')", ['db.host', 'db.pool']],
  ["get(config, 'db.po|')", ['db.host', 'db.pool']],
  ["get(config, 'db.pool.|', 1)", ['db.pool.max', 'db.pool.min']],
  ["get(config, 'hosts.|')", ['hosts.local', 'hosts["eu.west"]']],
  ["get(config, 'items[|')", ['items.length', 'items[0]']],
  ["get(config, 'items.3.|')", ['items.3.id']],
  ["get(config, 'reply.|')", ['reply.body', 'reply.code']],
  ["get(config, 'open.|')", ['open.id']],
  ["lookup(config, 'db.|')", ['db.host', 'db.pool']],
  ["getIf(config, 'db.|')", ['db.host', 'db.pool']],
  ["getIf(config, 'db.|', z.string(), '')", ['db.host', 'db.pool']],
  ["getIf(config, ['db', '|'], z.string())", ['host', 'pool']],
  ["getIf(config, 'open.theme', z.enum(['dark', 'light']), '|')", ['', 'dark', 'light']],
  ["getAll(config, 'items[*].|')", ['items[*].id']],
  ["get(config, ['|'])", ['db', 'hosts', 'items', 'level', 'on', 'open', 'reply']],
  ["get(config, ['db', '|'])", ['host', 'pool']],
  ["get(config, ['db', 'pool', 'm|'], 1)", ['max', 'min']],
  ["get(config, ['items', 0, '|'])", ['id']],
  ["get(config, ['on', '|'])", []],
  ['safe(config).db.|', ['host', 'pool']],
  ['safe(config).reply.|', ['body', 'code']],
  ['safe(config).items[0].|', ['id']],
  ["safe(config).db.$at('|')", ['host', 'pool']],
  ["safe(config).$at('db', '|')", ['host', 'pool']],
  ["safe(config).$at('db', 'pool', '|')", ['max', 'min']],
  ["select(config, { a: 'db.|' })", ['db.host', 'db.pool']],
  ["select(config, { a: 'db.host', b: ['db', '|'] })", ['host', 'pool']],
  ["select(config, { a: { path: 'db.pool.|', fallback: 1 } })", ['db.pool.max', 'db.pool.min']],
  ["select(config, { a: { path: 'db', | } })", ['check', 'each', 'fallback', 'fields', 'firstOf']],
  ["select(config, { a: { path: 'db', fields: { b: 'pool.|' } } })", ['pool.max', 'pool.min']],
  ["select(config, { a: { fields: { b: { path: 'items', each: ['|'] } } } })", ['id']],
  ["select(config, { a: { path: 'items', each: { fields: { b: { path: 'i|' } } } } })", ['id']],
  ["select(config, { a: { firstOf: ['on', 'db.|'] } })", ['db.host', 'db.pool']],
  [
    "select(config, { a: { path: 'items', each: { path: 'id', | } } })",
    ['check', 'each', 'fallback', 'fields', 'firstOf'],
  ],
  ["selectorFor<Sources>()({ a: '|' })", ['', 'env', 'file', 'flags']],
  ["selectorFor<Config>()({ a: ['db', '|'] })", ['host', 'pool']],
  ["selectorFor<Config>()({ a: { firstOf: ['on', 'db.|'] } })", ['db.host', 'db.pool']],
  ["selectorFor<Config>()({ a: { path: 'items', each: { path: 'i|' } } })", ['id']],
  [
    "selectorFor<Config>()({ a: { path: 'db', fields: { b: 'pool.|' } } })",
    ['pool.max', 'pool.min'],
  ],
  ["selectorFor<Config>()({ a: 'db' }, { strict: 'db.|' })", ['db.host', 'db.pool']],
  ["get(event, 'sender.fo|')", ['sender.followers_url', 'sender.following_url']],
  ["get(event, ['sender', 'fo|'])", ['followers_url', 'following_url']],
])('completes %s', (code, keys) => {
  expect(completionsAt(code)).toEqual(keys);
});

const FIELD_OPTIONS = ['path', 'firstOf', 'check', 'fields', 'each', 'fallback'];

test.each([
  ['select(config, { a: { | } })', FIELD_OPTIONS],
  ["select(config, { a: { path: 'items', each: { | } } })", FIELD_OPTIONS],
  ['selectorFor<Config>()({ a: { | } })', FIELD_OPTIONS],
  ["selector({ a: 'db' }, { | })", ['strict']],
  ["selectorFor<Config>()({ a: 'db' }, { | })", ['strict']],
])('each option is explained in one line at %s', (code, names) => {
  for (const name of names) expect(editor.explanation(code, name), name).toMatch(/^.{20,}$/);
});

test.each(["get(event, 'pull_request.head.repo.|')", "get(event, ['repository', '|'])"])(
  'a long list of completions is whole: %s',
  (code) => expect(completionsAt(code).length).toBeGreaterThan(90),
);

test.each([
  ["get(config, 'items[0')", ['Malformed path: expected ]']],
  ["lookup(config, 'db.hots')", ['"db.hots"', '"db.host"']],
  ["getIf(config, 'db.hots', z.string(), '')", ['"db.hots"', '"db.host"']],
  ["getIf(config, 'open.text', 'Failed')", ["type 'string'", 'SchemaOrTypeGuard']],
  ["getIf(config, 'open.size', 0, z.number())", ["type 'number'", 'SchemaOrTypeGuard']],
  ['safe(config).db.pool.mxa', ["'mxa'", 'max: number']],
  ["safe(config).db.$at('hots')", ['"hots"', '"host"']],
  ["safe(config).$at('db', 'hots')", ['"hots"', '"host"']],
  ["safe(config).$at('db', 'pool', 'mxa')", ['"mxa"', '"max"']],
  ["getOrThrow(config, 'db.hots', Array.isArray)", ['"db.hots"', '"db.host"']],
  ["select(config, { a: 'db.host', b: 'db.hots' })", ['"db.hots"', '"db.host"']],
  ["select(config, { a: { path: 'db.hots', fallback: '' } })", ['"db.hots"', '"db.host"']],
  ["select(config, { a: { path: 'items', each: { fields: { b: 'di' } } } })", ['"di"', '"id"']],
  ["select(config, { a: { firstOf: ['on', 'db.hots'] } })", ['"db.hots"', '"db.host"']],
  ["select(config, { a: { fields: { b: { path: 'on', default: 1 } } } })", ['named default']],
  ["select(config, { a: { path: 'db', each: {} } })", ['no array']],
  ["const path: Paths<typeof config.db> = 'pool.mxa'", ['"pool.mxa"', '"pool.min"', '"pool.max"']],
  ['select(config, { id: z.number() })', ['write { path, check }']],
  ["select(config, { a: { path: 'items', each: z.number() } })", ['write { path, check }']],
  ['select(config, { id: Array.isArray })', ['write { path, check }']],
  ["select(config, { a: { path: 'db', fields: z.object({}) } })", ['{ path, check }']],
  ["type P = Paths<{ a: 1 }, unknown, { depth: 1; indexs: 'dots' }>", ['named indexs']],
  [
    "selectorFor<Sources>()({ a: { firstOf: ['flags.port', 'evn.PORT'] } })",
    ['"evn.PORT"', '"env"'],
  ],
  ["selectorFor<Sources>()({ a: 'flags.prot' })", ['"flags.prot"', '"flags.port"']],
  ["selectorFor<Sources>()({ a: 'file.a' }, { strict: 'flie' })", ['"flie"', '"file"']],
  ["get(document.body, 'style.colr')", ['"style.color"']],
  ["compile('pool.mxa')(config.db)", ["'has no path'", '"pool.mxa"']],
  ["get(event, 'pull_request.head.repo[0]')", ['No key like 0']],
  ["getAll(pod, 'spec.containers[*].imag')", ['"spec.containers[*].image"']],
  ["lookup(pod, 'spec.securityContex.runAsUser')", ['"spec.securityContext"']],
  ["get(node, 'test.operater')", ['"test.operator"']],
  ["safe(event).pull_request.$at('titel')", ['"titel"', '"title"']],
  ['safe(event).repository.ownr', ["'ownr'", "'owner'"]],
  ["get(nothing, 'cpu.sys')", ['"No key like cpu here"']],
  ["lookup(5, 'cpu.sys')", ['"No key like cpu here"']],
  ["select(5, { a: 'cpu.sys' })", ['"No key like cpu here"']],
  ["get(5, ['cpu', 'sys'])", ['"No key like cpu here"']],
  ["safe({ n: 1 }).$at('n', 'b')", ['"b"', '"No key like b here"']],
])('%s gets one short error', (code, parts) => {
  expectShortError(editor.errors(code), parts);
});

const inClass = (code) =>
  `class App { db = config.db; private keys = { api: '' }; read() { return ${code}; } }`;
const onT = (code) => `<T extends Config>(data: T) => ${code}`;

test.each([
  [inClass("get(this, 'db.hots')"), 'ErrorIfNoSuchPath<this, "db.hots"'],
  [inClass("get(this, ['db', 'hots'], '')"), 'ErrorIfNoSuchPath<this, readonly ["db", "hots"]'],
  [inClass("get(this, 'keys.api')"), 'ErrorIfNoSuchPath<this, "keys.api"'],
  [inClass("safe(this).$at('bd')"), 'ErrorIfNoSuchKey<this, "bd">'],
  ...['get', 'getAll', 'getOrThrow', 'lookup'].map((name) => [
    onT(`${name}(data, 'db.hots')`),
    'ErrorIfNoSuchPath<T, "db.hots"',
  ]),
  [onT("getIf(data, 'db.hots', z.string())"), 'ErrorIfNoSuchPath<T, "db.hots"'],
  [onT("select(data, { a: 'db.hots' })"), 'ErrorIfNoSuchPath<T, "db.hots"'],
  [onT("compile('db.hots')(data)"), 'ErrorIfNoSuchPathIn<T, "db.hots">'],
])('the error of %s has a name that says what is wrong', (code, name) => {
  const errors = editor.errors(code);
  expect(errors).toHaveLength(1);
  const [firstLine] = errors[0].split('\n');
  expect(firstLine).toContain(`type '${name}`);
  expect(firstLine).not.toMatch(/Step<| extends /);
  expect(firstLine.length).toBeLessThan(200);
});

test('a path is completed on a member or a plain type, and on this or a T only in a builder', () => {
  expect(completionsAt(inClass("get(this.db, '|')"))).toContain('host');
  expect(completionsAt(onT("{ const plain: Config = data; get(plain, 'db.|') }"))).toContain(
    'db.host',
  );
  expect(completionsAt(onT('safe(data).db.|'))).toContain('host');
  expect(completionsAt(inClass("get(this, 'db.|')"))).not.toContain('db.host');
  expect(completionsAt(onT("get(data, 'db.|')"))).not.toContain('db.host');
});

test.each([
  ["get(config, 'db.host')", 'string'],
  ["get(config, ['reply', 'body'])", 'string | undefined'],
  ["get(config, 'db.pool.max', 1)", 'number'],
  ["get(config, 'db.pool.max', null)", 'number | null'],
  ['safe(config).db.pool.max.$get()', 'number | undefined'],
  ['safe(config).db.pool.max.$or(null)', 'number | null'],
  ['safe(config).db.pool.max', 'Safe<number | undefined>'],
  ["lookup(config, 'db.pool.max')", 'Lookup<number>'],
  ["getIf(config, 'open.size', z.number())", 'number | undefined'],
  ["getIf(config, 'open.text', (value) => typeof value === 'string', '')", 'string'],
  ["getIf(config, 'open.mode', z.enum(['on', 'off']), 'on')", '"on" | "off"'],
  ["getAll(config, 'items[*].id')", 'number[]'],
  ["compile('db.pool.max', null)(config)", 'number | null'],
  ["get(config, 'level', 'debug')", '"debug" | "info"'],
  ["getOrThrow(config, 'level')", '"debug" | "info"'],
  ["lookup(config, 'on')", 'Lookup<boolean>'],
  ['safe(config).on.$or(false)', 'boolean'],
  ["safe(config).level.$orElse(() => 'info')", '"debug" | "info"'],
  ["selectorFor<Sources>()({ a: 'env.A' })", 'Selector<{\n    a: unknown;\n}, Sources>'],
  ["get(pod, 'spec', null)", 'PodSpec | null'],
  ["select(config, { max: { path: 'db.pool.max', fallback: 1 } })", '{\n    max: number;\n}'],
  ["select(config, { ids: { path: 'items', each: 'id' } })", '{\n    ids: number[];\n}'],
  [
    "select(config, { db: { path: 'db', fields: { host: 'host' } } }).db",
    '{\n    host: string;\n}',
  ],
  ["select(config, { ids: { path: 'items', each: 'id', fallback: null } }).ids", 'number[] | null'],
])('hovering over %s shows %s', (code, type) => {
  expect(editor.hover(`const |result = ${code}`)).toBe(`const result: ${type}`);
});

test.each(['lookup', 'getOrThrow'])('the hover of %s names its check', (name) => {
  expect(editor.hover(`|${name}`)).toContain(
    'check: Argument | OptionalCheck<Get<T, P>, Output, Argument>',
  );
});
