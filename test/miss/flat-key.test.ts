import { getOrThrow, lookup, parsePath, select } from 'surepath';
import { selector } from 'surepath/compile';
import { expect, test } from 'vitest';
import { builderAt } from '../support/forms.js';

const hintFor = (key) => ` (did you mean ["${key}"]?)`;

test('a key with dots is suggested in the form that finds it', () => {
  const data = { 'host.name': 'x' };
  expect(() => getOrThrow(data, 'host.name')).toThrow(
    'Cannot read host.name: the root has no key "host" (did you mean ["host.name"]?)',
  );
  expect(getOrThrow(data, '["host.name"]')).toBe('x');
});

test.each([
  [{ tags: { 'host.name': 1 } }, 'tags.host.name', 'host.name'],
  [{ 'host.cpu': { count: 1 } }, 'host.cpu.count', 'host.cpu'],
  [{ 'a.b': 1, 'a.b.c': 1 }, 'a.b.c', 'a.b.c'],
  [{ error: 'Error', 'error.gone': 1 }, 'error.gone', 'error.gone'],
  [{ in: { host: {}, 'host.name': 1 } }, 'in.host.name', 'host.name'],
  [{ host: null, 'host.name': 1 }, 'host.name', 'host.name'],
  [{ 'rows.0.id': 1 }, 'rows.0.id', 'rows.0.id'],
  [{ 'rows[0].id': 1 }, 'rows[0].id', 'rows[0].id'],
  [new URLSearchParams('page.size=1'), 'page.size', 'page.size'],
])('in every form (%#)', (data, path, key) => {
  const { message } = lookup(data, path);
  expect(message).toContain(hintFor(key));
  expect(builderAt(data, parsePath(path)).$lookup().message).toBe(message);
  expect(() => select(data, { a: path })).toThrow(message);
  expect(selector({ a: path })['~standard'].validate(data).issues[0].message).toContain(
    hintFor(key),
  );
});

test('a key of up to twelve parts is suggested', () => {
  const messageFor = (parts) => {
    const key = Array(parts).fill('k').join('.');
    return lookup({ [key]: 1 }, key).message;
  };
  expect(messageFor(12)).toContain(hintFor('k.k.k.k.k.k.k.k.k.k.k.k'));
  expect(messageFor(13)).not.toContain('did you mean');
});

test('not one that leads elsewhere, that a field reads, or that strict reports', () => {
  const data = { 'host.name': 1 };
  const without = /^(?!.*did you mean)/s;
  expect(lookup(data, 'host.id').message).toMatch(without);
  expect(() => select(data, { a: 'host.name', b: ['host.name'] })).toThrow(without);
  expect(() => selector({ a: 'host.name' }, { strict: '' })(data)).toThrow(without);
});

test('the search reads no value, and a Map may throw on it', () => {
  const guarded = Object.defineProperty({}, 'a.b', { get: expect.unreachable });
  expect(lookup(guarded, 'a.b').message).toContain(hintFor('a.b'));
  class ById extends Map {
    has(id) {
      return super.has(BigInt(id));
    }
  }
  expect(lookup(new ById(), '7.name').message).toBe(
    'Cannot read [7].name: the root has no key "7"',
  );
});
