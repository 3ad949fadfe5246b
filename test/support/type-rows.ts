// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are source code
// [data type, keys, result type]. Each row is compiled as a tuple, a string and a builder.
export const REFUSED = Symbol('a compile error');

export const DECLARATIONS = `
  type Link = { id: string; next: Link };
  type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
  type Reply = { ok: true; body: string } | { ok: false; code: number };
  type UserId = string & { __brand: 'UserId' };
  enum Level { Low = 'low', High = 'high' }
  enum Code { Ok = 200 }
  enum Rank { Low, High }
  declare class Account { id: number; private secret: string; get label(): string; close(): void }
  declare class Registry extends Map<string, number> { owner: string }
  type Rows = (() => void) & { [n: number]: { q: number } };
  declare class Template extends Function { get label(): string }
  interface Settings { port: number; [key: string]: unknown }
`;

export const ROWS = [
  ['{ db: { port: number } }', ['db', 'port'], 'number'],
  ['{ db: { port: number } | null }', ['db', 'port'], 'number | undefined'],
  ['{ db?: { port: number | null } }', ['db', 'port'], 'number | null | undefined'],
  ['{ db: { port: number | null } }', ['db', 'port'], 'number | null'],
  ['{ port?: number }', ['port'], 'number | undefined'],
  ['{ port: number } | undefined', ['port'], 'number | undefined'],
  ['{ on: boolean }', ['on'], 'boolean'],
  ['{ gone: undefined }', ['gone'], 'undefined'],
  ['{ gone?: never }', ['gone'], 'undefined'],
  ['{ n: 1 }', [], '{ n: 1 }'],
  ['{ db: { host: string } }', ['db', 'hots'], REFUSED],
  ['{ db: { host: string } }', ['bd', 'host'], REFUSED],
  ['{ db?: { host?: string } }', ['db', 'hots'], REFUSED],
  ['{ db: null }', ['db', 'host'], REFUSED],
  ['{ port: number }', ['port', 'x'], REFUSED],

  // Index signatures
  ['Record<string, number>', ['cpu'], 'number | undefined'],
  ['Record<string, number>', [7], 'number | undefined'],
  ['Record<string, number>', ['constructor'], 'number | undefined'],
  ['Record<string, number>', ['toString'], 'number | undefined'],
  ['Record<string, { up: boolean }>', ['eu', 'up'], 'boolean | undefined'],
  ['Record<string, { up: boolean }>', ['eu', 'pu'], REFUSED],
  ['Record<string, never>', ['a'], 'undefined'],
  ['Record<number, string>', [7], 'string | undefined'],
  ['Record<number, string>', ['7'], 'string | undefined'],
  ['Record<number, string>', ['007'], REFUSED],
  ['Record<number, string>', ['a'], REFUSED],
  ['Record<UserId, { name: string }>', ['u1', 'name'], 'string | undefined', 'only $at'],
  ['Record<UserId, { name: string }>', ['u1', 'nmae'], REFUSED],
  ['Record<UserId, 1>', [7], '1 | undefined', 'only $at'],
  ['Record<number & { __brand: 1 }, 1>', ['7'], '1 | undefined', 'only $at'],
  ['Record<number & { __brand: 1 }, 1>', ['a'], REFUSED],
  ['{ id: number; [k: string]: number }', ['id'], 'number'],
  ['{ id: number; [k: string]: number }', ['other'], 'number | undefined'],
  ['{ 0: string; [k: number]: string }', ['0'], 'string'],
  ['Settings', ['port'], 'number'],
  ['Settings', ['other', 'deeper'], 'unknown'],
  ['{ [k: `x-${string}`]: number }', ['x-a'], 'number | undefined'],
  ['{ [k: `${string}Id`]: number; userId: number }', ['userId'], 'number'],
  ['{ [k: `${string}Id`]: number; userId: number }', ['teamId'], 'number | undefined'],
  ['{ [k: `x-${string}`]: number }', ['y-a'], REFUSED],

  // Unions and intersections
  ['Reply', ['body'], 'string | undefined'],
  ['Reply', ['ok'], 'boolean'],
  ['Reply', ['boby'], REFUSED],
  ['{ r: Reply | null }', ['r', 'code'], 'number | undefined'],
  ['{ v: string | { name: string } }', ['v', 'name'], 'string | undefined'],
  ['{ v: number | false | string[] }', ['v', 0], 'string | undefined'],
  ['{ v: string | string[] }', ['v', 'length'], 'number'],
  ['{ id: 1; [k: string]: number } | { x: 2 }', ['id'], '1 | undefined'],
  ['{ id: 1; [k: string]: number } | { x: 2 }', ['x'], 'number | undefined'],
  ['Record<string, 1> | Record<`x-${string}`, 2>', ['x-a'], '1 | 2 | undefined'],
  ['Record<string, 1> | { x: 2 }', ['other'], '1 | undefined'],
  ['{ a: { x: 1 } } & { a: { y: 2 }; b: 3 }', ['a', 'y'], '2'],
  ['{ a: 1 } & Record<string, number>', ['a'], '1'],

  // Arrays and tuples
  ['string[]', [9], 'string | undefined'],
  ['string[]', [1000], 'string | undefined'],
  ['string[]', ['0'], 'string | undefined'],
  ['string[]', [-1], 'string | undefined'],
  ['string[]', ['length'], 'number'],
  ['string[]', ['map'], REFUSED],
  ['string[]', ['007'], REFUSED],
  ['never[]', [0], 'undefined'],
  ['readonly { id: 1 }[]', [0, 'id'], '1 | undefined'],
  ['readonly { id: 1 }[]', ['id'], REFUSED],
  ['number[][]', [0, 1], 'number | undefined'],
  ['[number, string]', [1], 'string'],
  ['[number, string]', ['1'], 'string'],
  ['[number, string]', ['length'], '2'],
  ['[number, string]', [5], REFUSED],
  ['[]', [0], REFUSED],
  ['readonly [number, string?]', [1], 'string | undefined'],
  ['readonly [number, string?]', [2], REFUSED],
  ['[number, ...string[]]', [0], 'number'],
  ['[number, ...string[]]', [3], 'string | undefined'],
  ['[...string[], number]', [0], 'string | number'],
  ['[...string[], number]', [1], 'string | number | undefined'],
  ['[1] | [1, 2]', [1], '2 | undefined'],
  ['RegExpExecArray', ['index'], 'number'],
  ['RegExpExecArray', ['groups', 'year'], 'string | undefined'],
  ['Uint8Array', [0], 'number | undefined'],

  // Spelling
  ['{ codes: { 404: string } }', ['codes', '404'], 'string'],
  ['{ codes: { 404: string } }', ['codes', 404], 'string'],
  ['{ codes: { "404": string } }', ['codes', 404], 'string'],
  ['{ codes: { 404?: string } }', ['codes', '404'], 'string | undefined'],
  ['{ codes: { 404: string } }', ['codes', 500], REFUSED],
  ['{ "007": 1; "4k": 2 }', ['007'], '1'],
  ['{ "eu.west": { up: boolean } }', ['eu.west', 'up'], 'boolean'],
  ['{ "": 1 }', [''], '1'],
  ['{ "a]\\"b": 1 }', ['a]"b'], '1'],
  ['Record<Level, number>', ['low'], 'number'],
  ['Partial<Record<Level, number>>', ['low'], 'number | undefined'],
  ['Record<Code, string>', [200], 'string'],
  ['Record<Rank, string>', [1], 'string'],
  ['Record<Rank, string>', [7], REFUSED],

  // Machinery
  ['{ owner: string }', ['owner', 'length'], 'number'],
  ['{ owner: string }', ['owner', 0], 'string | undefined'],
  ['{ owner: string }', ['owner', 'link'], REFUSED],
  ['{ n: number }', ['n', 'toFixed'], REFUSED],
  ['{ id: UserId }', ['id'], 'UserId'],
  ['{ id: UserId }', ['id', 'length'], 'number'],
  ['{ id: UserId }', ['id', '__brand'], REFUSED],
  ['{ n: number & { unit: "ms" } }', ['n', 'unit'], REFUSED],
  ['{ a: 1 }', ['constructor'], REFUSED],
  ['{ constructor: string }', ['constructor'], 'string'],
  ['{ constructor?: string }', ['constructor'], 'string | undefined'],
  ['Date', ['valueOf'], '(() => number) | undefined'],
  ['Account', ['label'], 'string'],
  ['Account', ['close'], '() => void'],
  ['Account', ['secret'], REFUSED],
  ['{ f: () => void }', ['f', 'name'], 'string'],
  ['{ f: () => void }', ['f', 'call'], REFUSED],
  ['{ f: { (): void; version: number } }', ['f', 'version'], 'number'],
  ['{ rows: Rows }', ['rows', 0], '{ q: number } | undefined'],
  ['{ rows: Rows }', ['rows', 0, 'q'], 'number | undefined'],
  ['{ rows: Rows }', ['rows', '12', 'q'], 'number | undefined'],
  ['{ rows: Rows }', ['rows', 0, 'x'], REFUSED],
  ['{ rows: Rows }', ['rows', 'q'], REFUSED],
  ['{ (): void; 404: string }', ['404'], 'string'],
  ['{ (): void; "404"?: string }', [404], 'string | undefined'],
  ['{ (): void; 404: string }', [500], REFUSED],
  ['(() => void) & Record<`${number}`, 1>', [7], '1 | undefined', 'only $at'],
  ['Template', ['label'], 'string'],
  ['{ name: 1; length: 2; value: 3; $ref: 4 }', ['$ref'], '4'],
  ['{ $or: 1; then: 2; other: 3 }', ['then'], '2'],
  ['{ $or: 1; then: 2; other: 3 }', ['other'], '3'],

  // Maps
  ['Map<string, { on: boolean }>', ['mode', 'on'], 'boolean | undefined'],
  ['Map<string, boolean>', ['size'], 'boolean | undefined'],
  ['Map<string, boolean>', [42], 'boolean | undefined'],
  ['ReadonlyMap<number, string>', ['42'], 'string | undefined'],
  ['ReadonlyMap<number, string>', ['size'], REFUSED],
  ['Map<"a" | "b", 1>', ['a'], '1 | undefined'],
  ['Map<"a" | "b", 1>', ['c'], REFUSED],
  ['Map<Level, 1>', ['low'], '1 | undefined'],
  ['Map<unknown, 1>', ['a'], '1 | undefined'],
  ['Registry', ['owner'], 'number | undefined'],
  ['Set<string>', ['size'], 'number'],

  // What cannot be known
  ['unknown', ['a', 0, 'b'], 'unknown'],
  ['{ v: unknown }', ['v', 'a'], 'unknown'],
  ['{ v?: object }', ['v', 'a'], 'unknown'],
  ['{}', ['a'], 'unknown'],
  ['any', ['a', 0, 'b'], 'any'],
  ['{ v?: any }', ['v', 'a', 'b'], 'any'],

  // Recursion
  ['Link', [...Array(30).fill('next'), 'id'], 'string'],
  ['Link', [...Array(30).fill('next'), 'di'], REFUSED],
  ['Json', ['a', 0, 'b'], 'Json | undefined'],
];
