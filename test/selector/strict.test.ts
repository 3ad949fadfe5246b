import { selector } from 'surepath/compile';
import { describe, expect, test, vi } from 'vitest';
import { fc } from '../support/arbitraries.js';
import { pathsOf } from '../support/paths.js';
import { thrownBy } from '../support/thrown.js';

function problemsOf(fields, data, strict = '') {
  try {
    selector(fields, { strict })(data);
    return [];
  } catch (error) {
    return error.errors.map(({ message }) => message.replace(/^Cannot read .*?: /, ''));
  }
}

const PORT = { port: { firstOf: ['env.PORT', 'file.http.port'], fallback: 8080 } };
const env = { PORT: '1', HOME: '/' };
const BOX = { length: 'a.length', width: { path: 'a.width', fallback: 1 } };
const unread = (path) => `${path} is not read by any field`;

test.each([
  [{ http: { port: 1 } }, []],
  [undefined, []],
  [null, []],
  [{ http: null }, []],
  [{ a: null, b: {} }, [unread('file.a'), unread('file.b')]],
  [{ http: { prot: 9000 } }, [`${unread('file.http.prot')} (did you mean "port"?)`]],
  [{ http: {}, debug: undefined, [Symbol('s')]: 1 }, [unread('file.debug')]],
  [JSON.parse('{ "__proto__": 1 }'), [unread('file.__proto__')]],
  [{ http: 9000 }, ['file.http is a number, not an object']],
  [{ http: [] }, ['file.http is an array, not an object']],
  ['oops', ['file is a string, not an object']],
  [new Map([['http', new Map([['x', 1]])]]), [unread('file.http.x')]],
  [
    Object.create({ inherited: 1, http: { x: 1 } }, { hidden: { value: 1 } }),
    [unread('file.http.x')],
  ],
])('holds only the file to the fields, whichever path won (%#)', (file, problems) => {
  expect(problemsOf(PORT, { env, file }, 'file')).toEqual(problems);
  expect(problemsOf(PORT, { file }, ['file'])).toEqual(problems);
});

test('an unread key is invalid, joins the other problems, and shows no value', () => {
  const read = selector({ a: 'a' }, { strict: [] });
  const error = thrownBy(() => read({ secret: 'p4ss' }));
  expect(error.errors).toMatchObject([
    { reason: 'missing', path: ['a'] },
    { reason: 'invalid', path: ['secret'], at: ['secret'] },
  ]);
  const { issues } = read['~standard'].validate({ a: 1, secret: 'p4ss' });
  expect(issues).toEqual([{ message: '"secret" is not a known key', path: ['secret'] }]);
  expect(error.message + JSON.stringify(error.errors)).not.toContain('p4ss');
});

test.each([
  ['a whole value', { a: 'a', b: 'a.b' }, { a: { b: 1, c: { d: 1 } } }, []],
  ['a group', { g: { fields: { a: 'a' } }, b: 'b' }, { a: 1, b: 1 }, []],
  ['no fields', { a: { path: 'a', fields: {} } }, { a: { b: 1 } }, [unread('a.b')]],
  ['items', { a: { each: 'id' } }, [{ id: 1 }, { id: 2, x: 1 }], [unread('[1].x')]],
  ['one item more', { a: { each: 'id' }, b: '[1].x' }, [{ id: 1 }, { id: 2, x: 1 }], []],
  ['the length', { a: { each: {} }, n: 'length' }, [1], []],
  ['a key of a list', { a: { each: {} } }, Object.assign([1], { x: 1 }), [unread('x')]],
  ['one index', { a: 'a[0]' }, { a: [1, 2] }, [unread('a[1]')]],
  ['a numbered key', { a: 'a[404]' }, { a: { 404: 1 } }, []],
  ['an index of a text', { a: 'a[0]' }, { a: 'text' }, ['a is a string, not an object']],
  [
    'a numbered key of a text',
    { a: 'a.404' },
    { a: 'x' },
    ['a is a string', 'a is a string, not an object'],
  ],
  ['only the length', { n: 'a.length' }, { a: [1, { b: 1 }] }, []],
  ['the length and an item', { n: 'length', b: '[0].b' }, [{ b: 1, x: 1 }, 2], [unread('[0].x')]],
  ['the length of a text', { n: 'a.length' }, { a: '' }, []],
  ['a named key of a list', { at: 'index' }, Object.assign([], { index: 1 }), []],
  ['a length among other keys', BOX, { a: [1] }, ['a is an array, not an object']],
  ['a length among other keys, on a text', BOX, { a: 'big' }, ['a is a string, not an object']],
  [
    'a symbol in a Map',
    { a: 'a' },
    new Map([
      ['a', 1],
      [Symbol(), 1],
    ]),
    [],
  ],
  [
    'a fraction in a Map',
    { a: [1.5, 'a'] },
    new Map([[1.5, { a: 1, x: 1 }]]),
    [unread('["1.5"].x')],
  ],
  [
    'a fraction that a text does not find',
    { a: { path: ['1.5'], fallback: 0 } },
    new Map([[1.5, 1]]),
    [unread('["1.5"]')],
  ],
  ['an integer in a Map', { a: ['7', 'a'] }, new Map([[7, { a: 1, x: 1 }]]), [unread('[7].x')]],
  [
    'a list that lost',
    { a: { firstOf: ['a', 'b'], each: {} } },
    { a: [], b: {} },
    ['b is an object, not an array'],
  ],
  [
    'what fields refuses',
    { a: { path: 'a', fields: { b: 'b' } } },
    { a: 1 },
    ['a is a number, not an object'],
  ],
  [
    'what each refuses',
    { a: { path: 'a', each: {} } },
    { a: { b: 1 } },
    ['a is an object, not an array'],
  ],
  ...['r.404', 'r["404"]'].map((path) => [
    `what fields refuses under the key of ${path}`,
    { e: { path, fields: { d: 'd' } } },
    { r: { 404: 'x' } },
    [expect.stringMatching(/404.* is a string, not an object/)],
  ]),
  [
    'what each refuses in an item, whose index is written as a string',
    { e: { path: ['0'], each: {} } },
    [1],
    ['["0"] is a number, not an array'],
  ],
  ['a primitive root', { a: 'a' }, 1, ['the root is a number, not an object']],
])('%s', (_name, fields, data, problems) => expect(problemsOf(fields, data)).toEqual(problems));

test('a key of a Map that is no key is reported at the Map', () => {
  const map = new Map([
    [{ secret: 1 }, 1],
    [null, 1],
    [true, 1],
  ]);
  const read = selector({ a: { path: 'm.a', fallback: 0 } }, { strict: '' });
  expect(
    thrownBy(() => read({ m: map })).errors.map(({ path, message }) => [path, message]),
  ).toEqual(
    ['an object', 'null', 'a boolean'].map((kind) => [
      ['m'],
      `Cannot read m: m has a key that is ${kind}, which no field can read`,
    ]),
  );
});

describe('hints', () => {
  const smtp = { password: 'file.smtp.password', url: { path: 'file.smtp.url', fallback: '' } };

  test.each([
    [{ 'http.port': 1 }, '["http.port"]'],
    [{ 'http[0]': 1 }, '["http[0]"]'],
    [new Map([['http.prot', 1]]), '["http.prot"]'],
  ])('a key that is a path should be nested (%#)', (file, name) => {
    expect(problemsOf(PORT, { file }, 'file')).toEqual([
      `${unread(`file${name}`)} (it looks like a path: nest its keys)`,
    ]);
  });

  test('a key with a dot that leads nowhere gets none', () => {
    expect(problemsOf(PORT, { file: { 'a.b': 1 } }, 'file')).toEqual([unread('file["a.b"]')]);
  });

  test('point only toward the right spelling', () => {
    const data = { file: { smtp: { pasword: 1, ul: 1 } } };
    expect(problemsOf(smtp, data, 'file')).toEqual([
      'file.smtp has no key "password"',
      `${unread('file.smtp.pasword')} (did you mean "password"?)`,
      `${unread('file.smtp.ul')} (did you mean "url"?)`,
    ]);
    const { issues } = selector(smtp, { strict: '' })['~standard'].validate(data);
    expect(issues.slice(0, 2).map(({ message }) => message)).toEqual([
      '"password" is missing',
      '"pasword" is not a known key (did you mean "password"?)',
    ]);
  });

  test('a miss keeps its own where the misspelt key is not reported', () => {
    const data = { file: { smtp: { pasword: 1 } }, other: {} };
    const hinted = ['file.smtp has no key "password" (did you mean "pasword"?)'];
    const other = { path: 'other.a', fallback: 0 };
    expect(problemsOf({ ...smtp, other }, data, 'other')).toEqual(hinted);
    expect(problemsOf({ ...smtp, whole: 'file' }, data, 'file')).toEqual(hinted);
  });
});

test('the path may lead into a list, or below a whole value', () => {
  const rows = [
    { id: 1, x: 1 },
    { id: 1, y: 1 },
  ];
  expect(problemsOf({ a: { each: 'id' } }, rows, '[1]')).toEqual([unread('[1].y')]);
  expect(problemsOf({ a: 'a' }, { a: { b: { c: 1 } }, x: 1 }, 'a.b')).toEqual([]);
});

test('holds where it is the check of another selector', () => {
  const check = selector({ id: 'id' }, { strict: '' });
  expect(() => selector({ a: { each: { check } } })([{ id: 1, x: 1 }])).toThrow('invalid at [0].x');
});

test('does not run the getter of a value that a field takes', () => {
  const get = vi.fn(() => 1);
  selector({ a: 'a' }, { strict: '' })(Object.defineProperty({}, 'a', { get, enumerable: true }));
  expect(get).toHaveBeenCalledTimes(1);
});

test.each([
  ['keys', { a: { path: 'a', fallback: 0 } }, Object.fromEntries(Array(5000).fill(0).entries())],
  ['items', { a: { each: { fields: { id: 'id' } } } }, Array(5000).fill(0)],
])('counts each of many bad %s once, and keeps 1,000', (_name, fields, data) => {
  const { errors, message } = thrownBy(() => selector(fields, { strict: '' })(data));
  expect([errors.length, message.split('\n').at(-1)]).toEqual([1000, 'and 4980 more']);
});

test('nested firstOfs take no more work than the data has keys', () => {
  const nested = (levels) =>
    levels ? { firstOf: ['a', 'b'], fields: { n: nested(levels - 1) } } : 'a';
  const data = (levels) => (levels < 0 ? 1 : { a: data(levels - 1) });
  expect(problemsOf({ n: nested(60) }, data(60))).toEqual([]);
});

test.each([
  [{ strict: 'flie' }, 'No field reads flie, the path of the option strict'],
  [{ strict: 'file.http[0]' }, 'No field reads file.http[0], the path of the option strict'],
  [
    { strict: ['env', 'file'] },
    'No field reads env.file, the path of the option strict (an array is one path, not a list of paths)',
  ],
  [{ strict: 'file\u00a0' }, 'No field reads file\\u00a0, the path of the option strict'],
  [{ strict: true }, "Expected a path for the option strict, such as '' for all the data"],
  [{ strcit: 'file' }, 'Expected the option strict, not "strcit"'],
  ['file', 'Options must be an object'],
  [null, 'Options must be an object'],
])('the options %j are refused at once', (options, message) => {
  expect(thrownBy(() => selector(PORT, options))).toEqual(new TypeError(message));
});

test('strict: undefined is no option', () => {
  expect(selector(PORT, { strict: undefined })({ x: 1 })).toEqual({ port: 8080 });
});

test('reports exactly the first unread key of each path through the data', { tags: 'bulk' }, () => {
  const key = fc.constantFrom('a', 'b', 'c');
  const { tree } = fc.letrec((tie) => ({
    tree: fc.dictionary(key, fc.oneof({ maxDepth: 3 }, fc.constant(null), tie('tree'))),
  }));
  const paths = fc.array(fc.array(key, { minLength: 1, maxLength: 3 }), { maxLength: 4 });
  fc.assert(
    fc.property(tree, paths, (data, read) => {
      const isRead = (keys) =>
        keys.length === 0 ||
        read.some((path) => path.slice(0, keys.length).every((each, n) => each === keys[n]));
      const expected = [...pathsOf(data)]
        .filter(([keys]) => !isRead(keys) && isRead(keys.slice(0, -1)))
        .map(([keys]) => unread(keys.join('.')));
      const fields = { ...read.map((path) => ({ path, fallback: 0 })) };
      expect(problemsOf(fields, data).sort()).toEqual(expected.sort());
    }),
  );
});
