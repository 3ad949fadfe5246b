// The result of `select` where fields and options depend on a condition, and its name.
import { expectTypeOf } from 'expect-type';
import { type Check, type Selected, select } from 'surepath';

interface Data {
  s: string;
  n: number;
  db: { host: string };
  users: { id: number }[];
}
declare const data: Data;
declare const flag: boolean;
declare const isDate: Check<Date>;
declare const paths: ('s' | 'n')[];

expectTypeOf(
  select(data, {
    bare: flag ? 's' : { path: 'n', fallback: 0 },
    paths: flag ? { path: 's' } : { path: 'db.host' },
    tuples: flag ? ['n'] : ['db', 'host'],
    where: flag ? { path: 'n' } : { firstOf: ['s', 'db.host'] },
    what: flag ? { path: 'users', each: 'id' } : { path: 'db', fields: { name: 'host' } },
    checked: flag ? { path: 'users', each: 'id' } : { path: 's', check: isDate },
    each: { path: 'users', ...(flag && ({ each: 'id' } as const)) },
    fields: { path: 'db', ...(flag && ({ fields: { name: 'host' } } as const)) },
    item: { path: 'users', each: { ...(flag && ({ path: 'id' } as const)) } },
    spread: { firstOf: [...paths, 'db.host'] },
    ...(flag && ({ maybe: 'db.host' } as const)),
  }),
).toEqualTypeOf<{
  bare: string | number;
  paths: string;
  tuples: string | number;
  where: string | number;
  what: number[] | { name: string };
  checked: number[] | Date;
  each: { id: number }[] | number[];
  fields: { host: string } | { name: string };
  item: ({ id: number } | number)[];
  spread: string | number;
  maybe?: string;
}>();
// @ts-expect-error a typo
select(data, { a: flag ? 's' : { path: 'db.hots' } });
// @ts-expect-error a typo
select(data, { a: { firstOf: [...paths, 'db.hots'] } });

const KEPT = { ids: { path: 'users', each: 'id', fallback: [] } } as const;
expectTypeOf(select(data, KEPT)).toEqualTypeOf<{ ids: number[] }>();
expectTypeOf<Selected<Data, typeof KEPT>>().toEqualTypeOf<{ ids: number[] }>();
export const named = <T extends Data>(given: T): Selected<T, typeof KEPT> => select(given, KEPT);
export const picked = <const Fields extends Record<string, string>>(
  fields: Fields,
): Selected<Data, Fields> => select(data, fields);
