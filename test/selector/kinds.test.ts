import { runInNewContext } from 'node:vm';
import { selector } from 'surepath/compile';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/thrown.js';

const FIELDS = {
  port: { path: 'http.port', fallback: 80 },
  name: { path: 'http.name', fallback: 'app' },
};
const read = selector(FIELDS, { strict: '' });
const PROMISE = 'a promise, not an object (did you forget to await it?)';

test.each([
  [Promise.resolve({}), PROMISE],
  [runInNewContext('Promise.resolve({})'), PROMISE],
  [() => ({}), 'a function, not an object'],
  [async function named() {}, 'a function, not an object'],
  [new Date(), 'a Date, not an object'],
  [runInNewContext('new Date()'), 'a Date, not an object'],
  [/a/, 'a RegExp, not an object'],
  [new Set(['port']), 'a Set, not an object'],
  [new WeakMap(), 'a WeakMap, not an object'],
  [new WeakSet(), 'a WeakSet, not an object'],
  [
    Object.create({ [Symbol.toStringTag]: 'Temporal.Instant' }),
    'a Temporal.Instant, not an object',
  ],
  [new Response('{}'), 'a Response, not an object'],
  [new ArrayBuffer(1), 'an ArrayBuffer, not an object'],
  [Buffer.from('{}'), 'binary data, not an object'],
])('strict names a kind that holds no settings (%#)', (value, kind) => {
  const messagesOf = (data) => thrownBy(() => read(data)).errors.map(({ message }) => message);
  expect(messagesOf(value)).toEqual([`Cannot read the root: the root is ${kind}`]);
  expect(messagesOf({ http: value })).toEqual([`Cannot read http: http is ${kind}`]);
});

test('so it does below fields, and for each item', () => {
  const rows = selector({ all: { each: { fields: FIELDS } } }, { strict: '' });
  expect(() => rows([{}, new Date()])).toThrow('[1] is a Date, not an object');
});

class Settings {
  static get port() {
    return 1;
  }
  get port() {
    return 1;
  }
}

test.each([
  [Object.assign(() => {}, { port: 1 }), 1],
  [Settings, 1],
  [new Settings(), 1],
  [new URL('http://localhost:1'), '1'],
  [new (class {})(), 80],
  [Object.create(null), 80],
  [new Map(), 80],
  [new Error('no'), 80],
  [runInNewContext('new TypeError()'), 80],
  [Object.create(null, { [Symbol.toStringTag]: { value: 'Module' } }), 80],
])('what holds settings, or could, is read (%#)', (http, port) => {
  expect(read({ http }).port).toBe(port);
});

test('a function with settings is held to the fields', () => {
  expect(() => read({ http: Object.assign(() => {}, { prot: 1 }) })).toThrow('did you mean "port"');
});

test('a class whose statics the fields do not find is refused, and a copy of them is not', () => {
  class Defaults {}
  expect(() => read({ http: Defaults })).toThrow('a function, not an object');
  expect(read({ http: { ...Defaults } }).port).toBe(80);
});

test('a field may take such a value whole, or read what it has', () => {
  const [at, run] = [new Date(), function go() {}];
  const fields = { at: 'at', name: 'run.name', size: 'ids.size', bytes: 'blob.length' };
  const data = { at, run, ids: new Set(), blob: Buffer.from('ab') };
  expect(selector(fields, { strict: '' })(data)).toEqual({ at, name: 'go', size: 0, bytes: 2 });
});

test('without strict, a path just misses in such a value', () => {
  expect(selector(FIELDS)({ http: new Date() })).toEqual({ port: 80, name: 'app' });
});

test('a source that is absent passes strict, and a promise of one passes only without it', () => {
  const fields = { level: { path: 'file.level', fallback: 0 } };
  const [loose, strict] = [selector(fields), selector(fields, { strict: 'file' })];
  const file = Promise.resolve({ level: 1 });
  expect([strict({ file: undefined }), loose({ file })]).toEqual([{ level: 0 }, { level: 0 }]);
  expect(() => strict({ file })).toThrow(PROMISE);
});

test('the address of a file is not taken for its content', () => {
  const readFile = selector({ level: { path: 'file.level', fallback: 0 } }, { strict: '' });
  expect(() => readFile({ file: new URL('file:///config.json') })).toThrow('a URL, not an object');
});

test.each([{ port: 1 }, new Settings()])('a Proxy may throw on unknown keys (%#)', (target) => {
  const http = new Proxy(target, {
    get: (inner, key) => (key in inner ? inner[key] : expect.unreachable()),
  });
  expect(selector({ port: 'port' }, { strict: '' })(http)).toEqual({ port: 1 });
});
