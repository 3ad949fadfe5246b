// Callers that version 0.3 accepted. Only ever add to this file.
import { deepEqual, throws } from 'node:assert/strict';
import {
  type Check,
  formatError,
  get,
  getAll,
  getOrThrow,
  type Lookup,
  lookup,
  type Path,
  type Paths,
  safe,
  select,
  type ValidPath,
} from 'surepath';

interface Config {
  name: string;
  db: { port: number; pool?: { max: number } };
  users: { id: number; tags?: string[] }[];
}
const config: Config = { name: 'app', db: { port: 1 }, users: [{ id: 7 }] };
const json: unknown = config;
const isNumber = (value: unknown): value is number => typeof value === 'number';

/** The value must have the type, and equal what is expected. */
const gives = <T>(actual: T, expected: NoInfer<T>): void => deepEqual(actual, expected);

// Explicit type arguments.
gives<number>(getOrThrow<unknown, 'db.port', number, never>(json, 'db.port', isNumber), 1);
gives<string>(getOrThrow<Config, 'name', string, undefined>(config, 'name', undefined), 'app');
gives<number>(getOrThrow<Config, 'db.port'>(config, 'db.port', isNumber), 1);
gives<number>(safe(config).db.port.$as<number, typeof isNumber>(isNumber).$get(), 1);
gives<number>(safe(config).$at<never, never, [], ['db', 'port']>('db', 'port').$get(), 1);

// Checks that are optional or generic, and generic wrappers.
const maybe = <Output>(check?: Check<Output>) => getOrThrow(config, 'db.port', check);
gives<number[]>([maybe(isNumber), maybe<number>()], [1, 1]);
const stored: Parameters<typeof lookup> = [json, 'db.port', isNumber];
gives<Lookup<unknown>>(lookup(stored[0], stored[1]), { ok: true, value: 1 });
const wrap = <Arguments extends unknown[], Result>(run: (...given: Arguments) => Result) => run;
gives<number>(wrap(getOrThrow)(json, 'db.port', isNumber), 1);
const builder = safe(config);
gives<number>(wrap(builder.$at.bind(builder))('db', 'port').$get(), 1);

// Nested fields.
const USER = { id: 'id', tags: { path: 'tags', each: {}, fallback: null } } as const;
gives<{ users: { id: number; tags: string[] | null }[]; max: number; db: { port: number } }>(
  select(config, {
    users: { path: 'users', each: { fields: USER } },
    max: { firstOf: ['db.pool.max', 'db.port'] },
    db: { fields: { port: 'db.port' } },
  }),
  { users: [{ id: 7, tags: null }], max: 1, db: { port: 1 } },
);
const shared = { max: 10 };
gives(select(config, { pool: { path: 'db.pool', fallback: shared } }).pool === shared, true);

// Errors.
throws(
  () =>
    select<unknown, { all: { each: { fields: { a: 'a'; b: 'b' } } } }>([null], {
      all: { each: { fields: { a: 'a', b: 'b' } } },
    }),
  (error: AggregateError) => {
    deepEqual(
      error.errors.map(({ reason, path, at }) => [reason, path, at]),
      [
        ['null', [0, 'a'], [0]],
        ['null', [0, 'b'], [0]],
      ],
    );
    error.errors = [];
    return error instanceof AggregateError && error.errors.length === 0;
  },
);
gives(formatError(lookup(json, 'port')), 'Cannot read port: the root has no key "port"');

// Stored paths.
type Dotted<T, Value> = Paths<T, Value, { indexes: 'dots'; depth: 3 }>;
const dotted: Dotted<Config, number | undefined> = 'users.0.id';
gives(get(config, dotted), 7);
const shallow = <Options extends { depth?: number }>(path: Paths<Config, string, Options>) => path;
gives<'name'>(shallow<{ depth: 1 }>('name'), 'name');

// Exported declarations.
export const viaCheck = <Given extends Check<unknown>>(check: Given) =>
  [getOrThrow(json, 'db.port', check), safe(json).$at('db', 'port').$as(check).$orThrow()] as const;
export const listed = <const Fields extends Record<string, string>>(fields: Fields) =>
  select(config, { rows: { path: 'users', each: { fields } } }).rows;
export const column = <const P extends Path>(path: ValidPath<Config['users'][0], P>) =>
  select(config, { cells: { path: 'users', each: path } }).cells;
export const firstId = <T extends Config>(data: T) => getAll(data, 'users[*].id')[0];
export const withOne = <T, Key extends keyof T>(rows: T[], key: Key) => {
  const all = getAll(rows, ['*', key]);
  all.push(...getAll(rows, ['*', key]));
  return all;
};
gives<(number | undefined)[]>(
  [
    ...viaCheck(isNumber),
    listed({ n: 'id' })[0]?.n,
    ...column('id'),
    firstId(config),
    ...withOne(config.users, 'id'),
  ],
  [1, 1, 7, 7, 7, 7, 7],
);
