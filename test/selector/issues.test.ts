// The size of a failure.
import { formatError, lookup } from 'surepath';
import { selector } from 'surepath/compile';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { refusingWith } from '../support/refusing.js';

const issuesOf = (fields, data) => selector(fields)['~standard'].validate(data).issues;

test('there are 1,000 issues and a count, however many one check gives', { tags: 'bulk' }, () => {
  const fields = { first: 'none', all: { path: '', check: z.array(z.string()) }, last: 'gone' };
  expect(issuesOf(fields, Array(100_000).fill(0)).slice(999)).toEqual([
    { message: 'Invalid input: expected string, received number', path: [998] },
    { message: 'And 99002 more problems', path: [] },
  ]);
});

test('an issue is left out only if its message and all its keys are those of another', () => {
  const paths = [['a', 'b'], ['c', 'b'], ['a.b'], [1], ['1'], [Symbol('s')], [Symbol('s')]];
  const distinct = [...paths.map((path) => ({ message: '', path })), { message: '!', path: [1] }];
  const field = { path: '', check: refusingWith(...distinct, ...distinct) };
  expect(issuesOf({ field, again: field }, { a: {}, c: {} })).toEqual(distinct);
});

test('long paths that differ only in the middle are all listed, and each once', () => {
  const around = Array(40).fill('in');
  const data = {};
  Object.assign(data, { in: data, a: data, b: data, c: data });
  const distinct = [...'abc'].map((key) => ({ message: '', path: [...around, key, ...around] }));
  const field = { path: '', check: refusingWith(...distinct, ...distinct) };
  expect(issuesOf({ field }, data)).toEqual(distinct);
});

test('a check that refuses with no usable issue gets one of ours', () => {
  const messagesOf = (...issues) =>
    issuesOf({ a: { path: 'a', check: refusingWith(...issues) } }, { a: 1 }).map(
      ({ message }) => message,
    );
  expect(messagesOf()).toEqual(['"a" is invalid']);
  // As from `[isShort && { message: 'short' }, isOdd && { message: 'odd' }]`.
  expect(messagesOf(false, { message: 'odd' })).toEqual(['"a" is invalid', 'odd']);
});

test("a wrapper may add issues with any kind of path to a selector's own", () => {
  const validate = (value) => {
    const issues = issuesOf({ id: 'id' }, value);
    issues.push({ message: 'added' }, { message: 'added', path: [{ key: 'b' }, null, 'c'] });
    return { issues };
  };
  const issues = issuesOf({ a: { path: 'a', check: { '~standard': { validate } } } }, { a: {} });
  expect(issues.map(({ path }) => path)).toEqual([['a', 'id'], ['a'], ['a', 'b']]);
});

test('formatError shortens a long key, and keeps every key of a long path', () => {
  const textOf = (path) => formatError(lookup({}, '', refusingWith({ message: 'no', path })));
  expect(textOf(['k'.repeat(1e6)])).toBe(`Cannot read ${'k'.repeat(64)}…: no`);
  expect(textOf(Array(99).fill('k'))).toBe(`Cannot read ${'k.'.repeat(98)}k: no`);
});
