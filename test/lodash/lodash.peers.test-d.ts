// Compiled twice: as it is, and with the import swapped for `surepath/lodash`.
import get from 'lodash.get';

interface Data {
  a: { b: { c: { d: number } } };
  maybe?: { n: number };
  items: { id: number }[];
  'flat.key': boolean;
}
declare const data: Data;
declare const nullable: Data | null | undefined;
declare const text: string;
declare const keys: readonly (string | number | symbol)[];
declare const raw: unknown;
declare const tag: unique symbol;

export const numbers: number[] = [
  get(data, 'a').b.c.d,
  get(data, ['a']).b.c.d,
  get(data, ['a', 'b', 'c', 'd']),
  get(data, 'a.b.c.d'),
  get(data, 'items[0].id'),
  get(data, 'items.0.id'),
  get(data, ['items', 0, 'id']),
  get(data, 'maybe.n', 0),
  get(data, ['maybe', 'n'], 0),
  get(nullable, 'a.b.c.d', 0),
  get(data.items, 0).id,
  get(data.items, [0]).id,
  get(null, 'a', 0),
  get(data, 'no.such.path', 0),
  get(data, text),
  get(data, text, []).length,
  get(data, keys).anything,
  get(data, ['no', 'such']),
  get(raw, ['a', 0]),
  get(raw, 'a.b', 0),
  get(data, tag),
  get(data, []),
  ...get(data, 'items').map((item) => item.id),
  ...get(data, 'items', []).map((item) => item.id),
  get<Data, 'a'>(data, 'a').b.c.d,
  get<Data, 'a', 'b'>(data, ['a', 'b']).c.d,
  get<Data, 'a', 'b', 'c', 'd', 0>(data, ['a', 'b', 'c', 'd'], 0),
  get<Data, 'maybe.n', number>(data, 'maybe.n', 0),
  get<number>([1], 0),
  get<number, 0>([1], 0, 0),
];
export const flat: boolean = get(data, 'flat.key');
export const malformed = get(data, 'a..b[');
export const optional: { n: number } | undefined = get(nullable, 'maybe');
export const pick = <T extends object, Key extends keyof T>(obj: T, key: Key): T[Key] =>
  get(obj, key);
export const loose = <T>(obj: T, path: string): string => get(obj, path);
// @ts-expect-error it is a number
export const wrong: string = get(data, 'a.b.c.d');
// @ts-expect-error not a path
get(data, {});

declare const cfg: { db: { port: number; max: number | null; tags: string[] } };
export const trimmed = get(cfg, text, '')
  .split(',')
  .map((each) => each.trim());
export const byKeys = <T>(obj: T, path: string[]): string => get(obj, path);
export const byKey = <T, Key extends keyof T>(obj: T, key: Key): T[Key] => get(obj, key);
export const portOf = <T extends typeof cfg>(obj: T): number => get(obj, ['db', 'port']);
export const lengths = get<typeof cfg, 'db', 'tags'>(cfg, ['db', 'tags']).map(
  (each) => each.length,
);
export const max: number = get(cfg, 'db.max', 1);
