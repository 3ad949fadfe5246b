// Stores that watch their reads, and other objects that are more than data.
import { runInNewContext } from 'node:vm';
import * as Immutable from 'immutable';
import * as mobx from 'mobx';
import { get, getAll, getOrThrow, has, lookup, safe } from 'surepath';
import { proxyMap, proxySet } from 'valtio/vanilla/utils';
import { describe, expect, test, vi } from 'vitest';
import { computed, reactive, ref } from 'vue';
import { FORMS, PRESENT_FORMS } from '../support/forms.js';
import { node } from '../support/project.js';

const WATCHERS = {
  Vue(data, read) {
    const state = reactive(data);
    const result = computed(() => read(state));
    return [state, () => result.value];
  },
  MobX(data, read) {
    const state = mobx.observable(data);
    const result = mobx.computed(() => read(state), { keepAlive: true });
    return [state, () => result.get()];
  },
};
mobx.configure({ enforceActions: 'never' });

describe.each(Object.entries({ ...FORMS, ...PRESENT_FORMS }))('%s', (_form, read) => {
  describe.each(Object.entries(WATCHERS))('in a computed value of %s', (library, watch) => {
    // MobX takes an inherited name to be there already, even for a plain read.
    const keys = library === 'Vue' ? ['make', 'constructor', 'valueOf'] : ['make'];

    test.each(keys)('follows the key %s when it is added', (key) => {
      const [state, current] = watch({ car: {} }, (data) => read(data, ['car', key]));
      expect(current()).toBeUndefined();
      state.car[key] = 'Acme';
      expect(current()).toBe('Acme');
    });

    test('follows an entry when it is added', () => {
      const [state, current] = watch({ users: new Map() }, (data) => read(data, ['users', 'u']));
      expect(current()).toBeUndefined();
      state.users.set('u', 1);
      expect(current()).toBe(1);
    });
  });

  test("shows none of a Map-like's own fields", () => {
    for (const map of [mobx.observable.map({ a: 1 }), Immutable.Map({ a: 1 })]) {
      for (const field of Object.keys(map)) expect(read(map, [field]), field).toBeUndefined();
    }
  });

  test('asks a Proxy for nothing but the keys of the path', () => {
    class Settings {
      port = 80;
    }
    for (const target of [{ port: 80 }, new Settings()]) {
      const strict = new Proxy(target, {
        get: (_target, key) => (key === 'port' ? 80 : expect.unreachable(String(key))),
        has: () => expect.unreachable('in'),
      });
      expect(read(strict, ['port'])).toBe(80);
    }
  });

  test("reads a class's statics in another realm, and nothing of its Function.prototype", () => {
    const Derived = runInNewContext(
      'Function.prototype.added = 1; (class extends class { static a = 1 } {})',
    );
    expect(read(Derived, ['a'])).toBe(1);
    for (const key of ['added', 'call', 'constructor'])
      expect(read(Derived, [key])).toBeUndefined();
  });

  test('leaves Headers and FormData as they are', () => {
    expect(read(new Headers({ etag: 'x' }), ['etag'])).toBeUndefined();
    const form = new FormData();
    form.set('name', 'text');
    expect(read(form, ['name'])).toBeUndefined();
  });
});

test('* means each member of a Set, of any realm', () => {
  expect(getAll(runInNewContext('new Set([7, null])'), '*')).toEqual([7]);
});

test('a miss in a Map-like names the near entry', () => {
  expect(lookup(new URLSearchParams('page=2'), 'pgae').message).toContain('did you mean "page"?');
});

test('the reading functions take two arguments, for helpers that count them', () => {
  expect([get, getAll, getOrThrow, has, lookup].map((read) => read.length)).toEqual([
    2, 2, 2, 2, 2,
  ]);
});

test('builders take new keys after SES has hardened one', () => {
  const script = `import 'ses';
    lockdown();
    const { safe } = await import('surepath');
    const first = harden(safe({ a: { b: 1 } }).a);
    console.log(JSON.stringify([first.b.$get(), safe({ fresh: 2 }).fresh.$get()]));`;
  expect(node(['--input-type=module', '-e', script])).toBe('[1,2]\n');
});

test('a builder must be ended before Vue stores it', () => {
  expect(() => ref(safe({}))).toThrow(RangeError);
});

test("an error of a Map's has reaches the caller, unless another spelling is taken", () => {
  const broken = Object.assign(new Map(), { has: () => JSON.parse('{') });
  for (const key of ['a', 7, '7']) expect(() => get(broken, [key])).toThrow(SyntaxError);
});

test("has calls a Map's get", () => {
  const map = Object.assign(new Map([['a', 1]]), { get: vi.fn() });
  has(map, 'a');
  expect(map.get.mock.calls).toEqual([['a']]);
});

test("Valtio's collections are plain objects, which $map steps into", () => {
  const state = { users: proxyMap([['u', 1]]), tags: proxySet(['a']) };
  expect(get(state, 'users.u')).toBeUndefined();
  expect(getAll(state, 'tags.*')).not.toEqual(['a']);
  expect(
    safe(state)
      .users.$map((users) => users.get('u'))
      .$get(),
  ).toBe(1);
});
