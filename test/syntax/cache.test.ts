import { expect, test } from 'vitest';
import { cached } from '../../src/syntax/cache.js';
import { node } from '../support/project.js';

function counted() {
  const parsed = [];
  const parse = cached((text) => {
    parsed.push(text);
    return [text];
  });
  const parsesOf = (text) => {
    parsed.length = 0;
    expect([parse(text), parse(text)]).toEqual([[text], [text]]);
    return parsed.length;
  };
  const flood = (from, to) => {
    for (let n = from; n < to; n++) parse(`jobs.j${n}.state`);
  };
  return { parsesOf, flood };
}

test.each(['a.b', '', '0', '__proto__', 'constructor'])('%j is parsed once', (text) => {
  expect(counted().parsesOf(text)).toBe(1);
});

test('10,000 paths of a message catalogue fit', { tags: 'bulk' }, () => {
  const { parsesOf } = counted();
  const paths = Array.from({ length: 10_000 }, (_, n) => `checkout.payment.errors.text${n}`);
  paths.forEach(parsesOf);
  expect(parsesOf(paths.at(-1))).toBe(0);
});

test('a full cache keeps what it has, and later starts over', { tags: 'bulk' }, () => {
  const { parsesOf, flood } = counted();
  parsesOf('early');
  flood(0, 20_000);
  expect([parsesOf('early'), parsesOf('late')]).toEqual([0, 2]);

  let flooded = 20_000;
  while (parsesOf('early') === 0 && flooded < 1e6) {
    flood(flooded, flooded + 1000);
    flooded += 1000;
  }
  expect(flooded).toBeLessThan(1e6);
  expect([parsesOf('early'), parsesOf('late')]).toEqual([0, 1]);
});

function retainedBy(flood) {
  const script = `
    import { get, safe } from 'surepath';
    import { compile } from 'surepath/compile';
    import lodashGet from 'surepath/lodash';
    const inUse = () => (gc(), gc(), process.memoryUsage().heapUsed);
    const before = inUse();
    ${flood};
    console.log(String(inUse() - before));`;
  return Number(node(['--expose-gc', '--input-type=module', '-e', script]));
}

test.each([
  ['500,000 distinct paths', 'for (let n = 0; n < 5e5; n++) get({}, "jobs.j" + n + ".state")'],
  ['paths of one short key', 'for (let n = 0; n < 1e5; n++) get({}, "k" + n.toString(36))'],
  ['long paths of short keys', 'for (let n = 0; n < 200; n++) get({}, n + ".ab".repeat(19_990))'],
  ['500,000 lodash paths', 'for (let n = 0; n < 5e5; n++) lodashGet({}, "jobs.j" + n + ".state")'],
  ['long builder keys', 'for (let n = 0; n < 500; n++) safe({})[n + "k".repeat(1e5)]'],
  [
    'paths cut from large texts',
    'for (let n = 0; n < 50; n++) get({}, (n + ".a_key_that_is_not_short".repeat(4e4)).slice(0, 45))',
  ],
  [
    'reads of large data',
    `const read = compile("a.b");
    (() => {
      const data = { a: { b: Array(1e6).fill(0.5) } };
      get(data, "a.b"), safe(data).a.b.$get(), lodashGet(data, "a.b"), read(data);
    })()`,
  ],
])('under 5 MB is retained after %s', { tags: 'bulk' }, (_name, flood) => {
  expect(retainedBy(flood)).toBeLessThan(5e6);
});

test('300,000 builder keys retain under 2 MB more than they do on a plain object', {
  tags: 'bulk',
}, () => {
  // Node 26 itself retains memory for each distinct key that is read.
  const on = (target) => retainedBy(`for (let n = 0; n < 3e5; n++) ${target}["key" + n]`);
  expect(on('safe({})') - on('({})')).toBeLessThan(2e6);
});
