// Questions about any JavaScript value. They know nothing of paths.

/** Whether the value can have keys of its own. A function can. */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' ? value !== null : typeof value === 'function';
}

/** Counts the prototypes, so that an object from another realm, such as an iframe, is plain too. */
export function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function hasOwn(value: NonNullable<unknown>, key: PropertyKey): boolean {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: older browsers lack `Object.hasOwn`
  return Object.prototype.hasOwnProperty.call(value, key);
}

/** The own enumerable keys that `Object.keys` leaves out. */
export function enumerableSymbols(value: object): symbol[] {
  return Object.getOwnPropertySymbols(value).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(value, key),
  );
}
