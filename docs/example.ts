// Run with `npm run example`. It follows the README.
import { formatError, get, getIf, lookup, type Paths, safe } from 'surepath';
import { selectorFor } from 'surepath/compile';
import { z } from 'zod';

function heading(title: string): void {
  console.log(`\n${title}`);
}

function show(label: string, value: unknown): void {
  console.log(`  ${label.padEnd(22)}`, value);
}

interface Config {
  db: { host: string; pool: { max: number } | null };
}
const config: Config = { db: { host: 'localhost', pool: null } };

heading('Read with a fallback');
show('get', get(config, ['db', 'pool', 'max'], 10));
show('safe', safe(config).db.pool.max.$or(10));
// @ts-expect-error the compiler refuses this typo
get(config, 'db.pool.mxa');

heading('Read untyped data');
const isText = (value: unknown): value is string => typeof value === 'string';
for (const message of ['No such user', ['not', 'text']]) {
  try {
    throw { response: { data: { message } } };
  } catch (error) {
    show('getIf', getIf(error, 'response.data.message', isText, 'Failed'));
  }
}

heading('Hold a path as data');
interface Order {
  total: number;
  customer: { name: string; vip?: { level: number } };
}
const order: Order = { total: 9, customer: { name: 'ada' } };
type Cell = string | number | undefined;
const columns: Paths<Order, Cell>[] = ['customer.name', 'customer.vip.level', 'total'];
for (const path of columns) show(path, get(order, path, '-'));

heading('Explain a miss');
const json: unknown = JSON.parse('{ "db": { "Pool": { "max": 20 } }, "hosts": ["a", "b"] }');
for (const path of ['db.pool.max', 'hosts[2]']) {
  const result = lookup(json, path);
  console.log(`  ${result.ok ? result.value : result.message}`);
}

heading('Load a config');
const toNumber = (v: unknown): unknown =>
  typeof v === 'string' && /^\d+$/.test(v) ? Number(v) : v;
const check = z.preprocess(toNumber, z.int('Expected a port number').min(1).max(65535));
const readConfig = selectorFor<{ env: NodeJS.ProcessEnv; file: unknown }>()(
  { port: { firstOf: ['env.PORT', 'file.http.port'], check, fallback: 8080 } },
  { strict: 'file' },
);
show('from the environment', readConfig({ env: { PORT: '80' }, file: {} }));
show('by default', readConfig({ env: {}, file: {} }));
try {
  readConfig({ env: { PORT: 'http' }, file: { http: { prot: 9000 } } });
} catch (error) {
  for (const line of formatError(error).split('\n')) console.log(`  ${line}`);
}
