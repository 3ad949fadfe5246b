// What a value inherits from the language, as opposed to its data.

export function hasOwn(value: NonNullable<unknown>, key: PropertyKey): boolean {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: older browsers lack `Object.hasOwn`
  return Object.prototype.hasOwnProperty.call(value, key);
}

/** For a question that the caller did not ask, since a Proxy or a Map may throw on a key that it does not know. */
export function unlessItThrows<Result>(ask: () => Result): Result | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}

/** The own enumerable keys that `Object.keys` leaves out. */
export function listedSymbols(value: object): symbol[] {
  return Object.getOwnPropertySymbols(value).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(value, key),
  );
}

/** Whether a function has the key itself, or from a class that it extends. */
function isStatic(start: object, key: PropertyKey): boolean {
  let holder = start;
  while (!hasOwn(holder, key)) {
    holder = Object.getPrototypeOf(holder);
    if (typeof holder !== 'function' || isFunctionPrototype(holder)) return false;
  }
  return true;
}

/** In any realm, it is the one function whose prototype ends the chain. */
function isFunctionPrototype(holder: object): boolean {
  const above: object | null = Object.getPrototypeOf(holder);
  return above !== null && Object.getPrototypeOf(above) === null;
}

/** Whether `found`, which was read from `value[key]`, is no data. */
export function isMachinery(
  value: NonNullable<unknown>,
  key: PropertyKey,
  found?: unknown,
): boolean {
  if (typeof value === 'function') return !isStatic(value, key);
  const mayBeMethod =
    typeof found === 'function' && (typeof value !== 'object' || Array.isArray(value));
  // Asked every time, since names can be added. `Reflect.has` is faster than `in` when keys vary.
  return (mayBeMethod || Reflect.has(Object.prototype, key)) && !hasOwn(value, key);
}
