// Lets a builder have every key. Making a Proxy for each step would be slow, so all builders share one Proxy,
// at the end of their prototype chain. The first use of a key reaches that Proxy, which adds a getter for the
// key to the builders' prototype. Later uses find the getter, and never reach the Proxy.

// Keys can come from outside, so there is a limit on the getters. Further keys go through the Proxy each
// time.
const MAX_GETTERS = 500;
const MAX_GETTER_NAME = 64;

function throwReadOnly(): never {
  throw new TypeError('A builder is read-only');
}

/**
 * Gives `prototype` a getter for every string key that it does not define itself. Every assignment then
 * throws.
 */
export function stepOnAnyKey(prototype: object, getterFor: (name: string) => () => unknown): void {
  // A setter throws in sloppy mode too, where a read-only property would fail silently.
  // `Reflect.defineProperty` does not throw if the prototype is frozen, as it is under SES (Hardened
  // JavaScript).
  const define = (name: PropertyKey, get: () => unknown): unknown =>
    Reflect.defineProperty(prototype, name, { get, set: throwReadOnly });

  // `constructor` must be a step like any other key, and `then` must not be one, or `await` would call it.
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
    // `in` is true for every name. Otherwise it would be true only for those that have a getter already.
    has: (_target, name) => typeof name === 'string',
    set: throwReadOnly,
  };
  Object.setPrototypeOf(prototype, new Proxy({}, firstUse));
}
