// Callers that version 0.2 accepted. Only ever add to this file.
import { deepEqual, throws } from 'node:assert/strict';
import {
  type Check,
  formatPointer,
  get,
  getAll,
  getOrThrow,
  type Lookup,
  lookup,
  type Path,
  type Paths,
  parsePointer,
  safe,
  select,
  type ValidPath,
} from 'surepath';
import { compile } from 'surepath/compile';

interface Config {
  name: string;
  db: { port: number; pool?: { max: number }; hosts: string[] };
}
const config: Config = { name: 'app', db: { port: 1, hosts: ['eu'] } };
const json: unknown = config;
const isNumber = (value: unknown): value is number => typeof value === 'number';
const isApp = (text: string): text is 'app' => text === 'app';

/** The value must have the type, and equal what is expected. */
const gives = <T>(actual: T, expected: NoInfer<T>): void => deepEqual(actual, expected);

// Explicit type arguments.
gives<number>(getOrThrow<unknown, 'db.port', number>(json, 'db.port', isNumber), 1);
gives<'app'>(getOrThrow<Config, 'name', 'app'>(config, 'name', isApp), 'app');
gives<Lookup<number>>(lookup<unknown, 'db.port', number>(json, 'db.port', isNumber), {
  ok: true,
  value: 1,
});
gives<number>(safe(config).$at<'db', 'port', []>('db', 'port').$get(), 1);
gives<string | undefined>(safe(config).$at<'db', 'hosts', [0]>('db', 'hosts', 0).$get(), 'eu');
gives<'app'>(safe(config).name.$as<'app'>(isApp).$get(), 'app');
gives<{ port: number }>(select<Config, { port: 'db.port' }>(config, { port: 'db.port' }), {
  port: 1,
});
gives<['db', 0]>(parsePointer<'/db/0'>('/db/0'), ['db', 0]);
const spelledOut = <Output>(check: Check<Output>): Output[] => [
  getOrThrow<unknown, 'db.port', Output>(json, 'db.port', check),
  safe(json).$at('db', 'port').$as<Output>(check).$orThrow(),
];
gives<number[]>(spelledOut(isNumber), [1, 1]);
const keyed = <T, A extends keyof T, B extends keyof T[A]>(row: T, a: A, b: B) =>
  safe(row).$at<A, B, []>(a, b).$get();
gives<number>(keyed(config, 'db', 'port'), 1);

// Functions as callbacks, and through generic wrappers.
const checked: (data: unknown, path: 'db.port', check: Check<number>) => unknown = getOrThrow;
gives<unknown>(checked(json, 'db.port', isNumber), 1);
gives<string[]>(['/a/0'].map(parsePointer).map(formatPointer), ['/a/0']);
const wrap = <Arguments extends unknown[], Result>(run: (...given: Arguments) => Result) => run;
gives<{ port: number }>(wrap(select)(config, { port: 'db.port' }), { port: 1 });
const port = safe(json).$at('db', 'port');
gives<number>(wrap(port.$as.bind(port))(isNumber).$orThrow(), 1);

// Stored paths.
const labels: Record<Paths<Config, unknown, 1>, string> = { name: 'Name', db: 'Database' };
const numbers: Record<Paths<Config, number>, 1> = { 'db.port': 1, 'db.hosts.length': 1 };
gives(Object.keys({ ...labels, ...numbers }).length, 4);
const cell = <T>(row: T, path: Paths<T>): string => String(get(row, path));
const ofPart = (row: Partial<Config>, path: Paths<Config>) => cell(row, path);
const deep = <T, Depth extends number>(row: T, path: Paths<T, number, Depth>): number =>
  get(row, path);
gives([ofPart(config, 'name'), deep<Config, 2>(config, 'db.port')], ['app', 1]);
const anyPath: Paths<Record<string, number>> = String('a');
gives<unknown>(get({ a: 1 }, anyPath), 1);

// Results of select.
const either = Date.now() > 0 ? ('name' as const) : ({ path: 'db.port' } as const);
gives<{ value: string | number }>(select(config, { value: either }), { value: 'app' });
const optional: { path: 'db.port'; check?: Check<number> | undefined } = { path: 'db.port' };
gives<{ value: number }>(select(config, { value: optional }), { value: 1 });
const table: Record<string, { path: Path; check: Check<number>; fallback?: number }> = {
  a: { path: 'db.port', check: isNumber },
};
gives<Record<string, number | undefined>>(select(json, table), { a: 1 });
gives<{ max: number }>(
  select(config, { max: { path: 'db.port.x' as string, check: isNumber, fallback: 2 } }),
  { max: 2 },
);
throws(() => select(json, { a: 'a' }), {
  name: 'AggregateError',
  message: 'Cannot read a: the root has no key "a"',
});

// Exported declarations.
type Setting<P> = ValidPath<Config, P>;
export const required = <const P extends Path>(path: Setting<P>) => getOrThrow(config, path);
export const explained = <Output>(path: string, check: Check<Output>) => lookup(json, path, check);
export const named = <const P extends Path>(path: Setting<P>) => select(config, { path });
export const picked = <const Fields extends Record<string, Paths<Config>>>(fields: Fields) =>
  select(config, fields);
export const one = <Field extends { path: string; check: Check<number> }>(
  field: Field,
): { value: number } => select(json, { value: field });
export const pluck = <T, Key extends keyof T>(rows: T[], key: Key) => getAll(rows, ['*', key]);
export const inner = <T, A extends keyof T, B extends keyof T[A], C extends keyof T[A][B]>(
  row: T,
  a: A,
  b: B,
  c: C,
) => safe(row).$at(a, b, c).$get();
export const sum = <T>(row: T, path: Paths<T, number>) => compile(path)(row);
export const readAny = wrap(getOrThrow);
gives<number[]>(
  [
    required('db.port'),
    named('db.port').path,
    picked({ a: 'db.port' }).a,
    one({ path: 'db.port', check: isNumber }).value,
    ...pluck([config.db], 'port'),
    inner({ config }, 'config', 'db', 'port'),
    sum(config, 'db.port'),
  ],
  Array(7).fill(1),
);
