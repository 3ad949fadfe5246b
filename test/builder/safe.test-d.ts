import { expectTypeOf } from 'expect-type';
import { safe } from 'surepath';
import { data, type User } from '../support/sample-data.js';

expectTypeOf(safe(data).users.$at(-1).$get()).toEqualTypeOf<User | undefined>();
expectTypeOf(safe(data).pair.$at(-1).$get()).toEqualTypeOf<string>();
expectTypeOf(safe(data).pair.$at(-2).$get()).toEqualTypeOf<number>();
// @ts-expect-error before the start
safe(data).pair.$at(-3);
// @ts-expect-error a builder is read-only
safe(data).pair = safe(data).pair;
// @ts-expect-error a builder is not callable
safe(data).pair();

const found = safe(data).users.$map((users) => users.find((user) => user.name === 'ada'));
expectTypeOf(found.name.$get()).toEqualTypeOf<string | null | undefined>();
const cpu = safe(data).limits.cpu.$map(String);
expectTypeOf(cpu.$get()).toEqualTypeOf<string>();
const length = safe(data).users[0].name.$map((name) => name.length);
expectTypeOf(length.$get()).toEqualTypeOf<number | null | undefined>();

export async function awaited() {
  const limits = await (async () => safe(data).limits)();
  expectTypeOf(limits.cpu.$get()).toEqualTypeOf<number>();
  const teams = await Promise.resolve(safe(data).teams);
  expectTypeOf(teams.$at('a').lead.$get()).toEqualTypeOf<User | undefined>();
}

// @ts-expect-error it would throw
safe({ port: 80 }).port.toString();
// @ts-expect-error it would throw
safe(data).limits.valueOf();
// @ts-expect-error it would throw
safe(data).users.toString();
// @ts-expect-error it would throw
safe(data).raw.toLocaleString();
expectTypeOf(safe({ valueOf: 1 }).valueOf.$get()).toEqualTypeOf<number>();
