// Callers that version 0.1 accepted. Only ever add to this file.
import { deepEqual, throws } from 'node:assert/strict';
import {
  formatPath,
  type Get,
  get,
  getAll,
  getOrThrow,
  has,
  type Lookup,
  lookup,
  type Path,
  PathError,
  parsePath,
  type Safe,
  safe,
  type ValidPath,
} from 'surepath';
import { compile } from 'surepath/compile';
import lodashGet from 'surepath/lodash';

interface Config {
  name: string;
  db: { port: number; pool?: { max: number }; hosts: string[] };
}
const config: Config = { name: 'app', db: { port: 1, hosts: ['eu'] } };
const json: unknown = config;
const schema = {
  '~standard': {
    version: 1,
    vendor: 'own',
    validate: (value: unknown) => ({ value: Number(value) }),
    types: undefined as { input: unknown; output: number } | undefined,
  },
} as const;

/** The value must have the type, and equal what is expected. */
const gives = <T>(actual: T, expected: NoInfer<T>): void => deepEqual(actual, expected);

// Explicit type arguments.
gives<number>(get<Config, 'db.port'>(config, 'db.port'), 1);
gives<number>(get<Config, ['db', 'pool', 'max'], 5>(config, ['db', 'pool', 'max'], 5), 5);
gives<boolean>(has<Config, 'db.pool'>(config, 'db.pool'), false);
gives<number>(getOrThrow<Config, 'db.port'>(config, 'db.port'), 1);
gives<Lookup<string>>(lookup<Config, 'name'>(config, 'name'), { ok: true, value: 'app' });
gives<string[]>(getAll<Config, 'db.hosts[*]'>(config, 'db.hosts[*]'), ['eu']);
gives<string>(safe<Config>(config).$at<'name'>('name').$get(), 'app');
gives<number | null>(safe(config).db.pool.max.$or<null>(null), null);
gives<number>(
  safe(config)
    .name.$map<number>((name) => name.length)
    .$get(),
  3,
);
gives<number>(safe(config).db.port.$as<number>(schema).$get(), 1);
gives<number>(compile<'db.port'>('db.port')<Config>(config), 1);
gives<number>(compile<'db.pool.max', 5>('db.pool.max', 5)(config), 5);

// Functions as callbacks.
const names = ['name'] as const;
const builder = safe(config);
gives<unknown[]>(['name'].map(getOrThrow.bind(null, config)), ['app']);
gives<unknown[]>(Array.from(['name'], getOrThrow.bind(null, config)), ['app']);
gives<boolean[]>(
  ['name'].map(lookup.bind(null, config)).map(({ ok }) => ok),
  [true],
);
gives<boolean[]>(['name', 'x'].map(has.bind(null, config)), [true, false]);
gives<string[]>(
  names.map(builder.$at, builder).map((each) => each.$get()),
  ['app'],
);
gives<number[]>([config].map(compile('db.port')), [1]);
gives<string[]>(
  [config].map(safe).map((each) => each.name.$get()),
  ['app'],
);
gives<string[]>(['a.0'].map(parsePath).map(formatPath), ['a[0]']);
const required: (data: Config, path: 'db.port') => number = getOrThrow;
const explained: (data: Config, path: 'name', index: number) => Lookup<string> = lookup;
gives([required(config, 'db.port'), explained(config, 'name', 0).ok], [1, true]);
const stored: Parameters<typeof getOrThrow> = [config, 'name'];
gives<unknown>(getOrThrow(...stored), 'app');
gives([getOrThrow.length, lookup.length, has.length], [2, 2, 2]);

// Functions through generic wrappers.
const wrap = <Arguments extends unknown[], Result>(run: (...given: Arguments) => Result) => run;
const flip =
  <A, B, Result>(run: (a: A, b: B) => Result) =>
  (b: B, a: A) =>
    run(a, b);
gives<number>(wrap(getOrThrow)(config, 'db.port'), 1);
gives<number>(flip(getOrThrow)('db.port', config), 1);
gives<Lookup<number>>(wrap(lookup)(config, 'db.port'), { ok: true, value: 1 });
gives<string[]>(wrap(getAll)(config, 'db.hosts.*'), ['eu']);
gives<boolean>(wrap(has)(config, 'name'), true);
gives<string>(wrap(builder.$at.bind(builder))('name').$get(), 'app');

// Results.
const miss = lookup(json, 'db.pool');
gives<string>('reason' in miss ? miss.reason : '', 'missing');
throws(() => getOrThrow(config, 'db.pool'), PathError);
gives<object>(builder.db, builder.db);
gives<number>(lodashGet(config, 'db.port'), 1);

// Exported declarations.
export const db = safe(config).db;
export const portOf = compile('db.port');
export const readConfig = getOrThrow.bind(null, config);
export const found = lookup(config, 'db.port');
export const maxOf = (pool: Safe<Config['db']['pool']>) => pool.max.$or(10);
export function setting<const P extends Path>(path: ValidPath<Config, P>): Get<Config, P> {
  return get(config, path);
}
export const generic = <T extends Config>(settings: T): number => getOrThrow(settings, 'db.port');
gives<number[]>(
  [portOf(config), maxOf(db.pool), setting('db.port'), generic(config)],
  [1, 10, 1, 1],
);
