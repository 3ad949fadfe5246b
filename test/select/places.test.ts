import { select } from 'surepath';
import { expect, test } from 'vitest';
import { thrownBy } from '../support/thrown.js';

const hintOf = (data, fields) =>
  /mean "(\w+)"/.exec(thrownBy(() => select(data, fields)).message)?.[1];
const env = { DB_PORTS: 'h' };

test.each([
  [env, { h: 'DB_PORTS', p: 'DB_PORT' }],
  [env, { p: 'DB_PORT', h: { firstOf: ['DB_PORTS.length', 'x'] } }],
  [{ env }, { p: 'env.DB_PORT', h: { path: 'env', fields: { h: 'DB_PORTS' } } }],
  [[env], { p: '[0].DB_PORT', h: { each: 'DB_PORTS' } }],
  [[env], { p: { each: 'DB_PORT' }, h: ['0', 'DB_PORTS'] }],
])('no key that another field reads is suggested (%#)', (data, fields) => {
  expect(hintOf(data, { p: fields.p })).toBe('DB_PORTS');
  expect(hintOf(data, fields)).toBeUndefined();
});

test('a key that is read only elsewhere is suggested, and so is the next best', () => {
  expect(hintOf({ a: env, b: env }, { h: 'a.DB_PORTS', p: 'b.DB_PORT' })).toBe('DB_PORTS');
  expect(hintOf({ Port: 1, prot: 1 }, { a: 'Port', b: 'port' })).toBe('prot');
});
