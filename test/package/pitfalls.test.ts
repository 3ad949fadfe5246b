// Each warning of the manual, together with its remedy.
import { deepStrictEqual } from 'node:assert';
import { safe } from 'surepath';
import { expect, test } from 'vitest';
import { expectToHold } from '../support/examples.js';
import { node } from '../support/project.js';

test('the pitfalls of get', () => {
  expectToHold(`import { get, safe } from 'surepath';
    const config: { db: { pool?: { max: number } } } = { db: {} };
    get(config, 'db.pool', {}).max; // compile error
    (({ max } = safe(config).db.pool.$or({})) => max); // compile error
    const { max } = get(config, 'db.pool') ?? {};
    max; // => undefined, of type number | undefined

    class Cart { #sum = 3; total() { return this.#sum; } }
    const shop: { cart?: Cart } = { cart: new Cart() };
    get(shop, 'cart.total')?.(); // throws TypeError
    get(shop, 'cart')?.total(); // => 3, of type number | undefined

    class Server {
      private config = { port: 80 };
      port() {
        get(this, 'config.port'); // compile error
        return get(this.config, 'port');
      }
    }
    new Server().port(); // => 80, of type number`);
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

test.each([
  ['Vitest', (a, b) => expect(a).toEqual(b)],
  ['node:assert', deepStrictEqual],
])('to %s, builders of different values are equal', (_name, assertEqual) => {
  const [one, two] = [safe({ a: 1 }).a, safe({ a: 2 }).a];
  expect(() => assertEqual(one, two)).not.toThrow();
  expect(() => assertEqual(one.$get(), two.$get())).toThrow();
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
