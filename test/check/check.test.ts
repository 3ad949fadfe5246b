import { format, inspect } from 'node:util';
import { type } from 'arktype';
import { getOrThrow, lookup, PathError, safe, select } from 'surepath';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { thrownBy } from '../support/thrown.js';

const isNumber = (value) => typeof value === 'number';
const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

/** Each gives the checked value, or throws the miss or the error. */
const FORMS = {
  getOrThrow: (data, keys, check) => getOrThrow(data, keys, check),
  lookup(data, keys, check) {
    const result = lookup(data, keys, check);
    if (result.ok) return result.value;
    throw result;
  },
  $as: (data, keys, check) =>
    safe(data)
      .$at(...keys)
      .$as(check)
      .$orThrow(),
  select(data, path, check) {
    try {
      return select(data, { field: { path, check } }).field;
    } catch (error) {
      throw error.errors?.[0] ?? error;
    }
  },
};

const SECRET_DATA = { db: { port: 'p0rt', password: 'p4ss' } };
const DB_CHECKS = {
  zod: z.object({ port: z.number() }),
  valibot: v.object({ port: v.number() }),
  arktype: type({ port: 'number' }),
  guard: isNumber,
};

function expectNoSecretIn(failure) {
  const texts = [
    JSON.stringify(failure),
    JSON.stringify({ ...failure }),
    inspect(failure, { depth: null }),
    format('%o', failure),
    `${failure.stack} ${failure.message}`,
  ];
  for (const text of texts) expect(text).not.toMatch(/p4ss|p0rt/);
}

describe.each(Object.entries(FORMS))('%s', (_name, read) => {
  test.each([isNumber, z.number(), v.number(), type('number')])(
    'check %# passes and refuses',
    (check) => {
      expect(read({ a: { n: 0 } }, ['a', 'n'], check)).toBe(0);
      const miss = thrownBy(() => read({ a: { n: '0' } }, ['a', 'n'], check));
      expect(miss).toMatchObject({ reason: 'invalid', path: ['a', 'n'], at: ['a', 'n'] });
      expect(miss.message).toBe('Cannot read a.n: a.n is invalid');
      expect(miss.issues[0].message).toEqual(expect.any(String));
    },
  );

  test("gives a schema's output, and misses if that is nullish", () => {
    expect(read({ a: '7' }, ['a'], z.coerce.number())).toBe(7);
    const miss = thrownBy(() =>
      read(
        { a: 1 },
        ['a'],
        z.number().transform(() => null),
      ),
    );
    expect(miss).toMatchObject({ reason: 'null', message: 'Cannot read a: a was mapped to null' });
    const unset = z.string().transform(() => undefined);
    for (const [a, why] of [
      ['', 'is empty or counts as unset'],
      [' \t', 'is empty or counts as unset'],
      ['u7', 'was mapped to undefined'],
    ]) {
      expect(thrownBy(() => read({ a }, ['a'], unset))).toMatchObject({
        reason: 'undefined',
        message: `Cannot read a: a ${why}`,
      });
    }
  });

  test('runs a check once on a present value, and never on a miss', () => {
    const check = vi.fn(isNumber);
    expect(thrownBy(() => read({}, ['a'], check)).reason).toBe('missing');
    expect(thrownBy(() => read({ a: null }, ['a'], check))).not.toHaveProperty('issues');
    expect(thrownBy(() => read({}, ['a'], z.number().default(1))).reason).toBe('missing');
    read({ a: 1 }, ['a'], check);
    expect(check.mock.calls).toEqual([[1]]);
  });

  test('takes any truthy answer of a guard, even a value that is a schema', () => {
    const schema = z.number();
    expect(read({ a: schema }, ['a'], (value) => value)).toBe(schema);
    expect(read({ a: 'x' }, ['a'], (text) => text.match(/x/))).toBe('x');
  });

  test('takes a schema whose standard part is a function', () => {
    const standard = Object.assign(() => false, { validate: () => ({ value: 'output' }) });
    expect(read({ a: 1 }, ['a'], { '~standard': standard })).toBe('output');
  });

  test('a guard that gives nothing refuses', () => {
    const miss = thrownBy(() => read({ a: 1 }, ['a'], () => {}));
    expect(miss.issues).toEqual([{ message: 'Refused by the type guard' }]);
  });

  test("calls a schema's validate on its own object", () => {
    const check = schemaOf(function () {
      return { value: this };
    });
    expect(read({ a: 1 }, ['a'], check)).toBe(check['~standard']);
  });

  test('takes a callable schema for a schema', () => {
    const callable = Object.assign(
      () => false,
      schemaOf(() => ({ value: 'output' })),
    );
    expect(read({ a: 1 }, ['a'], callable)).toBe('output');
  });

  test.each(Object.entries(DB_CHECKS))('shows no value that %s refused', (_library, check) => {
    const failure = thrownBy(() => read(SECRET_DATA, ['db'], check));
    expectNoSecretIn(failure);
    expect(Object.keys(failure)).not.toContain('issues');
    expect(failure.issues).toHaveLength(1);
  });

  test.each([
    z.array(z.object({ n: z.number() })),
    v.array(v.object({ n: v.number() })),
    type({ n: 'number' }).array(),
  ])('names the first places inside a value that check %# refused', (check) => {
    const failureOf = (...ns) =>
      thrownBy(() => read({ xs: ns.map((n) => ({ n })) }, ['xs'], check));
    const start = 'Cannot read xs: xs is invalid at';
    expect(failureOf(1, 'p4ss').message).toBe(`${start} xs[1].n`);
    expect(failureOf('', '', '').message).toBe(`${start} xs[0].n, xs[1].n, xs[2].n`);
    expect(failureOf('', '', '', '').message).toBe(`${start} xs[0].n, xs[1].n, xs[2].n and more`);
    expect(failureOf('')).toMatchObject({ path: ['xs'], at: ['xs'] });
    expectNoSecretIn(failureOf(1, 'p4ss'));
  });

  test('names a place once, as text, and only as far as it is made of keys', () => {
    const messageOf = (value, check) => thrownBy(() => read({ a: value }, ['a'], check)).message;
    const paths = [['x\n'], [{ key: 'x\n' }], [], ['y', null, 'z']];
    const repeating = schemaOf(() => ({ issues: paths.map((path) => ({ message: '', path })) }));
    expect(messageOf({}, repeating)).toBe('Cannot read a: a is invalid at a["x\\n"], a.y');
    expect(messageOf(new Set(['p4ss']), v.set(v.number()))).toBe('Cannot read a: a is invalid');
    const byObject = new Map([[{ toString: () => 'p4ss' }, 'p0rt']]);
    expect(messageOf(byObject, v.map(v.any(), v.number()))).toBe('Cannot read a: a is invalid');
  });

  test('names no place inside a text, which would be a part of the value', () => {
    const messageOf = (value, check) => thrownBy(() => read({ a: value }, ['a'], check)).message;
    const parsed = z
      .string()
      .transform((text) => ({ [text]: '' }))
      .pipe(z.record(z.string(), z.number()));
    expect(messageOf('hunter2', parsed)).toBe('Cannot read a: a is invalid');
    expect(messageOf([{ b: 'hunter2' }], z.array(z.object({ b: parsed })))).toBe(
      'Cannot read a: a is invalid at a[0].b',
    );
  });

  test('names no key that a schema made of the values in a list', () => {
    const messageOf = (value, check) => thrownBy(() => read({ a: value }, ['a'], check)).message;
    const byValue = z
      .any()
      .transform((list) => Object.fromEntries([...list].map((item) => [item.k ?? item[1], ''])))
      .pipe(z.record(z.string(), z.number()));
    const items = [{ k: 'SECRET' }, { k: 4111 }];
    for (const list of [items, new Set(items)]) {
      expect(messageOf(list, byValue)).toBe('Cannot read a: a is invalid');
    }
    expect(messageOf({ b: items }, z.object({ b: byValue }))).toMatch(/invalid at a\.b$/);
    expect(messageOf(new Map([['k', '']]), z.map(z.any(), z.number()))).toMatch(/at a\.k$/);
    expect(messageOf([], v.tuple([v.number()]))).toMatch(/invalid at a\[0\]$/);
    // A limit: on an object, such a key cannot be told from one that is missing.
    const swapped = z
      .object({ k: z.string() })
      .transform(({ k }) => [{ k }])
      .pipe(byValue);
    expect(messageOf({ k: 'SECRET' }, swapped)).toMatch(/invalid at a\.SECRET$/);
  });

  test.each([new URLSearchParams(), new FormData(), new Headers(), new Map()])(
    'names the keys that a form lacks (%#)',
    (query) => {
      const check = z.preprocess(Object.fromEntries, z.object({ email: z.email(), page: z.int() }));
      expect(thrownBy(() => read({ query }, ['query'], check)).message).toBe(
        'Cannot read query: query is invalid at query.email, query.page',
      );
    },
  );

  test('does not read the key that an issue ends in', () => {
    const a = new Proxy({}, { get: expect.unreachable });
    const check = schemaOf(() => ({ issues: [{ message: '', path: ['b'] }] }));
    expect(thrownBy(() => read({ a }, ['a'], check)).message).toMatch(/invalid at a\.b$/);
  });

  // biome-ignore lint/suspicious/noThenProperty: the case under test
  const thenable = { then: (_resolve, reject) => reject(new Error('late')) };
  test.each([
    ['schema is asynchronous or threw', z.string().refine(async () => true)],
    ['schema is asynchronous or threw', z.string().transform((text) => new URL(text))],
    ['schema is asynchronous or threw', yup.string()],
    ['schema is asynchronous or threw', schemaOf(() => thenable)],
    ['type guard is asynchronous', () => thenable],
    ['type guard gave a schema: call it to make the check', z.number],
    ['type guard gave a schema: call it to make the check', v.number],
    ['type guard is asynchronous', () => Promise.reject(new Error('late'))],
  ])('names the path where the %s (%#)', (cause, check) => {
    const error = thrownBy(() => read(SECRET_DATA, ['db', 'password'], check));
    expect(error).toEqual(new TypeError(`Cannot check db.password: the ${cause}`));
    expectNoSecretIn(error);
  });

  test("lets a check's own error through", () => {
    const error = new RangeError('mine');
    const fail = () => {
      throw error;
    };
    expect(thrownBy(() => read({ a: 1 }, ['a'], fail))).toBe(error);
  });

  test.each([
    null,
    'number',
    true,
    {},
    { '~standard': null },
    Object.assign(() => true, { '~standard': {} }),
  ])('refuses %j as a check, whatever the data holds', (check) => {
    for (const data of [{ a: 1 }, {}, null]) {
      const error = thrownBy(() => read(data, ['a'], check));
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toMatch(/^Expected a Standard Schema or a type guard (after|for|in) /);
    }
  });
});

test.each(Object.entries(DB_CHECKS))(
  'the error of select shows no value that %s refused',
  (_name, check) => {
    expectNoSecretIn(
      thrownBy(() =>
        select([SECRET_DATA], {
          db: { path: '[0].db', check },
          each: { each: { firstOf: ['none', 'db'], check } },
          kinds: {
            each: {
              path: 'db',
              fields: {
                a: { path: 'port', each: {} },
                b: { path: 'password', fields: {} },
                c: 'port.x',
              },
            },
          },
        }),
      ),
    );
  },
);

test('a PathError made from a miss keeps its issues, and hides them too', () => {
  const miss = lookup(SECRET_DATA, 'db', DB_CHECKS.valibot);
  const error = new PathError(miss);
  expect(error.issues).toBe(miss.issues);
  expectNoSecretIn(error);
});

test('what map passes after the path is ignored', () => {
  const data = { a: 1, b: 2 };
  expect(['a', 'b'].map(getOrThrow.bind(null, data))).toEqual([1, 2]);
  expect(['a', 'b'].map(lookup.bind(null, data))[1]).toEqual({ ok: true, value: 2 });
  const builder = safe(data);
  expect(['a', 'b'].map(builder.$at, builder).map((each) => each.$get())).toEqual([1, 2]);
});

test('$at takes several keys, each as it takes one', () => {
  const data = safe({ a: [{ 'x.y': 'text' }] });
  expect(data.$at('a', -1, 'x.y', -1).$get()).toBe('t');
  expect(data.$at('a', 1, 'b').$lookup()).toEqual(data.$at('a').$at(1).$at('b').$lookup());
  expect(thrownBy(() => data.$at())).toEqual(new TypeError('Expected a key'));
});

test.each([
  [{ data: {} }, 'data.total', true],
  [{ data: [] }, 'data[0]', true],
  [[{}], '[0].id', true],
  [new Map([['data', {}]]), 'data.total', true],
  [{ other: {} }, 'data.total', false],
  [{ data: {} }, 'total', false],
  [{ data: {} }, '.data.total', false],
])('in %j the key %s looks like a path: %s', (data, key, isHinted) => {
  for (const { message } of [safe(data).$at(key).$lookup(), lookup(data, [key])]) {
    expect(message.includes('it looks like a path')).toBe(isHinted);
  }
});

test('a message looks at no more issues than it needs', () => {
  const issues = [0, 1, 2, 3].map((index) => ({ message: '', path: [index] }));
  issues.push(Object.defineProperty({}, 'path', { get: expect.unreachable }));
  expect(
    lookup(
      [],
      [],
      schemaOf(() => ({ issues })),
    ).message,
  ).toMatch(/and more$/);
});

test('a caller may take the issues off a miss', () => {
  const miss = lookup({ a: '' }, 'a', isNumber);
  delete miss.issues;
  expect(miss).not.toHaveProperty('issues');
});

test('what other callers of a callback pass is taken for a key or a check', () => {
  const builder = safe({ a: ['first'] });
  expect(Array.from(['a'], builder.$at, builder)[0].$get()).toBe('first');
  expect(() => new Set(['a']).forEach(getOrThrow.bind(null, { a: 1 }))).toThrow(
    'Expected a Standard',
  );
});

test('$map blames a blank string, and otherwise the mapping', () => {
  const messageOf = (id) =>
    safe({ id })
      .id.$map((key) => new Map().get(key))
      .$lookup().message;
  expect(messageOf('u7')).toBe('Cannot read id: id was mapped to undefined');
  expect(messageOf('')).toBe('Cannot read id: id is empty or counts as unset');
});

test.each([
  v.pipe(
    v.number(),
    v.transform(async (n) => n + 1),
  ),
  type('number').pipe(async (n) => n + 1),
])('a transform that its library takes for synchronous gives a promise (%#)', async (check) => {
  await expect(getOrThrow({ a: 1 }, 'a', check)).resolves.toBe(2);
});
