// For each sort of object that the types tell apart: a real instance, read in every form, gives the
// value that its type promises.
import { formatPath } from 'surepath';
import { test } from 'vitest';
import { expectToHold } from '../support/examples.js';

const SET_UP = `
  import { createDraft, enableMapSet } from 'immer';
  import * as Immutable from 'immutable';
  import { observable } from 'mobx';
  import { get, getAll, getOrThrow, has, lookup, safe, select } from 'surepath';
  import { compile } from 'surepath/compile';
  import { reactive, ref } from 'vue';
  enableMapSet();
  const state = () => ({ users: new Map([['u', 1]]), tags: new Set(['a']), list: [7] });
  class Base { static meta = { table: 't' }; #secret = 1; id = 2; get secret() { return this.#secret; } }
  class Derived extends Base {}
  const found = <V>(result: { ok: true; value: V } | { ok: false }) => (result.ok ? result.value : null);`;

const STORES = ['state()', 'observable(state())', 'reactive(state())', 'createDraft(state())'];

/** The data, the keys, the value and its type where it is present. */
const READS = [
  ...STORES.flatMap((store) => [
    [store, ['users', 'u'], '1', 'number'],
    [store, ['tags', 'size'], '1', 'number'],
    [store, ['list', 0], '7', 'number'],
    [store, ['list', 'length'], '1', 'number'],
  ]),
  ["new URL('file:///x?page=2')", ['searchParams', 'page'], "'2'", 'string'],
  ["new URL('file:///x?size=L')", ['searchParams', 'size'], "'L'", 'string'],
  ["observable.map({ size: 'L' })", ['size'], "'L'", 'string'],
  ["Immutable.Map({ size: 'L' })", ['size'], "'L'", 'string'],
  ["Immutable.OrderedMap([[1, 'a']])", [1], "'a'", 'string'],
  ["Immutable.Seq({ size: 'L' })", ['size'], "'L'", 'string'],
  ["Immutable.List(['a'])", ['size'], '1', 'number'],
  ["Immutable.Set(['a'])", ['size'], '1', 'number'],
  ["Immutable.Record({ name: 'a' })()", ['name'], "'a'", 'string'],
  ['reactive({ count: ref(1) })', ['count'], '1', 'number'],
  ['ref({ count: 1 })', ['value', 'count'], '1', 'number'],
  ['Derived', ['meta', 'table'], "'t'", 'string'],
  ['Derived', ['name'], "'Derived'", 'string'],
  ['new Derived()', ['secret'], '1', 'number'],
  ['new Float64Array([1.5])', [0], '1.5', 'number'],
  ['new Float64Array(2)', ['length'], '2', 'number'],
  ["new Error('text')", ['message'], "'text'", 'string'],
  ['/a/g', ['flags'], "'g'", 'string'],
  ["String('ab')", [1], "'b'", 'string'],
];

/** The data, a path with a wildcard, the matches and their type. */
const WILDCARDS = [
  ...STORES.flatMap((store) => [
    [store, 'users.*', '[1]', 'number[]'],
    [store, 'tags[*]', "['a']", 'string[]'],
    [store, 'list[*]', '[7]', 'number[]'],
  ]),
  ["new URLSearchParams('a=1&a=2')", '*', "['1', '2']", 'string[]'],
  ['Immutable.Map({ a: 1 })', '*', '[1]', 'number[]'],
  ['Immutable.Set([1])', '*', '[1]', 'number[]'],
  ['Immutable.List([{ id: 1 }])', '*.id', '[1]', 'number[]'],
  ['new Float64Array(2)', '*', '[0, 0]', 'number[]'],
  ['new BigInt64Array(1)', '*', '[0n]', 'bigint[]'],
  ['new Derived()', '*', '[2]', 'number[]'],
];

function inEveryForm([data, keys, value, type]) {
  const [tuple, text] = [keys, formatPath(keys)].map((path) => JSON.stringify(path));
  const reads = [
    `get(${data}, ${tuple}, null)`,
    `get(${data}, ${text}, null)`,
    `safe(${data}).$at(${tuple.slice(1, -1)}).$or(null)`,
    `compile(${text}, null)(${data})`,
    `found(lookup(${data}, ${text}))`,
    `select(${data}, { a: { path: ${text}, fallback: null } }).a`,
  ];
  return [
    ...reads.map((read) => `${read}; // => ${value}, of type ${type} | null`),
    `getOrThrow(${data}, ${text}); // => ${value}, of type ${type}`,
    `getAll(${data}, ${text}); // => [${value}], of type ${type}[]`,
    `has(${data}, ${text}); // => true`,
  ];
}

// Newer libraries ask more of a `ReadonlyMap`, and must not change the answers.
test.each(['es2022', 'esnext'])('values have their types with the library %s', (lib) => {
  const matches = WILDCARDS.map(
    ([data, path, values, type]) => `getAll(${data}, '${path}'); // => ${values}, of type ${type}`,
  );
  expectToHold([SET_UP, ...READS.flatMap(inEveryForm), ...matches].join('\n'), {
    lib: [lib, 'dom'],
  });
});
