// A constraint that a function, a string, an array, a symbol or a Map would fit is still an ordinary object.
import { expectTypeOf } from 'expect-type';
import { get, getAll, getIf, getOrThrow, has, lookup, safe, select } from 'surepath';
import { compile, selectorFor } from 'surepath/compile';

const isFilled = (value: unknown): value is string => typeof value === 'string' && value !== '';

export function likeAFunction<T extends { name: string }>(user: T): string[] {
  const found = lookup(user, 'name');
  return [
    get(user, 'name'),
    get(user, ['name'], ''),
    getOrThrow(user, 'name'),
    getIf(user, 'name', isFilled, ''),
    ...getAll(user, 'name'),
    found.ok ? found.value : '',
    safe(user).name.$get(),
    safe(user).$at('name').$or(''),
    compile('name')(user),
    select(user, { a: 'name' }).a,
    select(user, { a: { path: 'name', fallback: '' } }).a,
    selectorFor<T>()({ a: { path: 'name', check: isFilled } })(user).a,
  ];
}

export function likeOthers<
  Sized extends { size?: number; port?: number },
  Long extends { length: number },
  Described extends { description?: string },
>(sized: Sized, long: Long, described: Described): number[] {
  return [
    get(sized, 'port', 0),
    get(sized, 'size', 0),
    safe(sized).port.$or(0),
    get(long, 'length'),
    getOrThrow(long, ['length']),
    get(described, 'description', '').length,
    compile('description', '')(described).length,
  ];
}

export const ofAnyType = <T extends { name?: Name }, Name>(user: T): Name | undefined =>
  get(user, 'name');

export class Session {
  user?: { name: string };
  names(): string[] {
    return [
      get(this, 'user.name', ''),
      getOrThrow(this, ['user', 'name']),
      safe(this).user.name.$or(''),
      select(this, { a: 'user.name' }).a,
    ];
  }
}

export function wildcards<
  T extends {
    sized: { size?: number; n?: number };
    long: { length: number };
    bytes: { byteLength?: number };
  },
>(data: T): number[][] {
  return [getAll(data, 'sized.*'), getAll(data, 'long.*'), getAll(data, ['bytes', '*'])];
}

export function typos<T extends { name: string }>(user: T): void {
  // @ts-expect-error a typo
  get(user, 'nmae');
  // @ts-expect-error a typo
  get(user, ['nmae'], '');
  // @ts-expect-error a typo
  has(user, 'nmae');
  // @ts-expect-error a typo
  lookup(user, 'nmae');
  // @ts-expect-error a typo
  getOrThrow(user, 'nmae');
  // @ts-expect-error a typo
  getIf(user, 'nmae', isFilled);
  // @ts-expect-error a typo
  getAll(user, 'nmae');
  // @ts-expect-error a typo
  safe(user).$at('nmae');
  // @ts-expect-error a typo
  compile('nmae')(user);
  // @ts-expect-error a typo
  select(user, { a: 'nmae' });
}

// A real Map, array or function is still read as one.
export function real<
  T extends { map: Map<string, number>; list: number[]; run: { (): void; version: number } },
>(data: T): number[] {
  // @ts-expect-error a method of an array
  get(data, 'list.map');
  return [
    get(data, 'map.a', 0),
    get(data, 'list.length'),
    get(data, 'list[0]', 0),
    get(data, 'run.version'),
    ...getAll(data, 'map.*'),
    ...getAll(data, 'list.*'),
  ];
}

const nameOf = <T extends { name: string }>(user: T) => get(user, 'name');
expectTypeOf(nameOf({ name: 'a' as const })).toEqualTypeOf<'a'>();
