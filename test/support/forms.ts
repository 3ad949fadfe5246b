// Every way to read a path. Free of Node's modules, since other runtimes load it too.
import { formatPath, get, getAll, getIf, getOrThrow, lookup, PathError, safe } from 'surepath';
import { compile } from 'surepath/compile';

const RESERVED = '$or $get $orThrow $lookup $orElse $at $map $as then toJSON'.split(' ');
const isSpellable = (key) => typeof key === 'string' || typeof key === 'number';

export function builderAt(obj, keys) {
  return keys.reduce(
    (builder, key) =>
      isSpellable(key) && !RESERVED.includes(key) ? builder[key] : builder.$at(key),
    safe(obj),
  );
}

const finish = (builder, fallback) => (fallback.length ? builder.$or(...fallback) : builder.$get());

/** Forms that take an optional fallback, and tell `null` from `undefined` without one. */
export const FORMS = {
  tuple: (obj, keys, ...fallback) => get(obj, keys, ...fallback),
  string: (obj, keys, ...fallback) =>
    get(obj, keys.every(isSpellable) ? formatPath(keys) : keys, ...fallback),
  builder: (obj, keys, ...fallback) => finish(builderAt(obj, keys), fallback),
  compiled: (obj, keys, ...fallback) => compile(keys, ...fallback)(obj),
};

/** Forms that give `undefined` for every miss. */
export const PRESENT_FORMS = {
  lookup: (obj, keys) => lookup(obj, keys).value,
  getIf: (obj, keys) => getIf(obj, keys, () => true),
  getAll: (obj, keys) => getAll(obj, keys)[0],
  getOrThrow(obj, keys) {
    try {
      return getOrThrow(obj, keys);
    } catch (error) {
      if (error instanceof PathError) return undefined;
      throw error;
    }
  },
};
