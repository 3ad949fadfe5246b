// Maps and Sets, and classes that work like them. The type-level twins are in shape.types.ts.
import { toInteger } from '../syntax/key.js';
import { hasOwn } from './machinery.js';

type AnyMap = ReadonlyMap<unknown, unknown>;

const METHODS = ['has', 'forEach', 'keys', 'values', 'entries'] as const;

/** A class instance with what `ReadonlyMap` and `ReadonlySet` share. A plain object never is one. */
export function isCollection(value: NonNullable<unknown>): value is AnyMap {
  if (typeof value !== 'object' || Array.isArray(value)) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype !== Object.prototype && prototype !== null && hasMembers(value, prototype);
}

function isSearchParams(value: object): boolean {
  return (value as Set<unknown>)[Symbol.toStringTag] === 'URLSearchParams';
}

function hasMembers(value: object, prototype: object): boolean {
  // The prototype is asked first, since a Proxy may throw on a key that it does not know.
  return (
    (Symbol.iterator in prototype || hasOwn(value, Symbol.iterator)) &&
    // Not a plain object from another realm.
    Object.getPrototypeOf(prototype) !== null &&
    METHODS.every((name) => typeof (value as AnyMap)[name] === 'function') &&
    // In older browsers, `URLSearchParams` has no `size`.
    ('size' in value || isSearchParams(value))
  );
}

/** A collection with `get`. Lists and sets may have one too, but they iterate over bare values. */
export function isMap(value: NonNullable<unknown>): value is AnyMap {
  return (
    isCollection(value) &&
    typeof value.get === 'function' &&
    (value instanceof Map || (value as AnyMap)[Symbol.iterator] !== (value as AnyMap).values)
  );
}

/** An integer key finds either spelling. `has` comes first, since a subclass's `get` may insert. */
export function entry(map: AnyMap, key: PropertyKey, absent: unknown): unknown {
  // It would throw on a symbol.
  if (typeof key === 'symbol' && isSearchParams(map)) return absent;
  const text = String(key);
  const integer = toInteger(text);
  let failures = 0;
  const spellings = integer === text ? [key] : [key, key === text ? integer : text];
  for (const spelling of spellings) {
    try {
      if (!map.has(spelling)) continue;
    } catch (error) {
      // A subclass may take only text or only numbers. If it takes neither, the error is its own.
      if (++failures === spellings.length) throw error;
      continue;
    }
    return map.get(spelling);
  }
  return absent;
}
