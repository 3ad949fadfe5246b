// [name, data, keys, what a read without a fallback gives, whether the path exists]
// Free of Node's modules, since other runtimes load it too.
import { Registry } from './registry.js';

const symbol = Symbol('tag');
const fn = Object.assign(function named() {}, { version: 2 });
const root = { n: 1 };
const holey = [1, 2, 3];
delete holey[1];

class Account {
  static meta = { table: 'accounts' };
  static get kind() {
    // biome-ignore lint/complexity/noThisInStatic: the receiver is under test
    return this === Account ? 'Account' : 'Admin';
  }
  get label() {
    return 'main';
  }
  get unset() {
    return undefined;
  }
  close() {}
}
class Admin extends Account {}
class Template extends Function {
  get label() {
    return 'x';
  }
  get unset() {
    return undefined;
  }
  render() {}
  toString() {}
}
// `new Template()` would generate code, which some of the runtimes forbid.
const inheriting = (prototype) => Object.setPrototypeOf(() => {}, prototype);
const template = inheriting(Template.prototype);
/** Has every key, as a client of tRPC does. */
const remote = (target = () => {}) =>
  new Proxy(target, { get: (_, key) => (key === 'count' ? 7 : remote()) });
class Stack extends Array {
  get top() {
    return 'top';
  }
  peek() {}
}
class Counter extends Map {
  owner = 'ada';
  get first() {
    throw new Error('is empty');
  }
  get(key) {
    if (!this.has(key)) throw new Error('would have inserted a default');
    return super.get(key);
  }
}
class Caseless extends Map {
  has(key) {
    return super.has(key.toLowerCase());
  }
}
class Rounding extends Map {
  has(key) {
    return super.has(Number(key.toFixed()));
  }
}
const explode = () => {
  throw new Error('must not be called');
};
const plainLikeMap = Object.fromEntries([
  ['size', 3],
  ...['get', 'has', 'forEach', 'keys', 'values', 'entries', Symbol.iterator].map((name) => [
    name,
    () => explode(),
  ]),
]);
/** An instance with a `size` of 3 and the members of a Map, but for those given. */
const almostMap = (changes) =>
  Object.assign(Object.create(Account.prototype), plainLikeMap, changes);
const mapOf = (...entries) => new Map(entries);

const hit = (name, data, keys, value) => [name, data, keys, value, true];
const miss = (name, data, keys) => [name, data, keys, undefined, false];

export const CASES = [
  hit('nested', { a: { b: [{ c: 5 }] } }, ['a', 'b', 0, 'c'], 5),
  hit('null at the end', { db: { port: null } }, ['db', 'port'], null),
  hit('undefined at the end', { k: undefined }, ['k'], undefined),
  miss('null on the way', { db: null }, ['db', 'port']),
  miss('undefined on the way', { db: undefined }, ['db', 'port']),
  miss('a number on the way', { db: 0 }, ['db', 'port']),
  miss('a number as the root', 7, ['db', 'port']),
  miss('null as the root', null, ['db']),
  miss('undefined as the root', undefined, ['db']),
  miss('an absent key', { a: {} }, ['a', 'b', 'c']),
  ...[0, -0, '', false, NaN, 0n].map((n) => hit(`the falsy ${typeof n} ${n}`, { n }, ['n'], n)),
  hit('the empty path', root, [], root),
  hit('the empty path of null', null, [], null),

  hit('a dotted key', { hosts: { 'eu.west': 1 } }, ['hosts', 'eu.west'], 1),
  hit(
    'nested beside flat',
    { user: { role: 'guest' }, 'user.role': 'x' },
    ['user', 'role'],
    'guest',
  ),
  miss('flat alone', { 'user.role': 'admin' }, ['user', 'role']),
  hit('the empty key', { '': { '': 1 } }, ['', ''], 1),
  hit('4k', { z: { '4k': 1, 4: 2 } }, ['z', '4k'], 1),
  hit('007', { z: { '007': 1, 7: 2 } }, ['z', '007'], 1),
  hit('an unsafe integer', { '9007199254740993': 1 }, ['9007199254740993'], 1),
  hit('a fraction', { 1.5: 'x' }, [1.5], 'x'),
  hit('minus zero', ['x'], [-0], 'x'),
  hit('an index as text', ['x'], ['0'], 'x'),
  hit('a symbol', { m: { [symbol]: 1 } }, ['m', symbol], 1),
  hit('a reserved name', { filter: { $or: 1, toJSON: 2 } }, ['filter', '$or'], 1),
  ...['$ref', '$schema', 'name', 'length', 'value', 'prototype'].map((key) =>
    hit(`the data key ${key}`, { [key]: 1 }, [key], 1),
  ),
  miss('an array hole', { q: holey }, ['q', 1]),
  miss('-1', ['last'], [-1]),
  hit('-1 as a key', { '-1': 'x' }, [-1], 'x'),

  miss('a string method', { owner: 'sam' }, ['owner', 'link']),
  miss('a number method', { n: 1 }, ['n', 'toFixed']),
  miss('an array method', [], ['values']),
  miss('an array iterator', [], [Symbol.iterator]),
  miss('a method of an array subclass', new Stack(), ['peek']),
  hit('a getter of an array subclass', new Stack(), ['top'], 'top'),
  hit('an own function of an array', Object.assign([], { map: fn }), ['map'], fn),
  hit('a function in an array', [fn], [0], fn),
  hit('the length of a string', { owner: 'sam' }, ['owner', 'length'], 3),
  hit('an index of a string', 'sam', [1], 'a'),
  hit('the length of an array', [1, 2], ['length'], 2),
  ...Object.getOwnPropertyNames(Object.prototype).flatMap((key) => [
    miss(`inherited ${key}`, { labels: {} }, ['labels', key]),
    miss(`${key} of a string`, 'sam', [key]),
    miss(`${key} of a parent`, Object.create(JSON.parse(`{"${key}": 1}`)), [key]),
    hit(`own ${key}`, JSON.parse(`{"${key}": "Acme"}`), [key], 'Acme'),
  ]),
  miss('the constructor of an instance', new Account(), ['constructor']),
  miss('call of a function', { fn }, ['fn', 'call']),
  miss('caller of a function', { fn }, ['fn', 'caller']),
  hit('an inherited static', Admin, ['meta', 'table'], 'accounts'),
  hit('an inherited static getter', Admin, ['kind'], 'Admin'),
  hit('a static of a built-in class', Stack, ['isArray'], Array.isArray),
  miss('an absent static', Admin, ['nope']),
  ...[Admin, async () => {}, function* () {}, async function* () {}, fn.bind(null)].flatMap(
    (each, index) =>
      [
        'constructor',
        '__proto__',
        'apply',
        'toString',
        'caller',
        'arguments',
        Symbol.hasInstance,
        Symbol.toStringTag,
      ].map((key) => miss(`${String(key)} of function ${index}`, each, [key])),
  ),
  miss(
    'the prototype of a generator prototype',
    Object.setPrototypeOf(
      () => {},
      Object.getPrototypeOf(function* () {}),
    ),
    ['prototype'],
  ),
  hit(
    'a static from a function with no prototype',
    Object.setPrototypeOf(
      () => {},
      Object.setPrototypeOf(
        Object.assign(() => {}, { n: 1 }),
        null,
      ),
    ),
    ['n'],
    1,
  ),
  hit('a getter of a subclass of Function', template, ['label'], 'x'),
  hit('a getter of a subclass of Function that gives undefined', template, ['unset'], undefined),
  hit('a method of a subclass of Function', template, ['render'], Template.prototype.render),
  hit(
    'the toString of a subclass of Function',
    template,
    ['toString'],
    Template.prototype.toString,
  ),
  miss('an absent key of a subclass of Function', template, ['nope']),
  hit('data that a function inherits', inheriting({ n: 1 }), ['n'], 1),
  hit(
    'data that a function inherits from a bare object',
    inheriting({ __proto__: null, n: 1 }),
    ['n'],
    1,
  ),
  hit(
    'a static from a function that inherits only from Object.prototype',
    inheriting(Object.assign(inheriting(Object.prototype), { n: 1 })),
    ['n'],
    1,
  ),
  hit(
    'a method of a built-in prototype that a function was given',
    inheriting(Array.prototype),
    ['push'],
    Array.prototype.push,
  ),
  hit('a Proxy around a function', { api: remote() }, ['api', 'user', 'count'], 7),
  ...[template, inheriting({}), remote(), remote(inheriting(null))].flatMap((each, index) =>
    ['constructor', '__proto__', 'call', 'caller', 'valueOf', Symbol.hasInstance].map((key) =>
      miss(`${String(key)} of function ${index} with data`, each, [key]),
    ),
  ),
  hit('an own key of a function', { fn }, ['fn', 'version'], 2),

  hit('a class getter', new Account(), ['label'], 'main'),
  hit('a class getter that gives undefined', new Account(), ['unset'], undefined),
  hit('a class method', new Account(), ['close'], Account.prototype.close),
  hit('a getter of URL', { u: new URL('file:///x') }, ['u', 'pathname'], '/x'),
  hit('inherited data', Object.create({ port: 80 }), ['port'], 80),
  hit('no prototype', Object.assign(Object.create(null), { a: 1 }), ['a'], 1),

  hit('a Map entry', { env: mapOf(['mode', 'dev']) }, ['env', 'mode'], 'dev'),
  hit('a Map entry of undefined', mapOf(['k', undefined]), ['k'], undefined),
  hit('a Map entry named size', mapOf(['size', 'XL']), ['size'], 'XL'),
  hit('a Map entry named constructor', mapOf(['constructor', 1]), ['constructor'], 1),
  hit('a Map entry under a symbol', mapOf([symbol, 1]), [symbol], 1),
  miss('a Map entry under the text of a symbol', mapOf(['Symbol(tag)', 1]), [symbol]),
  miss('the size of a Map', mapOf(['a', 1]), ['size']),
  miss('a method of a Map', mapOf(), ['get']),
  miss('a property of a Map', new Counter(), ['owner']),
  hit('42 for "42"', mapOf(['42', 'x']), [42], 'x'),
  hit('"42" for 42', mapOf([42, 'x']), ['42'], 'x'),
  hit('"-7" for -7', mapOf([-7, 'x']), ['-7'], 'x'),
  hit('the exact spelling first', mapOf(['42', 'text'], [42, 'number']), [42], 'number'),
  hit('2024 in a Map that takes only text', new Caseless([['2024', 'x']]), [2024], 'x'),
  miss('an absent 2024 in a Map that takes only text', new Caseless(), ['2024']),
  hit('"7" in a Map that takes only numbers', new Rounding([[7, 'x']]), ['7'], 'x'),
  miss('an absent 7 in a Map that takes only numbers', new Rounding(), [7]),
  miss('"042" for 42', mapOf([42, 'x']), ['042']),
  miss('"" for 0', mapOf([0, 'x']), ['']),
  miss('"1.5" for 1.5', mapOf([1.5, 'x']), ['1.5']),
  miss('a get method elsewhere', { get: explode, has: explode }, ['a']),
  miss('a Map tag elsewhere', { [Symbol.toStringTag]: 'Map', get: explode, has: explode }, ['a']),
  miss('a getter of a Map that throws', new Counter(), ['first']),
  hit('an entry of URLSearchParams', new URL('file:///x?page=2'), ['searchParams', 'page'], '2'),
  miss('an absent entry of URLSearchParams', new URLSearchParams('a=1'), ['size']),
  miss('a symbol in URLSearchParams', new URLSearchParams('a=1'), [symbol]),
  hit('an entry of a Map-like', new Registry([['size', 'L']]), ['size'], 'L'),
  hit('an entry named as a field of a Map-like', new Registry([['table', 1]]), ['table'], 1),
  hit('"42" for 42 in a Map-like', new Registry([[42, 'x']]), ['42'], 'x'),
  miss('a field of a Map-like', new Registry([]), ['table']),
  miss('a method of a Map-like', new Registry([]), ['get']),
  hit('the size of a plain object like a Map', plainLikeMap, ['size'], 3),
  miss('an entry of a plain object like a Map', plainLikeMap, ['a']),
  ...['get', 'has', 'forEach', 'keys', 'values', 'entries'].map((name) =>
    hit(
      `the size of an instance like a Map but for ${name}`,
      almostMap({ [name]: 1 }),
      ['size'],
      3,
    ),
  ),
  hit(
    'the size of a list with a get method',
    almostMap({ values: explode, [Symbol.iterator]: explode }),
    ['size'],
    3,
  ),
  hit(
    'an entry of a Map that iterates over its values',
    Object.assign(mapOf(['a', 1]), { [Symbol.iterator]: Map.prototype.values }),
    ['a'],
    1,
  ),
  hit(
    "the size of another realm's plain object like a Map",
    Object.assign(Object.create(Object.create(null)), plainLikeMap),
    ['size'],
    3,
  ),
  hit(
    'the size of a function like a Map',
    Object.assign(() => {}, plainLikeMap),
    ['size'],
    3,
  ),
  hit('the size of a Set', new Set([7]), ['size'], 1),
  miss('a member of a Set', new Set(['a']), ['a']),
  hit('a get method as data', { get: explode }, ['get'], explode),

  miss('an object as a key', { a: 1 }, [{ toString: explode, valueOf: explode }]),
  miss('an array as a key', { a: 1 }, [['a']]),
  ...[null, undefined, true, 1n].map((key) => miss(`${key} as a key`, { [`${key}`]: 1 }, [key])),
  miss('an object as a key of a Map', mapOf([root, 1]), [root]),
];
