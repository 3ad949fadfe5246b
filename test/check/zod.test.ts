import { format, inspect } from 'node:util';
import { formatError, getOrThrow, lookup, safe, select } from 'surepath';
import { selector } from 'surepath/compile';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod/v3';
import { node as runNode } from '../support/project.js';
import { thrownBy } from '../support/thrown.js';

const VERSIONS = {
  'zod 4': [z, (change) => z.unknown().transform(change)],
  'zod 3': [z3, (change) => z3.unknown().transform(change)],
  'zod mini': [mini, (change) => mini.pipe(mini.unknown(), mini.transform(change))],
};

/** Each makes a function that checks the key `a`, and throws unless it passes. */
const OPERATIONS = {
  getOrThrow: (check) => (data) => getOrThrow(data, 'a', check),
  lookup: (check) => (data) => getOrThrow(lookup(data, 'a', check), 'value'),
  $as: (check) => (data) => safe(data).a.$as(check).$orThrow(),
  select: (check) => (data) => select(data, { a: { path: 'a', check } }),
  selector: (check) => selector({ a: { path: 'a', check } }),
};

const MESSAGE = 'Cannot check a: the schema is asynchronous or threw';

describe.each(Object.entries(VERSIONS))('%s', (_version, [zod, transform]) => {
  test('its issues are those of its Standard Schema', () => {
    const check = zod.object({ n: zod.number(), all: zod.array(zod.string()) });
    const a = { all: [1] };
    expect(lookup({ a }, 'a', check).issues).toStrictEqual(check['~standard'].validate(a).issues);
  });

  describe.each(Object.entries(OPERATIONS))('in %s', (_operation, readerOf) => {
    test('a bad chain runs each transform once, also after the read', async () => {
      const change = vi.fn((value) => read(value));
      const read = readerOf(transform(change));
      const chain = JSON.parse(`${'{"a":'.repeat(17)}{}${'}'.repeat(17)}`);
      const error = thrownBy(() => read(chain));
      await new Promise((resolve) => setTimeout(resolve));
      expect(change).toHaveBeenCalledTimes(17);
      expect(error).toEqual(new TypeError(MESSAGE));
      expect(formatError(error).split('\n')).toEqual([MESSAGE, expect.stringContaining('no key')]);
    });

    test('only formatError shows what a transform threw', () => {
      const change = vi.fn((text) => {
        throw new Error(`${text}\u001b\nsecond`);
      });
      const error = thrownBy(() => readerOf(transform(change))({ a: 'hunter2' }));
      expect(error).toEqual(new TypeError(MESSAGE));
      expect(change).toHaveBeenCalledTimes(1);
      expect(formatError(error)).toBe(`${MESSAGE}\n  hunter2\\u001b\n  second`);
      const printed = [inspect(error), format('%o', error), JSON.stringify({ ...error })];
      expect(printed.join()).not.toContain('hunter2');
    });

    test('an error with the word "encountered" does not spoil later reads', () => {
      const read = readerOf(transform((value) => selector({}, { strict: '' })(value)));
      expect(() => read({ a: { encountered: 1 } })).toThrow(MESSAGE);
      expect(read({ a: {} })).toBeDefined();
    });

    test('an asynchronous transform is refused', () => {
      expect(() => readerOf(transform(async () => 1))({ a: 1 })).toThrow(MESSAGE);
    });
  });

  describe.each([
    ['select', (fields) => (data) => select(data, fields)],
    ['selector', selector],
  ])('after the 1,000th problem of %s', (_name, make) => {
    const readAfter = (check, items) =>
      make({ all: { each: { check } } })([...Array(1000).fill(null), ...items]);

    test('a refusal and an empty output are counted, and a good item is not', () => {
      expect(() => readAfter(zod.string(), ['good', 0, 'good'])).toThrow(/\nand 981 more$/);
      const orNull = transform((value) => value || null);
      expect(() => readAfter(orNull, ['good', 0, 'good'])).toThrow(/\nand 981 more$/);
    });

    test('zod is not asked for its error', () => {
      const check = zod.string();
      const error = vi.fn(() => ({ issues: [] }));
      const safeParse = () => Object.defineProperty({ success: false }, 'error', { get: error });
      Object.defineProperty(check, 'safeParse', { value: safeParse });
      expect(() => make({ all: { each: { check } } })(Array(1500).fill(0))).toThrow('1480 more');
      expect(error).toHaveBeenCalledTimes(1000);
    });

    test('a check that throws still ends the read', () => {
      const check = transform(() => {
        throw new URIError('own');
      });
      expect(formatError(thrownBy(() => readAfter(check, [1])))).toBe(
        'Cannot check [1000]: the schema is asynchronous or threw\n  own',
      );
    });
  });

  test('what it threw may be anything', () => {
    const check = transform(() => {
      throw undefined;
    });
    expect(formatError(thrownBy(() => lookup({ a: 1 }, 'a', check)))).toBe(
      `${MESSAGE}\n  undefined`,
    );
  });

  test('a wrapper keeps its own validate', () => {
    const schema = zod.string();
    const standard = { ...schema['~standard'], validate: () => ({ value: 'wrapped' }) };
    for (const check of [
      { '~standard': standard },
      { ...schema, safeParse: schema.safeParse, '~standard': standard },
      Object.create(schema, { '~standard': { value: { ...standard, vendor: 'own' } } }),
      Object.defineProperty(zod.string(), '~standard', { value: { ...standard, vendor: 'own' } }),
      Object.create(schema, { '~standard': { value: standard } }),
      Object.assign(new (class {})(), { safeParse: schema.safeParse, '~standard': standard }),
    ]) {
      expect(getOrThrow({ a: 1 }, 'a', check)).toBe('wrapped');
    }
  });
});

describe.each(Object.entries(OPERATIONS))('zod 3 in %s', (_operation, readerOf) => {
  const error = new URIError('own');
  const fail = () => {
    throw error;
  };
  const node = z3.object({
    shape: z3.any().default(fail),
    get next() {
      return node.optional();
    },
  });

  const endless = z3.late.object(() => ({ in: z3.any().default(fail), next: endless.extend({}) }));

  test.each([
    z3.preprocess(fail, z3.union([z3.string(), z3.number()])),
    z3.object({ effect: z3.preprocess(fail, z3.any()) }).optional(),
    z3.string().catch(fail),
    node,
  ])('an error reaches the caller if there is no transform or refinement (%#)', (check) => {
    expect(thrownBy(() => readerOf(check)({ a: {} }))).toBe(error);
  });

  test.each([
    z3.object({ in: z3.any().refine(fail) }),
    z3.union([z3.string(), z3.object({ in: z3.any().transform(fail) })]),
    z3.lazy(() => z3.any().transform(fail)),
    z3.preprocess(fail, z3.any().transform(String)),
    endless,
  ])('and is a TypeError if there may be one (%#)', (check) => {
    expect(() => readerOf(check)({ a: {} })).toThrow(new TypeError(MESSAGE));
  });

  test('a bad chain runs each preprocess once', async () => {
    const change = vi.fn((value) => read(value));
    const read = readerOf(z3.preprocess(change, z3.any()));
    expect(() => read(JSON.parse(`${'{"a":'.repeat(17)}{}${'}'.repeat(17)}`))).toThrow('no key');
    await new Promise((resolve) => setTimeout(resolve));
    expect(change).toHaveBeenCalledTimes(17);
  });
});

test.each([z.number().default(1), z.number().optional(), z.number().nullable()])(
  'a schema that allows a miss does not make its field optional (%#)',
  (check) => {
    const read = selector({ a: { path: 'a', check } });
    expect(() => read({})).toThrow('the root has no key "a"');
    expect(() => read({ a: null })).toThrow('a is null');
  },
);

test.each(["getOrThrow({ a: 1 }, 'a', check)", 'check.safeParse(1)'])(
  'an asynchronous refinement that rejects ends the process, under %s',
  (call) => {
    const script = `import { getOrThrow } from 'surepath';
    import { z } from 'zod';
    const check = z.number().refine(async () => { throw new URIError('too ' + 'late') });
    try { ${call} } catch {}`;
    expect(() => runNode(['--input-type=module', '-e', script])).toThrow('URIError: too late');
  },
);

test('a schema that turns values into keys can put one in a message', () => {
  const swapped = (data) => Object.fromEntries(Object.entries(data).map((pair) => pair.reverse()));
  const check = z.preprocess(swapped, z.record(z.string(), z.number()));
  expect(lookup({ a: { user: 'ada' } }, 'a', check).message).toContain('invalid at a.ada');
});

test('zod 4 words no message for a problem that is only counted', () => {
  const error = vi.fn(() => 'Not text');
  const fields = { all: { each: { check: z.string({ error }) } } };
  expect(() => select(Array(1500).fill(0), fields)).toThrow('1480 more');
  expect(error).toHaveBeenCalledTimes(1000);
});
