// Several keys in `$at`.
import { expectTypeOf } from 'expect-type';
import { safe } from 'surepath';

type Mode = 'dark' | 'light';
interface Config {
  db: { host: string; port?: number; tags?: string[]; range: [1, 'two'] };
  theme?: { mode: Mode };
  name: string;
}
declare const config: Config;
declare const json: unknown;

expectTypeOf(safe(config).$at('db', 'port').$get()).toEqualTypeOf<number | undefined>();
expectTypeOf(safe(config).$at('db', 'range', -1).$get()).toEqualTypeOf<'two'>();
expectTypeOf(safe(config).$at('db', 'range', 1, 'length').$get()).toEqualTypeOf<number>();
expectTypeOf(safe(json).$at('a', 0, 'b', 'c').$get()).toEqualTypeOf<unknown>();
expectTypeOf(
  safe(config)
    .$at('db', 'tags', ...config.name.split('.'))
    .$get(),
).toEqualTypeOf<unknown>();
// @ts-expect-error a typo
safe(config).$at('bd', 'port');
// @ts-expect-error a typo
safe(config).$at('db', 'prot');
// @ts-expect-error past the end
safe(config).$at('db', 'range', -3);
// @ts-expect-error a typo
safe(config).$at('db', 'range', 1, 'lenght');
// @ts-expect-error no key
safe(config).$at();
const at3 = <T, A extends keyof T, B extends keyof T[A], Z extends keyof T[A][B]>(
  row: T,
  a: A,
  b: B,
  z: Z,
) => safe(row).$at(a, b, z).$get();
expectTypeOf(at3({ config }, 'config', 'db', 'host')).toEqualTypeOf<string>();
export const hostOf = <T extends Config>(t: T): string => safe(t).$at('db', 'host').$get();
