// Run with `npm run example`.
import { createRequire } from 'node:module';
import type { WebhookDefinition } from '@octokit/webhooks-examples';
import { formatError, get, getAll, lookup, safe, select } from 'surepath';

function heading(title: string): void {
  console.log(`\n${title}`);
}

function show(label: string, value: unknown): void {
  console.log(`  ${label.padEnd(26)}`, value);
}

interface Config {
  db: { host: string; pool?: { max: number; idleSeconds: number } | null };
  regions: Record<string, { replicas: string[] }>;
  log?: { level?: 'debug' | 'info' };
}

const config: Config = {
  db: { host: 'db.internal', pool: { max: 20, idleSeconds: 0 } },
  regions: { 'eu.west': { replicas: ['eu-1', 'eu-2'] } },
};

heading('Traverse a config');
show('host', get(config, ['db', 'host']));
show('pool size', get(config, 'db.pool.max'));
show('last replica', safe(config).regions.$at('eu.west').replicas.$at(-1).$get());

heading('Unwrap GitHub payloads');
const events: WebhookDefinition[] = createRequire(import.meta.url)('@octokit/webhooks-examples');
const pushes = events.find((event): event is WebhookDefinition<'push'> => event.name === 'push');
const push = pushes?.examples.find((example) => example.commits.length > 0);
show('repository', get(push, 'repository.full_name'));
show('first author', get(push, 'commits[0].author.name'));
show('files added', getAll(push, 'commits[*].added[*]'));
show('licence', get(push, 'repository.license.name', 'none'));
show('payloads with a sender', getAll(events, '*.examples.*.sender').length);

heading('Look up defaults');
show('log level, not set', get(config, 'log.level', 'info'));
show('idle seconds, set to 0', safe(config).db.pool.idleSeconds.$or(30));

heading('Explain a miss');
const untyped: unknown = JSON.parse('{ "db": { "Pool": { "max": 20 } }, "hosts": ["a", "b"] }');
for (const path of ['db.pool.max', 'hosts[2]']) {
  const result = lookup(untyped, path);
  console.log(`  ${result.ok ? result.value : result.message}`);
}

heading('Select typed values from an untyped payload');
const isString = (value: unknown): value is string => typeof value === 'string';
const isNumber = (value: unknown): value is number => typeof value === 'number';
const payload: unknown = events.find((event) => event.name === 'pull_request')?.examples[0];
console.log(
  select(payload, {
    author: { path: 'pull_request.user.login', check: isString },
    additions: { path: 'pull_request.additions', check: isNumber },
    milestone: { path: 'pull_request.milestone.title', check: isString, fallback: 'none' },
  }),
);

heading('Name each bad item of a list');
const commits: unknown = [
  push?.commits[0],
  { id: 7, author: { name: 'ada' } },
  { id: 'c3', autor: {} },
];
try {
  select(commits, {
    commits: {
      each: { fields: { id: { path: 'id', check: isString }, author: 'author.name' } },
    },
  });
} catch (error) {
  for (const line of formatError(error).split('\n')) console.log(`  ${line}`);
}
