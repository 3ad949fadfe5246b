// A Proxy for each step is slow. So builders are plain objects with one Proxy at the end of their
// prototype chain, and the first use of a key installs a getter that later uses find before it.

// Keys can come from outside, so the getters must not pile up.
const MAX_GETTERS = 500;
const MAX_GETTER_NAME = 64;

function refuseAssignment(): never {
  throw new TypeError('A builder is read-only');
}

/** Makes every string key that `prototype` does not define a getter, and every assignment throw. */
export function stepOnAnyKey(prototype: object, getterFor: (name: string) => () => unknown): void {
  // A setter throws in sloppy mode too, where a read-only property would fail silently.
  // Unlike `Object`'s, this does not throw once SES has frozen the prototype.
  const define = (name: PropertyKey, get: () => unknown): unknown =>
    Reflect.defineProperty(prototype, name, { get, set: refuseAssignment });

  Reflect.deleteProperty(prototype, 'constructor');
  for (const name of [...Reflect.ownKeys(prototype), 'then']) {
    const member: unknown = Reflect.get(prototype, name);
    define(name, () => member);
  }

  let getters = 0;
  const firstUse: ProxyHandler<object> = {
    get(_target, name, builder): unknown {
      if (typeof name === 'symbol') return undefined;
      const getter = getterFor(name);
      if (getters < MAX_GETTERS && name.length <= MAX_GETTER_NAME) {
        getters++;
        define(name, getter);
      }
      return getter.call(builder);
    },
    // Otherwise `in` would tell which keys have been used before.
    has: (_target, name) => typeof name === 'string',
    set: refuseAssignment,
  };
  Object.setPrototypeOf(prototype, new Proxy({}, firstUse));
}
