// `compile` falls back to the resolver in silence, so only here does a broken generator show.
import { expect, test } from 'vitest';
import { generateReader } from '../../src/codegen/generate.js';
import { node } from '../support/project.js';

test('generates a reader for up to 32 keys', () => {
  const data = {};
  data.next = data;
  expect(generateReader(Array(32).fill('next'), [])(data)).toBe(data);
  expect(generateReader(Array(33).fill('next'), [])).toBeUndefined();
});

test('a reader takes the fallback only if there is one', () => {
  expect(generateReader(['a'], [])({ a: null })).toBeNull();
  expect(generateReader(['a'], [7])({ a: null })).toBe(7);
});

test('writes names and indexes out as literals, each with its own shortcut, and no other key', () => {
  const sourceFor = (key) => String(generateReader([key], []));
  expect(sourceFor('a"')).toMatch(/value\["a\\""\].*getPrototypeOf/s);
  expect(sourceFor(7)).toMatch(/value\[7\].*isArray/s);
  for (const key of [1.5, Symbol.iterator]) expect(sourceFor(key)).not.toContain('value[');
});

test('a name on Object.prototype is a miss, even if it holds no function', () => {
  const read = generateReader(['__proto__'], []);
  expect([read({}), read(JSON.parse('{ "__proto__": 1 }'))]).toEqual([undefined, 1]);
});

/** Whether a fresh process still generates code after it has run this. */
function generatesAfter(script) {
  const start = "import { compile, selector } from 'surepath/compile';";
  const end = `console.log(String(compile('port')).includes('["port"]'));`;
  return JSON.parse(node(['--input-type=module', '-e', `${start} ${script} ${end}`]));
}

test.each(["compile('a')", "selector({ a: 'a' })"])(
  '%s on a full stack leaves later calls fast',
  (make) => {
    // The first call loads the code. Then each level tries on the way back, and some have too little room.
    const script = `let made = 0;
    ${make};
    function descend() {
      try { descend() } catch {}
      if (made < 500) { ${make}; made++ }
    }
    descend();`;
    expect(generatesAfter(script)).toBe(true);
  },
);

test.each([
  ['EvalError', false],
  ['TypeError', false],
  ['RangeError', true],
  ['InternalError', true],
])('after a %s, generating code is tried again: %s', (name, isTried) => {
  const script = `const real = Function;
    globalThis.Function = function () { throw Object.assign(new Error(), { name: '${name}' }) };
    compile('a');
    globalThis.Function = real;`;
  expect(generatesAfter(script)).toBe(isTried);
});
