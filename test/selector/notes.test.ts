// The work of selectors inside selectors, counted in calls of a check.
import { createRequire } from 'node:module';
import { lookup } from 'surepath';
import { lazy, selector } from 'surepath/compile';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { thrownBy } from '../support/thrown.js';

const otherSelector = createRequire(import.meta.url)('surepath/compile').selector;

function accepts(read, value) {
  try {
    return Boolean(read(value));
  } catch {
    return false;
  }
}

/** Ways to make a check of the selector that `next` gives. */
const WRAPPERS = {
  lazy,
  'a guard': (next) => (value) => lookup(value, '', next()).ok,
  'a guard that catches': (next) => (value) => accepts(next(), value),
  'a schema that copies': (next) => ({
    '~standard': { validate: (value) => next()['~standard'].validate({ ...value }) },
  }),
  'zod, passing on the issues': (next) =>
    z.looseObject({}).transform((value, context) => {
      const { issues = [] } = next()['~standard'].validate(value);
      for (const issue of issues) context.addIssue({ code: 'custom', ...issue });
      return value;
    }),
};
/** What a check's own error turns into, under the wrappers that do not let it through. */
const ERRORS_THROUGH = {
  'a guard that catches': 'AggregateError: Cannot read kids[0]: kids[0] is invalid',
  'zod, passing on the issues':
    'TypeError: Cannot check kids[0]: the schema is asynchronous or threw',
};
const throwingInZod = (next) => z.looseObject({}).transform((value) => next()(value));

/** A selector of trees, whose levels alternate between two makers. It counts the checks of each `id`. */
function treeReader(wrap, makeOther) {
  const calls = new Map();
  function check(id) {
    calls.set(id, (calls.get(id) ?? 0) + 1);
    // Ends a run that would take for ever.
    if (calls.get(id) > 100) expect.unreachable();
    if (id === 'throw') throw new URIError('own');
    return id !== 'bad';
  }
  const fieldsWith = (next) => ({
    id: { path: 'id', check },
    kids: { path: 'kids', fallback: [], each: { check: wrap(next) } },
  });
  const read = selector(fieldsWith(() => other));
  const other = makeOther(fieldsWith(() => read));
  return { read, calls, most: () => Math.max(...calls.values()) };
}

function chain(depth, last) {
  let tree = last;
  for (let id = 0; id < depth; id++) tree = { id, kids: [tree] };
  return tree;
}

describe.each([
  ['one build', selector, 2],
  ['both builds', otherSelector, 4],
])('in %s', (_name, makeOther, limit) => {
  describe.each(Object.entries(WRAPPERS))('through %s', (wrapper, wrap) => {
    test('a check runs once on good data', () => {
      const { read, calls, most } = treeReader(wrap, makeOther);
      expect(read(chain(100, { id: 'last' })).id).toBe(99);
      expect([calls.size, most()]).toEqual([101, 1]);
    });

    test.each([{}, { id: 'bad' }])(`and at most ${limit} times above %j`, (last) => {
      const { read, most } = treeReader(wrap, makeOther);
      expect(() => read(chain(100, last))).toThrow(AggregateError);
      expect(most()).toBeLessThanOrEqual(limit);
    });

    test('a check that throws does not multiply the work, then or later', () => {
      const { read, calls, most } = treeReader(wrap, makeOther);
      const error = thrownBy(() => read(chain(15, { id: 'throw' })));
      expect(String(error)).toBe(ERRORS_THROUGH[wrapper] ?? 'URIError: own');
      expect(most()).toBeLessThanOrEqual(limit);
      calls.clear();
      expect(read['~standard'].validate(chain(15, {})).issues).toHaveLength(1);
      expect(most()).toBeLessThanOrEqual(limit);
    });
  });

  test.each([{}, { id: 'bad' }])('a selector that throws inside zod, above %j', (last) => {
    const { read, most } = treeReader(throwingInZod, makeOther);
    expect(() => read(chain(15, last))).toThrow('the schema is asynchronous or threw');
    expect(most()).toBeLessThanOrEqual(limit);
    expect(read(chain(2, { id: 'last' })).id).toBe(1);
  });

  test('where a check skips the bad items of each level', () => {
    const skipping = (next) => (value) => accepts(next(), value) || true;
    const { read, calls, most } = treeReader(skipping, makeOther);
    let tree = { id: 'last' };
    // The good kid comes first, and each level then fails on its last.
    for (let id = 0; id < 30; id++) tree = { id, kids: [{ id: `good ${id}` }, tree, null] };
    expect(() => read(tree)).toThrow('kids[2] is null');
    expect([calls.size, most() <= limit]).toEqual([61, true]);
  });

  test('where a getter makes its value anew', () => {
    const { read, most } = treeReader(lazy, makeOther);
    const level = (id) => ({
      id,
      get kids() {
        return [id > 0 ? level(id - 1) : {}];
      },
    });
    expect(read['~standard'].validate(level(30)).issues[0].path).toHaveLength(63);
    expect(most()).toBeLessThanOrEqual(limit);
  });

  test('a check runs at most twice in each build where selectors are checks themselves', () => {
    const check = vi.fn((value) => value === 1);
    const outer = [makeOther, selector, makeOther, selector].reduce(
      (read, make) => make({ in: { path: [], check: read } }),
      selector({ n: { path: 'n', check } }),
    );
    expect(outer({ n: 1 })).toEqual({ in: { in: { in: { in: { n: 1 } } } } });
    expect(check).toHaveBeenCalledTimes(1);
    expect(() => outer({ n: 2 })).toThrow('invalid at n');
    expect(check.mock.calls.length).toBeLessThanOrEqual(1 + limit);
  });
});

// Generated code reads a getter that two paths share once, and the full reader twice.
function readsOf(use) {
  const get = vi.fn(() => ({ a: 1, b: 2 }));
  use(selector({ a: 'in.a', b: 'in.b' }), Object.defineProperty({}, 'in', { get }));
  return get.mock.calls.length;
}

test('a selector uses its generated code wherever it runs', () => {
  const eachBy = (check, item) => selector({ all: { each: { check } } })([item]);
  expect(readsOf(eachBy)).toBe(1);
  for (const wrap of [lazy, WRAPPERS['a guard'], WRAPPERS['a guard that catches']]) {
    expect(
      readsOf((read, item) =>
        eachBy(
          wrap(() => read),
          item,
        ),
      ),
    ).toBe(1);
  }
});

test('a noted answer goes to the check that gave it', () => {
  const inner = selector({ id: 'id' });
  const orNull = z.unknown().transform((value) => (accepts(inner, value) ? value : null));
  const read = selector({
    absent: { path: 'none', check: inner, fallback: 0 },
    first: { firstOf: ['bad', 'good'], check: orNull },
    all: { path: 'all', each: { check: inner } },
    last: { path: 'bad', check: orNull },
  });
  const data = { bad: {}, good: { id: 1 }, all: [{ id: 1 }, { id: null }, { id: 1 }, {}] };
  expect(read['~standard'].validate(data).issues.map(({ path }) => path.join('.'))).toEqual([
    'all.1.id',
    'all.3.id',
    'bad',
  ]);
});

test('if a getter changes between the two reads, no check gets the answer of another', () => {
  const inner = selector({ id: 'id' });
  const isNotInner = (value) => !accepts(inner, value);
  const read = selector({
    first: { path: 'first', check: isNotInner, fallback: 0 },
    count: { path: 'count', check: (value) => typeof value === 'number' },
  });
  // The first check runs only in the quick read. So in the full read, the guard for numbers has its turn.
  const firsts = [{}, undefined];
  const data = Object.defineProperty({ count: 'text' }, 'first', { get: () => firsts.shift() });
  expect(() => read(data)).toThrow('Cannot read count: count is invalid');
});

test('data beyond the stack is a RangeError, and later reads are as before', () => {
  const { read, most } = treeReader(WRAPPERS['a guard'], selector);
  expect(thrownBy(() => read(chain(100_000, {})))).toBeInstanceOf(RangeError);
  expect(most()).toBe(1);
  expect(read(chain(2, { id: 'last' })).id).toBe(1);
  expect(readsOf((inner, item) => inner(item))).toBe(1);
});

test('a check may catch what an inner selector throws, and go on', () => {
  const readUrl = selector({ url: { path: 'url', check: (text) => new URL(text) } });
  const good = z.array(z.any()).transform((all) => all.filter((each) => accepts(readUrl, each)));
  const inner = selector({ good: { path: [], check: good } });
  const items = [{ url: '' }, {}, { url: '' }, { url: 'file:///a' }];
  const outer = selector({ in: { path: [], check: (value) => inner(value).good.length === 1 } });
  expect([inner(items).good, outer(items).in]).toEqual([[items[3]], items]);
});

test('and that at any depth of selectors and of zod', () => {
  const throughZod = (read) => z.unknown().transform((value) => read(value));
  const levels = (depth, wrap) =>
    selector({
      in: { path: [], check: depth ? wrap(levels(depth - 1, wrap)) : ({ url }) => new URL(url) },
    });
  for (const wrap of [(read) => read, throughZod]) {
    const item = levels(5, wrap);
    const good = z.array(z.any()).transform((all) => all.filter((each) => accepts(item, each)));
    const items = [{ url: '' }, { url: 'file:///a' }, { url: '' }];
    expect(selector({ good: { path: [], check: good } })(items)).toEqual({ good: [items[1]] });
  }
});

test('a schema may fill in the same outcome for each value', () => {
  const [outcome, item] = [{}, selector({ id: 'id' })];
  const validate = (value) => {
    accepts(item, {});
    return Object.assign(outcome, { value, issues: value ? undefined : [{ message: 'no' }] });
  };
  const read = selector({ all: { each: { check: { '~standard': { validate } } } } });
  expect(read['~standard'].validate([1, 0, 2]).issues).toEqual([{ message: 'no', path: [1] }]);
});

test.each([(miss) => miss, Object.create])('a noted outcome keeps hidden issues (%#)', (wrap) => {
  const item = selector({ id: 'id' });
  const check = { '~standard': { validate: (value) => wrap(lookup(value, '', item)) } };
  const read = selector({ a: { path: 'a', check, fallback: 0 } });
  expect(() => read({ a: {} })).toThrow('a is invalid');
});

test('a check with no selector inside is asked again after it refused', () => {
  const digits = /^\d+$/g;
  const matches = (text) => digits.test(text);
  for (const check of [matches, z.string().refine(matches)]) {
    const readId = (id) => selector({ id: { path: 'id', check } })({ id }).id;
    expect(['12', '34', '56'].map(readId)).toEqual(['12', '34', '56']);
  }
});

test("a guard's answer is noted without being read", () => {
  const [item, answer] = [
    selector({ id: 'id' }),
    new Proxy(
      {},
      {
        get: (_, key) => (key === 'constructor' ? expect.unreachable() : undefined),
        ownKeys: () => expect.unreachable(),
      },
    ),
  ];
  const check = () => accepts(item, {}) || answer;
  expect(selector({ a: { path: 'a', check } })({ a: 1 })).toEqual({ a: 1 });
});
