/** Every path through JSON data, with its value. Array indexes are numbers. */
export function* pathsOf(value, keys = []) {
  yield [keys, value];
  if (typeof value !== 'object' || value === null) return;
  for (const [key, child] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    yield* pathsOf(child, [...keys, key]);
  }
}
