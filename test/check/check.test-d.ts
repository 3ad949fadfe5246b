import { expectTypeOf } from 'expect-type';
import { type Check, getOrThrow, type Lookup, lookup, type Path, safe, select } from 'surepath';

type Mode = 'dark' | 'light';
interface Config {
  db: { host: string; port?: number; tags?: string[]; range: [1, 'two'] };
  theme?: { mode: Mode };
  name: string;
}
declare const config: Config;
declare const json: unknown;
declare const isNumber: (value: unknown) => value is number;
declare const isMode: (text: string) => text is Mode;
declare const isLong: (value: unknown) => boolean;
declare const maybeText: Check<string | undefined>;

expectTypeOf(getOrThrow(json, 'data.total', isNumber)).toEqualTypeOf<number>();
expectTypeOf(lookup(json, ['data', 'total'], isNumber)).toEqualTypeOf<Lookup<number>>();
expectTypeOf(safe(json).$at('data', 'total').$as(isNumber).$or(0)).toEqualTypeOf<number>();
expectTypeOf(getOrThrow(json, 'a', maybeText)).toEqualTypeOf<string>();
expectTypeOf(getOrThrow(json, 'a', (v): v is true => v === true)).toEqualTypeOf<true>();
expectTypeOf(getOrThrow(config, 'name', isNumber)).toEqualTypeOf<number>();
expectTypeOf(getOrThrow(config, 'name', JSON.parse(''))).toBeUnknown();
// @ts-expect-error a typo
getOrThrow(config, 'db.prot', isNumber);
// @ts-expect-error not a type guard
getOrThrow(json, 'a', isLong);
// @ts-expect-error not a fallback
lookup(json, 'a', 0);

// A guard may ask for as much as the data's type promises.
expectTypeOf(getOrThrow(config, 'name', isMode)).toEqualTypeOf<Mode>();
expectTypeOf(safe(config).name.$as(isMode).$get()).toEqualTypeOf<Mode>();
expectTypeOf(select(config, { m: { path: 'name', check: isMode } })).toEqualTypeOf<{ m: Mode }>();
// @ts-expect-error it may be no string
getOrThrow(json, 'name', isMode);
// @ts-expect-error it may be no string
select(json, { mode: { path: 'name', check: isMode } });

const validate = (value: unknown) => ({ value });
safe(json).$as({ '~standard': { version: 1, vendor: 'inline', validate } });
getOrThrow(json, 'a', { '~standard': { version: 1, vendor: 'inline', validate } });
export const explicit: number = safe(json).$as<number>(isNumber).$or(0);
export const complaints = (found: Lookup<1>) => (found.ok ? [] : found.issues?.[0]?.message);

export const required = <Output>(path: string, check: Check<Output>): Output =>
  getOrThrow(json, path, check);
export const explained = <Output>(path: Path, check: Check<Output>): Lookup<Output> =>
  lookup(json, path, check);
export const selected = <Output>(path: string, check: Check<Output>): { value: Output } =>
  select(json, { value: { path, check } });

// A check that is optional, or whose type is a type parameter.
const optional = <Output>(check?: Check<Output>) => getOrThrow(config, 'name', check);
expectTypeOf(optional(isNumber)).toEqualTypeOf<string | number>();
expectTypeOf(lookup(config, 'name', undefined)).toEqualTypeOf<Lookup<string>>();
const via = <Given extends Check<unknown>>(check: Given) =>
  [
    getOrThrow(json, 'n', check),
    lookup(json, 'n', check),
    safe(json).$as(check).$or(null),
  ] as const;
expectTypeOf(via(isNumber)).toEqualTypeOf<readonly [number, Lookup<number>, number | null]>();
export const numeric = <Given extends Check<number>>(check: Given): number =>
  getOrThrow(json, 'n', check) + safe(json).$as(check).$orThrow();
// @ts-expect-error the annotation cannot make it a number
export const wished: number = getOrThrow(json, 'n');

// Through a generic wrapper.
const wrap = <Arguments extends unknown[], Result>(run: (...given: Arguments) => Result) => run;
expectTypeOf(wrap(getOrThrow)(config, 'db.port')).toEqualTypeOf<number>();
expectTypeOf(wrap(getOrThrow)(json, 'a', isNumber)).toEqualTypeOf<number>();
expectTypeOf(wrap(lookup)(config, 'name')).toEqualTypeOf<Lookup<string>>();
expectTypeOf(wrap(safe(config).$at)('name').$get()).toEqualTypeOf<string>();
expectTypeOf(wrap(safe(config).$at)('db', 'host').$get()).toEqualTypeOf<string>();
