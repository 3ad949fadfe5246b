// The manual's remedies in classes and generic functions. generic-reads.types.test.ts has the others.
import { expect, test } from 'vitest';
import { expectToHold } from '../support/examples.js';
import { installedProject } from '../support/install.js';
import { errorsIn } from '../support/tsc.js';

const { project } = installedProject();

test('private members, mapped types, list fallbacks and Paths of a T', () => {
  expectToHold(`import { get, getAll, type Paths, safe } from 'surepath';
    class Server {
      private config = { port: 80 };
      protected limits = { max: 1 };
      sum() {
        get(this, 'config.port'); // compile error
        get(this, 'limits.max'); // compile error
        safe(this).config; // compile error
        return get(this.config, 'port') + get(this.limits, 'max');
      }
    }
    new Server().sum(); // => 81, of type number

    type Config = { db: { port: number }; name?: string };
    function ports<T extends Config>(frozen: Readonly<T>, rest: Omit<T, 'name'>): number[] {
      get(frozen, 'db.port', 0) satisfies number; // compile error
      get(rest, 'db.port', 0) satisfies number; // compile error
      safe(frozen).db; // compile error
      safe(rest).db; // compile error
      const plainFrozen: Readonly<Config> = frozen;
      const plainRest: Omit<Config, 'name'> = rest;
      return [get(plainFrozen, 'db.port', 0), safe(plainRest).db.port.$get()];
    }
    ports({ db: { port: 1 } }, { db: { port: 2 } }); // => [1, 2]

    (<T extends Config>(whole: Required<T>): number => get(whole, 'db.port')); // compile error
    (<T extends Config>(whole: Required<T>): number => get(whole.db, 'port'))({ db: { port: 1 } }); // => 1
    (<T extends Config>(changes: Partial<T>) => get(changes, 'db.prot'))({}); // => undefined
    (<T extends { a?: { b: { c: { d: { e: 1 } } } } }>(data: T) => safe(data).$at('a', 'b', 'c', 'd', 'x').$get())({}); // => undefined
    (<T extends { user?: U }, U extends { db?: V }, V extends { port: 1 }>(data?: T) => safe(data).$at('user', 'db', 'prot').$get())(); // => undefined

    type Rows = Record<string, { id: number }>;
    (<M extends Rows, K extends keyof M>(row: M[K] | undefined) => get(row, 'di'))(undefined); // => undefined
    (<M extends Rows, K extends keyof M>(rows: M[K][]) => get(rows, '[0].di'))([]); // => undefined
    (<M extends Rows, K extends keyof M>(rows: M[K][]) => { const plain: { id: number }[] = rows; return get(plain, '[0].di'); }); // compile error
    (<T extends Object>(data: T) => getAll(data, '*.id')); // compile error
    (<T extends object>(data: T) => getAll(data, '*.id'))([{ id: 1 }]); // => [1]

    type Tagged = { tags?: string[] };
    (<T extends Tagged>(post: T) => get(post, 'tags', []).push('a')); // compile error
    (<T extends Tagged>(post: T) => { const tags: string[] = get(post, 'tags', []); return tags.push('a'); })({}); // => 1

    (<T extends { size: number }>(it: T): number => get(it, 'size'))(new Map()); // => undefined

    (<T extends Config>(): Paths<T> => 'db'); // compile error
    (<T extends Config>(data: T, path: Paths<T>) => get(data, path))({ db: { port: 1 } }, 'db.port'); // => 1`);
});

test.each([
  (type) =>
    `export class Cart { sum = { net: 1 }; net()${type} { return safe(this).sum.net.$get(); } }`,
  (type) => `export const f = <T extends Order>(order: T)${type} => safe(order).sum.net.$get();`,
  (type) => `export const f = <T extends Order>(all: T[])${type} => get(all, '[0].sum.net', 0);`,
  (type) =>
    `export const f = <T extends Order>(part: Pick<T, 'sum'>)${type} => get(part, 'sum.net');`,
])('an exported function whose type cannot be named needs a return type (%#)', (write) => {
  const errorsWith = (type) => {
    const source = `import { get, safe } from 'surepath'; type Order = { sum: { net: number } }; ${write(type)}`;
    return errorsIn(project, { 'exported.ts': source }, 'typescript', { declaration: true });
  };
  expect(errorsWith('')).toEqual([
    expect.stringContaining("cannot be named without a reference to 'Step'"),
  ]);
  expect(errorsWith(': number')).toEqual([]);
});

test('a typo on a T goes unnoticed in a compiled path that comes from a declaration file', () => {
  const library =
    "import { compile } from 'surepath/compile'; export const read = compile('nmae');";
  const use = 'export const nameOf = <T extends { name: string }>(user: T): unknown => read(user);';
  const emit = { declaration: true, noEmit: false, outDir: 'reader', skipLibCheck: true };
  expect(errorsIn(project, { 'reader.ts': `${library}\n${use}` }, 'typescript', emit)).toHaveLength(
    1,
  );
  const user = { 'user.ts': `import { read } from './reader/reader.js';\n${use}` };
  expect(errorsIn(project, user, 'typescript', { skipLibCheck: true })).toEqual([]);
});
