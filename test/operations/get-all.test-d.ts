import { expectTypeOf } from 'expect-type';
import { type GetAll, getAll } from 'surepath';
import { data, type User } from '../support/sample-data.js';

declare const text: string;

expectTypeOf(getAll(data, 'users[*].name')).toEqualTypeOf<string[]>();
expectTypeOf(getAll(data, ['users', '*', 'tags', '*'])).toEqualTypeOf<string[]>();
expectTypeOf(getAll(data, 'users.*.tags')).toEqualTypeOf<string[][]>();
expectTypeOf(getAll(data, 'byId.*')).toEqualTypeOf<User[]>();
expectTypeOf(getAll(data, 'teams.*.lead')).toEqualTypeOf<User[]>();
expectTypeOf(getAll(data, 'limits.*')).toEqualTypeOf<(number | string)[]>();
expectTypeOf(getAll(data, 'pair[*]')).toEqualTypeOf<(number | string)[]>();
expectTypeOf(getAll(data, 'limits.cpu')).toEqualTypeOf<number[]>();
expectTypeOf(getAll(data, 'raw.*.a')).toEqualTypeOf<unknown[]>();
expectTypeOf(getAll(data, text)).toEqualTypeOf<unknown[]>();
// @ts-expect-error a typo after a wildcard
getAll(data, 'users[*].nmae');
// @ts-expect-error a typo after a wildcard
getAll(data, ['users', '*', 'nmae']);
// @ts-expect-error a number has no children
getAll(data, 'limits.cpu.*');
// @ts-expect-error malformed
getAll(data, 'users[*');

declare const vague: { tags: Iterable<string>; sized: Iterable<string> & { size: number } };
expectTypeOf(getAll(vague, 'tags[*]')).toEqualTypeOf<unknown[]>();
expectTypeOf(getAll(vague, 'sized[*].id')).toEqualTypeOf<unknown[]>();

expectTypeOf<GetAll<typeof data, 'users[*].name'>>().toEqualTypeOf<string[]>();
export const all = <T, const P extends string>(from: T, path: P): GetAll<T, P> =>
  getAll(from, path);
export const column = <T, K extends keyof T>(rows: T[], key: K): GetAll<T[], ['*', K]> =>
  getAll(rows, ['*', key]);
