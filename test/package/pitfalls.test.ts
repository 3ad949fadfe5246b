// Each warning of the manual, together with its remedy.
import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import Joi from 'joi';
import { get, getIf, lookup, safe } from 'surepath';
import { selector } from 'surepath/compile';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { expectToHold } from '../support/examples.js';
import { node } from '../support/project.js';

test('the pitfalls of get', () => {
  expectToHold(`import { get, getIf, has, safe } from 'surepath';
    import { z } from 'zod';
    const config: { db: { pool?: { max: number } } } = { db: {} };
    get(config, 'db.pool', {}).max; // compile error
    (() => { const { max } = safe(config).db.pool.$or({}); return max; }); // compile error
    const { max } = get(config, 'db.pool') ?? {};
    max; // => undefined, of type number | undefined
    (get(config, 'db.pool') ?? {}).max; // => undefined, of type number | undefined
    (() => { const { max } = safe(config).db.pool.$get() ?? {}; return max; })(); // => undefined

    const saved: { page?: { size: 10 | 20 }; port?: number } = {};
    get(saved, 'page', { size: 10 }).size; // => 10, of type number
    (get(saved, 'page') ?? { size: 10 }).size satisfies 10 | 20;
    const useState = <State>(state: State) => (next: State) => next ?? state;
    useState(get(saved, 'port', ''))('80'); // compile error
    useState(get(saved, 'port') ?? '')('80'); // => '80'

    const error: Error = Object.assign(new Error(), { code: 'ENOENT' });
    get(error, 'code'); // compile error
    has(error, 'code'); // compile error
    getIf(error, 'code', z.string()); // compile error
    getIf(error as unknown, 'code', z.string()); // => 'ENOENT', of type string | undefined

    class Cart { #sum = 3; total() { return this.#sum; } }
    const shop: { cart?: Cart } = { cart: new Cart() };
    get(shop, 'cart.total')?.(); // throws TypeError
    get(shop, 'cart')?.total(); // => 3, of type number | undefined`);
});

test('long paths, decimal keys, has, wildcards, parsed paths and a DeepPartial', () => {
  expectToHold(`import { type Get, get, has, lookup, type Paths, parsePath } from 'surepath';
    type Deep = { a: { b: { c: { d: { e: { f: 1 } } } } } };
    'a.b.c.d.e.f' satisfies Paths<Deep>; // compile error
    'a.b.c.d.e.f' satisfies Paths<Deep, unknown, 6>;
    'ids[*]' satisfies Paths<{ ids: number[] }>; // compile error

    const theme = { gap: { 1: '0.25rem', 1.5: '0.375rem' } };
    [get(theme, 'gap["1.5"]'), get(theme, 'gap.1.5')]; // => ['0.375rem', 'e']
    get(theme, String('gap[1.5]')); // throws SyntaxError
    get(theme, parsePath('gap.1')); // => '0.25rem', of type unknown

    const user: { nick?: string } = { nick: 'ada' };
    has(user, 'nick') && user.nick.length; // compile error
    const found = lookup(user, 'nick');
    found.ok && found.value.length; // => 3

    type DeepPartial<T> = { [Key in keyof T]?: DeepPartial<T[Key]> };
    type Changes = DeepPartial<{ at: Date; limits: Map<string, number> }>;
    ((changes: Changes) => get(changes, 'limits.cpu')); // compile error
    type Size = Get<Changes, 'limits.size'>; // number | undefined
    'at.getTime' satisfies Paths<Changes>;
    'at.getTime' satisfies Paths<Changes, unknown, { leaf: DeepPartial<Date> }>; // compile error`);
});

test('what does not compile with a builder', () => {
  expectToHold(`import { type Safe, safe } from 'surepath';
    const [user, i] = [{ bio: ' Hi ', age: 7, roles: [{ name: 'admin' }] }, Number('0')];
    safe(user).bio.trim(); // compile error
    safe(user).bio.$map((bio) => bio.trim()).$get(); // => 'Hi', of type string

    safe(user).roles[9].name.$get(); // => undefined
    safe(user).roles[10].name; // compile error
    safe(user).roles[i].name; // compile error
    safe(user).roles.$at(i).name.$get(); // => 'admin'
    safe<unknown>(user).age.$get(); // compile error
    safe<unknown>(user).$at('age').$get(); // => 7, of type unknown
    safe(JSON.parse('[7]')).$at(0).$as((value) => typeof value === 'number'); // compile error
    safe(JSON.parse('[7]')).$at(0).$as((value: unknown) => typeof value === 'number').$or(0); // => 7, of type number
    safe(process.env).PORT.$get(); // compile error
    safe(process.env).$at('NOT_SET').$get(); // => undefined, of type string | undefined

    ((builder: Safe<unknown>) => builder)(safe(user).age); // compile error
    ((builder: Safe<string | number>) => builder)(safe(user).age); // compile error
    (<T>(builder: Safe<T>) => builder.$get())(safe(user).age); // => 7, of type number`);
});

test('without noUncheckedIndexedAccess, a builder takes any index and any key of a record', () => {
  const source = `import { safe } from 'surepath';
    safe([{ id: 1 }])[Number('0')].id.$get(); // => 1
    safe([{ id: 1 }])[10].id.$get(); // => undefined
    safe<unknown>({ id: 1 }).id.$get(); // => 1
    safe(process.env).NOT_SET.$get(); // => undefined`;
  expectToHold(source, { noUncheckedIndexedAccess: false });
});

test('to Vitest, builders of different values are equal', () => {
  const [one, two] = [safe({ a: 1 }).a, safe({ a: 2 }).a];
  expect(one).toEqual(two);
  expect(one.$get()).not.toEqual(two.$get());
});

// To Node 20, any two builders are equal. To Node 24, none are.
test('node:assert does not compare the values of builders', () => {
  const [one, same, other] = [1, 1, 2].map((a) => safe({ a }).a);
  expect(isDeepStrictEqual(one, same)).toBe(isDeepStrictEqual(one, other));
  expect([same, other].map((each) => isDeepStrictEqual(one.$get(), each.$get()))).toEqual([
    true,
    false,
  ]);
});

// Each runs in a fresh process. Immer throws only if `constructor` has a getter on the builders' prototype, and
// earlier tests may have used up those getters.
test.each([
  [
    'Immer',
    "require('immer').produce({}, (draft) => Object.assign(draft, { kept })).kept",
    'Cannot read private member',
  ],
  ['Valtio', "require('valtio/vanilla').proxy({ kept }).kept", 'Cannot read private member'],
  ['Vue', "require('vue').ref(kept).value", 'call stack'],
])('%s can store the value, but not the builder', (_name, stored, error) => {
  const printed = (code) =>
    node([
      '-p',
      `const { safe } = require('surepath'); const store = (kept) => ${stored}; ${code}`,
    ]);
  expect(() => printed('store(safe({ a: 1 })).a.$get()')).toThrow(error);
  expect(printed('store(safe({ a: 1 }).$get()).a === 1')).toBe('true\n');
});

test('each step makes a new builder', () => {
  const builder = safe({ a: 1 });
  expect(Object.is(builder.a, builder.a)).toBe(false);
});

test('console.dir with getters takes step after step through a builder', () => {
  const script = `const { safe } = require('surepath');
    let steps = 0;
    const data = { get a() { if (++steps === 100) { console.log('still going'); process.exit(); } return data; } };
    console.dir(safe(data).a, { showHidden: true, getters: true });`;
  expect(node(['-e', script])).toBe('still going\n');
});

test('the limits of the types that are most often met', () => {
  expectToHold(`import { get, getIf } from 'surepath';
    import { type Selector, selector } from 'surepath/compile';
    import { z } from 'zod';

    const cart = { items: new Map([['tea', { count: 2 }]]) };
    get(cart, 'items.size', 0); // => 0, of type { count: number } | 0
    get(cart, 'items')?.size; // => 1, of type number

    get({ cart: {} }, 'cart.titel'); // => undefined, of type unknown

    const rows: Record<string, { id: number }> = {};
    get(rows, \`\${String('a')}.di\`); // => undefined
    expectTypeOf(get(JSON.parse('{}'), 'a', 'none')).toBeAny();

    type Blocks = { note: { text: string }; image: { url: string } };
    function textOf(blocks: Blocks, kind: keyof Blocks) {
      get(blocks, \`\${kind}.text\`); // compile error
      return get(blocks, [kind, 'text']);
    }
    textOf({ note: { text: 'Hi' }, image: { url: '' } }, 'image'); // => undefined, of type string | undefined

    const optionalText = { text: { path: 'text', check: z.string(), fallback: undefined } };
    selector(optionalText) satisfies Selector<{ text?: string }>; // compile error
    selector(optionalText) satisfies Selector<{ text?: string | undefined }>;

    getIf([1], '0', Number.isInteger); // compile error
    getIf([1], '0', (value) => typeof value === 'number' && value > 0); // compile error
    getIf([1], '0', (value): value is number => Number.isInteger(value)); // => 1, of type number | undefined`);
});

test('a message can show a value that the program turned into a key', () => {
  const parsed = safe({ text: '{ "hunter2": 1 }' }).text.$map(JSON.parse);
  expect(parsed.$at('Hunter2').$lookup().message).toContain('did you mean "hunter2"');
  const asMap = z.preprocess((pairs) => new Map(pairs), z.map(z.number(), z.number()));
  expect(lookup({ pins: [[4711, 'x']] }, 'pins', asMap).message).toContain('pins[4711]');
});

test('Joi turns an error into a refusal, and lets a promise through', () => {
  const throwing = Joi.any().custom(() => JSON.parse('{'));
  expect(lookup({ a: 1 }, 'a', throwing).reason).toBe('invalid');
  expect(getIf({ a: 1 }, 'a', throwing, 'none')).toBe('none');
  const asynchronous = Joi.any().custom(async (value) => value);
  expect(getIf({ a: 1 }, 'a', asynchronous)).toBeInstanceOf(Promise);
});

test("a name that was added only to another realm's Object.prototype is read", () => {
  const data = runInNewContext('Object.prototype.added = 1; ({})');
  expect([get(data, 'added'), get(data, 'constructor')]).toEqual([1, undefined]);
});

test('strict watches two files that are under one key', () => {
  const port = { firstOf: ['env.PORT', 'files.local.port', 'files.base.port'], fallback: 80 };
  const read = selector({ port }, { strict: 'files' });
  const env = { HOME: '/' };
  expect(read({ env, files: { local: undefined, base: { port: 1 } } })).toEqual({ port: 1 });
  expect(() => read({ env, files: { local: { prot: 1 }, base: { pot: 1 } } })).toThrow(
    /files.local.prot is not read.*\n.*files.base.pot is not read/,
  );
});
