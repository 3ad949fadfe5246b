// Kinds of function, and the keys to read from them. cases.ts crosses them with the operations.
import { runInNewContext, runInThisContext } from 'node:vm';

/** As source, so that each realm can make its own. `email` is the data of those that have any. */
const KINDS = `(() => {
  const data = () => ({
    get email() { return 'a@b.c'; },
    get unset() { return undefined; },
    get broken() { throw new URIError('own'); },
  });
  const withData = (target) => Object.defineProperties(target, Object.getOwnPropertyDescriptors(data()));
  class Template extends Function {}
  withData(Template.prototype);
  const Base = withData(class {});
  const anyKey = () => new Proxy(() => {}, { get: (_, key) => (key === 'email' ? 'a@b.c' : String(key)) });
  return {
    'an arrow function': () => {},
    'a sloppy function': function () {},
    'an async function': async () => {},
    'a generator': function* () {},
    'an async generator': async function* () {},
    'a bound function': function () {}.bind(null),
    'a function with keys': withData(() => {}),
    'a class with statics': Base,
    'a class that inherits statics': class extends Base {},
    'a class that extends Function': Template,
    'a function in a Proxy that changes nothing': new Proxy(withData(() => {}), {}),
    'a function that inherits from a generator': Object.setPrototypeOf(() => {}, Object.getPrototypeOf(function* () {})),
    'inherited data: an instance of a subclass of Function': new Template(),
    'inherited data: a function with a plain prototype': Object.setPrototypeOf(() => {}, data()),
    'inherited data: a function with a bare prototype': Object.setPrototypeOf(() => {}, withData(Object.create(null))),
    'inherited data: a function in a Proxy': new Proxy(() => {}, { get: (inner, key) => (key in inner ? inner : data())[key] }),
    'any key: a function in a Proxy': anyKey(),
    'any key: a function with no prototype in a Proxy': Object.setPrototypeOf(anyKey(), null),
  };
})()`;

const EXTENDED = 'Function.prototype.added = 1; Object.prototype.polluted = 1;';

export const FUNCTIONS = Object.fromEntries([
  ...Object.entries(runInThisContext(KINDS)),
  ...Object.entries(runInNewContext(EXTENDED + KINDS)).map(([name, value]) => [
    `${name}, of another realm`,
    value,
  ]),
]);

export const FUNCTION_KEYS = [
  ...['email', 'unset', 'broken', 'none', 'name', 'length', 'added', 'polluted'],
  ...['call', 'bind', 'caller', 'arguments', 'toString', 'hasOwnProperty'],
  ...['constructor', '__proto__', 'prototype', Symbol.hasInstance, Symbol.toStringTag],
];
