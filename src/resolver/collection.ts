// Maps and Sets, and classes that work like them. The mirrors in the types are in shape.types.ts.

import { hasOwn } from '../helpers/objects.js';
import { integerOrText } from '../syntax/key.js';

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
  // The first test reads no key of the value itself, since a Proxy may throw on a key that it does not know.
  return (
    (Symbol.iterator in prototype || hasOwn(value, Symbol.iterator)) &&
    // This rules out a plain object from another realm, whose prototype is that realm's `Object.prototype`.
    Object.getPrototypeOf(prototype) !== null &&
    METHODS.every((name) => typeof (value as AnyMap)[name] === 'function') &&
    // In older browsers, `URLSearchParams` has no `size`.
    ('size' in value || isSearchParams(value))
  );
}

/**
 * A collection with `get` that iterates over entries. A list of Immutable.js has `get` too, but iterates over
 * its values.
 */
export function isMap(value: NonNullable<unknown>): value is AnyMap {
  return (
    isCollection(value) &&
    typeof value.get === 'function' &&
    (value instanceof Map || (value as AnyMap)[Symbol.iterator] !== (value as AnyMap).values)
  );
}

/**
 * The value of a Map's entry, or `absent`. An integer key is tried both as a number and as a string.
 * `has` is called before `get`, since the `get` of a subclass may insert a default.
 */
export function entryIn(map: AnyMap, key: PropertyKey, absent: unknown): unknown {
  // `URLSearchParams` throws if it is given a symbol.
  if (typeof key === 'symbol' && isSearchParams(map)) return absent;
  const text = String(key);
  const integer = integerOrText(text);
  let failures = 0;
  const spellings = integer === text ? [key] : [key, key === text ? integer : text];
  for (const spelling of spellings) {
    try {
      if (!map.has(spelling)) continue;
    } catch (error) {
      // A subclass may throw on strings, or on numbers. The error is passed on only if it threw on every
      // spelling.
      if (++failures === spellings.length) throw error;
      continue;
    }
    return map.get(spelling);
  }
  return absent;
}
