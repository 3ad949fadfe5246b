// Messages name keys and kinds but never a value, since configs hold secrets.
import { formatPath, quote } from '../path/format.js';
import { toKey } from '../path/parse.js';
import { nearKey } from './near-key.js';

const MAX_KEY_LENGTH = 64;
const MAX_KEYS = 12;

function shorten<Key extends PropertyKey>(key: Key): Key | string {
  const isLong = typeof key === 'string' && key.length > MAX_KEY_LENGTH;
  return isLong ? `${key.slice(0, MAX_KEY_LENGTH)}…` : key;
}

/** A path short enough for a message. */
export function pathName(keys: readonly PropertyKey[]): string {
  const half = MAX_KEYS / 2;
  const shown = keys.length > MAX_KEYS ? [...keys.slice(0, half), '…', ...keys.slice(-half)] : keys;
  return formatPath(shown.map(shorten)) || 'the root';
}

/** Why a value lacks a key, such as `has 2 items`. */
export function whyAbsent(container: unknown, key: PropertyKey): string {
  if (Object(container) !== container) return `is a ${typeof container}`;
  const index = typeof key === 'string' ? toKey(key) : key;
  if (Array.isArray(container) && typeof index === 'number') {
    const { length } = container;
    if (index < 0 || index >= length) return `has ${length} item${length === 1 ? '' : 's'}`;
  }
  const near = nearKey(container as object, key);
  const name = typeof key === 'string' ? quote(shorten(key)) : formatPath([key]);
  return `has no key ${name}${near === undefined ? '' : ` (did you mean ${quote(near)}?)`}`;
}

export function message(path: PropertyKey[], at: PropertyKey[], cause: string): string {
  return `Cannot read ${pathName(path)}: ${pathName(at)} ${cause}`;
}
