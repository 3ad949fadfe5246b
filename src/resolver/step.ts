// The step rule. Its type-level twin is in step.types.ts.

/** Maps from another realm fail `instanceof`, so those are known by their tag. */
export function isMap(value: unknown): value is ReadonlyMap<unknown, unknown> {
  return value instanceof Object
    ? value instanceof Map
    : (value as Set<unknown>)[Symbol.toStringTag] === 'Map';
}

export function isKey(key: unknown): key is PropertyKey {
  return typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';
}

/** 42 for '42' and '42' for 42. Any other key has one spelling. */
function respell(key: PropertyKey): PropertyKey {
  const text = String(key);
  if (!Number.isInteger(+text) || String(+text) !== text) return key;
  return key === text ? +text : text;
}

/**
 * Reads one key of a value that is not nullish, and gives `refused` where the rule finds no data.
 * A property that is simply not there reads as `undefined`: telling the two apart costs a second
 * search, which is left to callers that need it.
 */
export function step(value: NonNullable<unknown>, key: unknown, refused?: symbol): unknown {
  if (!isKey(key)) return refused;
  if (isMap(value)) {
    const entry = value.has(key) ? key : respell(key);
    return value.has(entry) ? value.get(entry) : refused;
  }
  // Checked before the read, because `caller` and `arguments` throw.
  if (typeof value === 'function' && !Object.hasOwn(value, key)) return refused;

  const found = (value as Record<PropertyKey, unknown>)[key];
  const mustBeOwn =
    found !== undefined &&
    (key in Object.prototype ||
      (typeof found === 'function' && (typeof value !== 'object' || Array.isArray(value))));
  return mustBeOwn && !Object.hasOwn(value, key) ? refused : found;
}
