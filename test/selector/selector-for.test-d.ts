import { expectTypeOf } from 'expect-type';
import { type Check, getOrThrow, type Path, type ValidPath } from 'surepath';
import { type Selector, selector, selectorFor } from 'surepath/compile';

interface Sources {
  flags: { port?: string; mode: string };
  env: Record<string, string | undefined>;
  file: unknown;
  rows: { id: number }[];
}
declare const sources: Sources;
declare const json: unknown;
declare const count: Check<number>;
declare const isMode: (text: string) => text is 'dark';
const make = selectorFor<Sources>();

const FIELDS = {
  port: { firstOf: ['flags.port', 'env.PORT', 'file.http.port'], check: count, fallback: 8080 },
  mode: ['flags', 'mode'],
  ids: { path: 'rows', each: 'id', fallback: [] },
} as const;
const read = make(FIELDS, { strict: 'file' });
type Output = { port: number; mode: unknown; ids: unknown[] };
expectTypeOf(read).toEqualTypeOf<Selector<Output, Sources>>();
expectTypeOf(selector(FIELDS)).toEqualTypeOf<Selector<Output, unknown>>();
expectTypeOf(selectorFor()(FIELDS)).toEqualTypeOf<Selector<Output>>();
expectTypeOf<NonNullable<(typeof read)['~standard']['types']>['input']>().toEqualTypeOf<Sources>();
expectTypeOf(
  make({ a: { path: 'env.A', check: (a): a is 'a' => a === 'a' } })(sources).a,
).toEqualTypeOf<'a'>();

// As a schema it takes any data, and as a function only its input.
expectTypeOf(getOrThrow(json, 'a', read)).toEqualTypeOf<Output>();
read['~standard'].validate(json);
// @ts-expect-error it may be anything
read(json);

make(FIELDS, {});
make(FIELDS, { strict: '' });
make(FIELDS, { strict: ['file', 'http'] });
make(FIELDS, { strict: undefined });
export const watching = (strict?: Path) => make(FIELDS, { strict });

// @ts-expect-error a typo
make({ port: { firstOf: ['flags.prot', 'env.PORT'] } });
// @ts-expect-error a typo
make({ port: { firstOf: ['flags.port', 'evn.PORT'] } });
// @ts-expect-error a typo
make({ ids: { path: 'rows', each: { fields: { id: 'di' } } } });
// @ts-expect-error a typo
make(FIELDS, { strict: 'flie' });
// @ts-expect-error an array is one path
make(FIELDS, { strict: ['flags', 'file'] });
// @ts-expect-error no such option
make(FIELDS, { strcit: 'file' });
// @ts-expect-error the input proves nothing, so a guard must take any value
make({ mode: { path: 'flags.mode', check: isMode } });
// @ts-expect-error nor does it further in
make({ flags: { path: 'flags', fields: { mode: { path: 'mode', check: isMode } } } });

// A field in a variable.
const widened = { path: 'flags.prot' };
const literal = { path: 'flags.prot' } as const;
make({ widened });
// @ts-expect-error a typo
make({ literal });

// Generic code.
export const portOf = <T extends Sources>(): Selector<{ port: number }, T> =>
  selectorFor<T>()({ port: { path: 'flags.port', check: count } }, { strict: 'flags' });
export const oneOf = <const P extends Path, Value>(
  path: ValidPath<Sources, P>,
  check: Check<Value>,
) => make({ value: { path, check } });
expectTypeOf(oneOf('env.PORT', count)(sources)).toEqualTypeOf<{ value: number }>();
