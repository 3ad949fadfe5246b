import {
  formatError,
  formatPath,
  getOrThrow,
  lookup,
  PathError,
  parsePath,
  select,
} from 'surepath';
import { describe, expect, test, vi } from 'vitest';
import { anyText, fc, withPath } from '../support/arbitraries.js';
import { builderAt } from '../support/forms.js';

test('a hit holds the value and nothing else', () => {
  expect(lookup({ n: 0 }, 'n')).toStrictEqual({ ok: true, value: 0 });
});

test.each([
  [{ db: { Pool: 1 } }, 'db.pool.max', 'missing', 2, 'db has no key "pool" (did you mean "Pool"?)'],
  [{ db: { pool: null } }, 'db.pool.max', 'null', 2, 'db.pool is null'],
  [{ db: { pool: undefined } }, 'db.pool', 'undefined', 2, 'db.pool is undefined'],
  [{ items: [1, 2] }, 'items[3].id', 'missing', 2, 'items has 2 items'],
  [{ items: [1] }, 'items[1]', 'missing', 2, 'items has 1 item'],
  [
    { items: [1] },
    'items.-1.id',
    'missing',
    2,
    "items has 1 item (to count from the end, use the builder's $at)",
  ],
  [{ items: [1] }, 'items.-2', 'missing', 2, 'items has 1 item'],
  [{ items: [] }, 'items[0]', 'missing', 2, 'items has 0 items'],
  [{ items: Array(2) }, 'items[0]', 'missing', 2, 'items has no key "0"'],
  [{ items: [1] }, 'items.map', 'missing', 2, 'items has no key "map"'],
  [{ items: [1] }, 'items.1e3', 'missing', 2, 'items has no key "1e3"'],
  [
    { items: [1] },
    'items.*',
    'missing',
    2,
    'items has no key "*" (to read every item, use getAll, or each in a field)',
  ],
  [{ codes: {} }, 'codes.-1', 'missing', 2, 'codes has no key "-1"'],
  [{ token: 'hunter2' }, 'token.id', 'missing', 2, 'token is a string'],
  [{ port: 5432 }, 'port.id', 'missing', 2, 'port is a number'],
  [{ env: new Map([['k', undefined]]) }, 'env.k', 'undefined', 2, 'env.k is undefined'],
  [{ env: new Map() }, 'env.size', 'missing', 2, 'env has no key "size"'],
  [{}, 'constructor.name', 'missing', 1, 'the root has no key "constructor"'],
  [null, 'a.b', 'null', 0, 'the root is null'],
  [undefined, 'a', 'undefined', 0, 'the root is undefined'],
])('%o at %s', (data, text, reason, depth, cause) => {
  const path = parsePath(text);
  const miss = { reason, path, at: path.slice(0, depth), message: `Cannot read ${text}: ${cause}` };
  expect(lookup(data, text)).toStrictEqual({ ok: false, ...miss });
  for (const read of [() => getOrThrow(data, text), () => builderAt(data, path).$orThrow()]) {
    expect(read).toThrow(PathError);
    expect(read).toThrow(expect.objectContaining({ name: 'PathError', reason, at: miss.at }));
  }
  expect(() => getOrThrow(data, text)).toThrow(expect.objectContaining(miss));
});

describe('near keys', () => {
  const suggestion = (data, key) => /did you mean "(.*)"/.exec(lookup(data, [key]).message)?.[1];
  const having = (names) => Object.fromEntries(names.map((name) => [name, 1]));

  test.each([
    ['id', ['ID'], 'ID'],
    ['max_pool_size', ['maxPoolSize'], 'maxPoolSize'],
    ['contentType', ['content-type'], 'content-type'],
    ['mxa', ['min', 'max'], 'max'],
    ['hst', ['host'], 'host'],
    ['hoost', ['host'], 'host'],
    ['hast', ['host'], 'host'],
    ['tmieuot', ['timeout'], 'timeout'],
    ['timeout', ['timeouts1', 'timeouts', 'TIMEOUT', 'timeoutz'], 'TIMEOUT'],
    ['āāā', ['ĀĀĀ'], 'ĀĀĀ'],
    ['k'.repeat(64), ['K'.repeat(64)], 'K'.repeat(64)],
    ['id', ['\ufeffid'], '\\ufeffid'],
    ['\u200bi\u00add\u200d', ['id'], 'id'],
    ['id', [' id\r'], ' id\\r'],
    ['id', ['i\u3164d'], 'i\\u3164d'],
    ['a b', ['a\u00a0b'], 'a\\u00a0b'],
    ['ab', ['ac'], undefined],
    ['abcde', ['abcxy'], undefined],
    ['abcdef', ['abcdxy'], 'abcdxy'],
    ['abcd', ['bbad', 'cacd', 'bdcd'], undefined],
    ['x', ['y'], undefined],
    ['port', ['host'], undefined],
    ['timeout', ['timeoutsms'], undefined],
    ['k'.repeat(65), ['K'.repeat(65)], undefined],
  ])('%s among %j', (key, names, near) => {
    expect(suggestion(having(names), key)).toBe(near);
    expect(suggestion(new Map([[1, 1], ...Object.entries(having(names))]), key)).toBe(near);
  });

  test('only the first 1,000 keys are compared', () => {
    const filler = (count) => Array.from({ length: count }, (_, n) => `filler${n}`);
    expect(suggestion(having([...filler(999), 'Pool']), 'pool')).toBe('Pool');
    expect(suggestion(having([...filler(1000), 'Pool']), 'pool')).toBeUndefined();
  });

  test('the keys of a wide object are listed once, and one that has gone is not suggested', () => {
    const target = having(['Pool', ...Array.from({ length: 2000 }, (_, n) => `filler${n}`)]);
    const ownKeys = vi.fn(Reflect.ownKeys);
    const wide = new Proxy(target, { ownKeys });
    expect([suggestion(wide, 'pool'), suggestion(wide, 'pool')]).toEqual(['Pool', 'Pool']);
    expect(() => select(wide, { a: 'a', b: 'b' })).toThrow('no key');
    expect(ownKeys).toHaveBeenCalledTimes(1);
    delete target.Pool;
    expect(suggestion(wide, 'pool')).toBeUndefined();
  });

  test('an object that loses its keys is seldom listed, and its first 1,000 are still compared', {
    tags: 'bulk',
  }, () => {
    const nameOf = (n) => `Key${n}`;
    const target = having(Array.from({ length: 5000 }, (_, n) => nameOf(n)));
    const ownKeys = vi.fn(Reflect.ownKeys);
    const wide = new Proxy(target, { ownKeys });
    for (let oldest = 0; oldest < 2500; oldest++) {
      delete target[nameOf(oldest)];
      if (oldest % 50 !== 0) continue;
      const hints = [0, 1, 1000, 1001].map((offset) => suggestion(wide, `key${oldest + offset}`));
      expect(hints).toEqual([undefined, nameOf(oldest + 1), nameOf(oldest + 1000), undefined]);
    }
    expect(ownKeys).toHaveBeenCalledTimes(3);
  });

  test('an object that is no longer wide is not asked for the keys that it had', () => {
    const target = having(Array.from({ length: 2000 }, (_, n) => `key${n}`));
    const getOwnPropertyDescriptor = vi.fn(Reflect.getOwnPropertyDescriptor);
    const emptied = new Proxy(target, { getOwnPropertyDescriptor });
    suggestion(emptied, 'pool');
    for (const key of Object.keys(target)) delete target[key];
    suggestion(emptied, 'pool');
    getOwnPropertyDescriptor.mockClear();
    suggestion(emptied, 'pool');
    expect(getOwnPropertyDescriptor).not.toHaveBeenCalled();
  });

  test('the keys of an array are not compared', () => {
    for (const list of [[], new Uint8Array()]) {
      expect(suggestion(Object.assign(list, { Pool: 1 }), 'pool')).toBeUndefined();
    }
  });

  test('the search runs no getter', () => {
    const data = Object.defineProperty({}, 'Pool', { enumerable: true, get: expect.unreachable });
    expect(suggestion(data, 'pool')).toBe('Pool');
  });
});

test.each(['00a0', '1680', '2003', '202f', '205f', '3000', '3164', 'fe0f'])(
  'a message escapes U+%s, which passes for a space or for nothing',
  (code) => {
    const [key, shown] = [`a${String.fromCharCode(Number(`0x${code}`))}b`, `a\\u${code}b`];
    expect(lookup({}, [key]).message).toBe(`Cannot read ${shown}: the root has no key "${shown}"`);
    expect(formatError(lookup({ [key]: 1 }, [key], () => false))).toContain(shown);
    // Programs store what `formatPath` gives, so it stays as it is.
    expect(formatPath([key])).toBe(key);
  },
);

test('long keys and long paths are shortened', () => {
  const short = `${'k'.repeat(64)}…`;
  expect(lookup({}, ['k'.repeat(9999)]).message).toBe(
    `Cannot read ${short}: the root has no key "${short}"`,
  );
  expect(lookup(null, [...'abcdefghijklm']).message).toBe(
    'Cannot read a.b.c.d.e.f.….h.i.j.k.l.m: the root is null',
  );
});

test('a key of 64 characters and a path of 12 keys are shown whole', () => {
  const keys = [...'abcdefghijk', 'l'.repeat(64)];
  expect(lookup(null, keys).message).toBe(`Cannot read ${keys.join('.')}: the root is null`);
});

test('changing a miss affects neither later reads nor the given path', () => {
  for (const path of ['a.b', Object.freeze(['a', 'b'])]) {
    const miss = lookup({ a: {} }, path);
    miss.path.length = 0;
    expect(miss.at.splice(0)).toEqual(['a', 'b']);
    expect(lookup({ a: { b: 1 } }, path).value).toBe(1);
  }
});

test('the builder reports the same miss, on one printable line that shows no value', {
  tags: 'bulk',
}, () => {
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      fc.constantFrom('SECRET', 987654321, null, undefined),
      fc.array(tie('data'), { maxLength: 3 }),
      fc.dictionary(anyText, tie('data'), { maxKeys: 3 }),
    ),
  }));
  const isIndexAsText = (key) => typeof key === 'string' && /^\d+$/.test(key);
  fc.assert(
    fc.property(withPath(data, fc.oneof(anyText, fc.nat(4))), ([root, keys]) => {
      // The builder cannot tell `b['7']` from `b[7]`.
      fc.pre(!keys.some(isIndexAsText));
      const result = lookup(root, keys);
      expect(builderAt(root, keys).$lookup()).toStrictEqual(result);
      expect(result.message ?? '').not.toMatch(/SECRET|987654321|[\p{C}\u2028\u2029]/u);
    }),
  );
});
