export function isKey(key: unknown): key is PropertyKey {
  return typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol';
}

/**
 * The integer that prints as this text, or else the text itself. So `'7'` gives `7`, but `'007'` stays as it
 * is.
 */
export function integerOrText(text: string): string | number {
  return Number.isInteger(+text) && String(+text) === text ? +text : text;
}

/** What an unquoted key means: a number if it is a non-negative safe integer. */
export function toKey(text: string): string | number {
  const first = text.charAt(0);
  return first >= '0' && first <= '9' && +text < 2 ** 53 ? integerOrText(text) : text;
}

/**
 * A form in which keys can be compared. `404` and `'404'` name the same property, so they have the same
 * spelling.
 */
export function spellingOf(key: PropertyKey): string | symbol {
  return typeof key === 'number' ? `${key}` : key;
}

/** The key as a number if it spells an array's index: `0` for `'0'`. Any other key stays as it is. */
export function indexOrKey(key: PropertyKey): PropertyKey {
  return typeof key === 'string' ? toKey(key) : key;
}

export function isIndex(key: PropertyKey): boolean {
  return typeof indexOrKey(key) === 'number';
}
