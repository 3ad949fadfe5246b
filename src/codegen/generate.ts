// The only module that turns text into code. It also has the step rule as text.
import { dataOnly, rethrowIfData, step } from '../resolver/step.js';

type Reader = (obj: unknown) => unknown;

/** Longer paths make functions too large for the engine to optimise. */
const MAX_KEYS = 32;

// Remembered, because a page reports every refused attempt as a CSP violation.
let isForbidden = false;

/** Runs `source` with the step rule and `values` in scope. Gives `undefined` where that is forbidden. */
export function generate<Made>(source: string, values: object): Made | undefined {
  if (isForbidden) return undefined;
  const scope = { step, dataOnly, rethrowIfData, ...values };
  try {
    return new Function(...Object.keys(scope), `"use strict"; ${source}`)(...Object.values(scope));
  } catch (error) {
    // A full stack says nothing about later calls. Firefox names that error `InternalError`.
    const name = (error as Partial<Error> | undefined)?.name;
    isForbidden = name !== 'RangeError' && name !== 'InternalError';
    return undefined;
  }
}

/** A name or an index as an escaped literal. No other key has one. */
export function literalOf(key: unknown): string | undefined {
  return typeof key === 'string' || Number.isSafeInteger(key) ? JSON.stringify(key) : undefined;
}

/** The test that a value is the usual home of such a key: a plain object for a name, an array for an index. */
export function isPlainSource(value: string, key: unknown): string {
  return typeof key === 'string'
    ? `Object.getPrototypeOf(${value}) === Object.prototype`
    : `Array.isArray(${value})`;
}

/**
 * `found = step(value, key)`, with the read written out so that the engine can specialise it. `dataOnly` is
 * skipped only where it would change nothing: for data under an ordinary key of a value that `isPlain`.
 */
export function stepSource(found: string, value: string, key: string, isPlain: string): string {
  return `try { ${found} = ${value}[${key}]; }
    catch (error) { ${found} = rethrowIfData(${value}, ${key}, error); }
    if (!(${isPlain}) || typeof ${found} === "function" || ${key} in Object.prototype)
      ${found} = dataOnly(${value}, ${key}, ${found});`;
}

/** A reader for these keys, or `undefined` where code cannot be generated. */
export function generateReader(
  keys: readonly unknown[],
  fallback: readonly unknown[],
): Reader | undefined {
  if (keys.length > MAX_KEYS) return undefined;
  const steps = keys.map((key, index) => {
    const literal = literalOf(key);
    const read = literal
      ? stepSource('found', 'value', literal, isPlainSource('value', key))
      : `found = step(value, keys[${index}]);`;
    return `if (value === undefined || value === null) return fallback;
      ${read}
      value = found;`;
  });
  const source = `return (value) => {
      let found;
      ${steps.join('\n')}
      return value${fallback.length > 0 ? ' ?? fallback' : ''};
    };`;
  return generate(source, { keys, fallback: fallback[0] });
}
