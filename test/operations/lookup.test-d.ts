import { expectTypeOf } from 'expect-type';
import { getOrThrow, has, type Lookup, lookup, PathError, safe } from 'surepath';
import { data } from '../support/sample-data.js';

declare const text: string;

expectTypeOf(has(data, 'users[0].name')).toEqualTypeOf<boolean>();
expectTypeOf(getOrThrow(data, 'users[0].name')).toEqualTypeOf<string>();
expectTypeOf(getOrThrow(data, text)).toBeUnknown();
expectTypeOf(lookup(data, ['users', 0, 'name'])).toEqualTypeOf<Lookup<string>>();
expectTypeOf(safe(data).users[0].name.$lookup()).toEqualTypeOf<Lookup<string>>();
expectTypeOf(safe(data).users[0].name.$orThrow()).toEqualTypeOf<string>();
// @ts-expect-error a typo
has(data, 'users[0].nmae');
// @ts-expect-error a typo
getOrThrow(data, ['users', 0, 'nmae']);
// @ts-expect-error a typo
lookup(data, 'users[0].nmae');
// @ts-expect-error the wildcard belongs to getAll
lookup(data, 'users[*].name');

export const reasonOf = (error: unknown) => error instanceof PathError && error.reason;
expectTypeOf(reasonOf).returns.toEqualTypeOf<
  false | 'missing' | 'null' | 'undefined' | 'invalid'
>();
