export function isKey(key: unknown): key is PropertyKey {
  return typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';
}

/** The integer that a text spells in the canonical way, or else the text: 7 for '7', but '007'. */
export function toInteger(text: string): string | number {
  return Number.isInteger(+text) && String(+text) === text ? +text : text;
}

/** What an unquoted key means: a number if it is a non-negative safe integer. */
export function toKey(text: string): string | number {
  const first = text.charAt(0);
  return first >= '0' && first <= '9' && +text < 2 ** 53 ? toInteger(text) : text;
}

/** Two keys are the same if this gives the same for both, as it does for `404` and `'404'`. */
export function spellingOf(key: PropertyKey): string | symbol {
  return typeof key === 'number' ? `${key}` : key;
}
