import { runInNewContext } from 'node:vm';
import { get, getAll, has, lookup } from 'surepath';
import { describe, expect, test } from 'vitest';
import { CASES } from '../support/cases.js';
import { builderAt, FORMS, PRESENT_FORMS } from '../support/forms.js';
import { node } from '../support/project.js';

const FALLBACK = { retries: 3 };

describe.each(CASES)('%s', (_name, data, keys, value, exists) => {
  test('in every form', () => {
    for (const [form, read] of Object.entries(FORMS)) {
      expect(read(data, keys), form).toBe(value);
      expect(read(data, keys, FALLBACK), form).toBe(value ?? FALLBACK);
      expect(read(data, keys, undefined), form).toBe(value ?? undefined);
    }
    for (const [form, read] of Object.entries(PRESENT_FORMS)) {
      expect(read(data, keys), form).toBe(value ?? undefined);
    }
    expect(has(data, keys)).toBe(exists);
    expect(builderAt(data, keys).$lookup().reason).toBe(lookup(data, keys).reason);
  });
});

describe.each(Object.entries({ ...FORMS, ...PRESENT_FORMS }))('%s', (_form, read) => {
  test("a getter's error reaches the caller unchanged", () => {
    const error = new Error('offline');
    const data = Object.defineProperty({}, 'db', {
      get() {
        throw error;
      },
    });
    expect(() => read(data, ['db', 'port'])).toThrow(expect.toSatisfy((e) => e === error));
  });

  test.each([{ port: 80 }, { prot: 80 }, null, undefined, () => {}])(
    'a getter that gives %o runs once',
    (db) => {
      let reads = 0;
      class Config {
        get db() {
          reads++;
          return db;
        }
      }
      read(new Config(), ['db', 'port']);
      expect(reads).toBe(1);
    },
  );

  test('the error of a getter that a function inherits reaches the caller', () => {
    class Template extends Function {
      get label() {
        throw new URIError('own');
      }
    }
    expect(() => read(new Template(), ['label'])).toThrow(URIError);
  });

  test('a function of another realm gives its data, and nothing that the realm holds', () => {
    const functions = runInNewContext(`Function.prototype.added = Object.prototype.polluted = 1;
      class Template extends Function { get label() { return 'x' } }
      [new Template(), new Proxy(async () => {}, { get: (_, key) => key === 'label' ? 'x' : 1 })]`);
    for (const each of functions) {
      expect(read(each, ['label'])).toBe('x');
      for (const key of ['added', 'polluted', 'call', 'constructor', '__proto__']) {
        expect(read(each, [key]), key).toBeUndefined();
      }
    }
  });

  test('a Map from another realm is read by entry', () => {
    const map = runInNewContext('new Map([["mode", "dev"]])');
    expect(read(map, ['mode'])).toBe('dev');
    expect(read(map, ['size'])).toBeUndefined();
  });

  test('a polluted Object.prototype is not data', () => {
    const reads = () => [read({}, ['isAdmin']), read([], [77]), read({ isAdmin: 0 }, ['isAdmin'])];
    reads();
    Object.assign(Object.prototype, { isAdmin: true, 77: true });
    let results: unknown;
    try {
      results = reads();
    } finally {
      delete Object.prototype.isAdmin;
      delete Object.prototype[77];
    }
    expect(results).toEqual([undefined, undefined, 0]);
  });

  test.each([
    ['this realm', JSON.parse],
    ['another realm', runInNewContext('(text) => JSON.parse(text)')],
  ])('no key leads from JSON of %s to a prototype or a function', (_realm, parse) => {
    const prototypes = [Object, Array, String, Number, Boolean, Function].map((C) => C.prototype);
    const keys = new Set(prototypes.flatMap(Reflect.ownKeys).concat('prototype'));
    keys.delete(Symbol.unscopables);
    for (const value of parse('[{}, [], "text", 1, true]')) {
      const reached = [...keys].filter((key) => read(value, [key]) !== undefined);
      expect(reached).toEqual(value.length === undefined ? [] : ['length']);
    }
  });
});

test.each(Object.entries(FORMS))('%s returns a function fallback without calling it', (_, read) => {
  const fallback = () => expect.unreachable();
  expect(read({}, ['x'], fallback)).toBe(fallback);
});

test.each([undefined, null, 0, {}, Symbol('a'), new String('a')])('%o is not a path', (path) => {
  for (const read of [get, has, lookup, getAll]) {
    expect(() => read({ 0: 1, a: 1 }, path)).toThrow(
      new TypeError('Path must be a string or an array'),
    );
  }
});

test('a malformed path throws even where there is no data', () => {
  for (const read of [get, has, lookup, getAll]) {
    expect(() => read(null, 'm..k')).toThrow(SyntaxError);
  }
});

test('a million keys on cyclic data', { tags: 'bulk' }, () => {
  const loop = {};
  loop.next = loop;
  const keys = Array(1_000_000).fill('next');
  expect(FORMS.tuple(loop, keys)).toBe(loop);
  expect(FORMS.compiled(loop, keys)).toBe(loop);
  expect(getAll(loop, keys)).toHaveLength(1);
  expect(has(loop, keys)).toBe(true);
  const miss = lookup(loop, keys.concat('end'));
  expect(miss.at).toHaveLength(1_000_001);
  expect(miss.message.length).toBeLessThan(200);
});

test.each(['throw', 'delete'])('__proto__ is a plain miss under --disable-proto=%s', (mode) => {
  const script = `
    import { get, has, safe } from 'surepath';
    import { compile } from 'surepath/compile';
    const key = '__proto__';
    console.log(get({}, key, 'D'), safe({})[key].$or('D'), compile(key, 'D')({}), has({}, key));`;
  const output = node([`--disable-proto=${mode}`, '--input-type=module', '-e', script]);
  expect(output).toBe('D D D false\n');
});
