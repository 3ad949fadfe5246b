import { expectTypeOf } from 'expect-type';
import { type Check, type Path, type Paths, select, type ValidPath } from 'surepath';

type Mode = 'dark' | 'light';
interface Config {
  db: { host: string; port?: number; tags?: string[]; range: [1, 'two'] };
  theme?: { mode: Mode };
  name: string;
}
declare const config: Config;
declare const json: unknown;
declare const isNumber: (value: unknown) => value is number;
declare const maybeText: Check<string | undefined>;

expectTypeOf(
  select(config, {
    host: 'db.host',
    port: ['db', 'port'],
    first: { path: 'db.tags[0]' },
    portOr: { path: 'db.port', fallback: 5432 },
    maybe: { path: ['db', 'port'], fallback: undefined },
    tags: { path: 'db.tags', fallback: [] },
    theme: { path: 'theme', fallback: { mode: 'dark' } },
    inline: { path: 'name', check: (value): value is 'x' => value === 'x', fallback: null },
  }),
).toEqualTypeOf<{
  host: string;
  port: number;
  first: string;
  portOr: number;
  maybe: number | undefined;
  tags: string[];
  theme: { mode: Mode };
  inline: 'x' | null;
}>();
expectTypeOf(
  select(json, {
    raw: 'a',
    rawOr: { path: 'a', fallback: 1 },
    total: { path: 'a', check: isNumber },
    limit: { path: 'a', check: isNumber, fallback: 'none' },
    text: { path: 'a', check: maybeText, fallback: '' },
  }),
).toEqualTypeOf<{
  raw: unknown;
  rawOr: unknown;
  total: number;
  limit: number | 'none';
  text: string;
}>();
// @ts-expect-error a typo
select(config, { host: 'db.hots' });
// @ts-expect-error a typo
select(config, { host: ['db', 'hots'] });
// @ts-expect-error a typo
select(config, { host: { path: 'db.hots', fallback: '' } });
// @ts-expect-error malformed
select(json, { host: 'db..host' });
// @ts-expect-error no path
select(json, { db: { host: 'db.host' } });
// @ts-expect-error no such option
select(json, { host: { path: 'db.host', default: '' } });
// @ts-expect-error not a check
select(json, { host: { path: 'db.host', check: 'string' } });

const FIELDS = { host: 'db.host', port: { path: 'db.port', fallback: 80 } } as const;
expectTypeOf(select(config, FIELDS)).toEqualTypeOf<{ host: string; port: number }>();
declare const stored: Record<string, string>;
expectTypeOf(select(config, stored)).toEqualTypeOf<Record<string, unknown>>();
declare const mapping: { host: Paths<Config, string> };
expectTypeOf(select(config, mapping)).toEqualTypeOf<{ host: string }>();
interface Named {
  host: 'db.host';
}
declare const named: Named;
expectTypeOf(select(config, named)).toEqualTypeOf<{ host: string }>();

export const generic = <T extends Config>(t: T): { host: string; port: number } =>
  select(t, { host: 'db.host', port: { path: 'db.port', fallback: 80 } });
const one = <const P extends Path>(path: ValidPath<Config, P>) =>
  select(config, { bare: path, or: { path, fallback: null } });
expectTypeOf(one('db.port')).toEqualTypeOf<{ bare: number; or: number | null }>();
const byKey = <T, K extends keyof T>(row: T, key: K) => select(row, { value: [key] });
expectTypeOf(byKey(config, 'name')).toEqualTypeOf<{ value: string }>();
const picked = <const Fields extends Record<string, Paths<Config>>>(fields: Fields) =>
  select(config, fields);
expectTypeOf(picked({ host: 'db.host' })).toEqualTypeOf<{ host: string }>();
