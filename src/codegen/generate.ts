// The only module that turns text into code. A function whose name ends in `Source` gives code, as text.
import { dataOnly, rethrowIfData, step } from '../resolver/step.js';

type Reader = (obj: unknown) => unknown;

/** Longer paths make functions too large for the engine to optimise. */
const MAX_KEYS = 32;

// After one refusal we stop trying, since a Content Security Policy reports every attempt as a violation.
let isForbidden = false;

/**
 * Runs `source` with the step rule and `values` in scope, and gives what it returns. Gives `undefined` if it
 * cannot run.
 */
export function generate<Made>(source: string, values: object): Made | undefined {
  if (isForbidden) return undefined;
  const scope = { step, dataOnly, rethrowIfData, ...values };
  try {
    return new Function(...Object.keys(scope), `"use strict"; ${source}`)(...Object.values(scope));
  } catch (error) {
    // A stack overflow does not mean that code is forbidden. It is a `RangeError`, or in Firefox an
    // `InternalError`.
    const name = (error as Partial<Error> | undefined)?.name;
    isForbidden = name !== 'RangeError' && name !== 'InternalError';
    return undefined;
  }
}

/**
 * A string or a safe integer as an escaped literal. Any other key gives `undefined`, and must be passed as a
 * value.
 */
export function literalOf(key: unknown): string | undefined {
  return typeof key === 'string' || Number.isSafeInteger(key) ? JSON.stringify(key) : undefined;
}

/**
 * Code that tests for the common case: a plain object if the key is a string, or an array if it is a number.
 */
export function plainTestSource(value: string, key: unknown): string {
  return typeof key === 'string'
    ? `Object.getPrototypeOf(${value}) === Object.prototype`
    : `Array.isArray(${value})`;
}

/**
 * Code that does `found = step(value, key)`. It mirrors resolver/step.ts. The property read is written out,
 * so that the engine can optimise it for this one key. `dataOnly` is skipped where it would change nothing:
 * the value passes `plainTest`, the result is not a function, and `Object.prototype` has no such key.
 */
export function stepSource(found: string, value: string, key: string, plainTest: string): string {
  return `try { ${found} = ${value}[${key}]; }
    catch (error) { ${found} = rethrowIfData(${value}, ${key}, error); }
    if (!(${plainTest}) || typeof ${found} === "function" || ${key} in Object.prototype)
      ${found} = dataOnly(${value}, ${key}, ${found});`;
}

/**
 * The function that `compile` gives, or `undefined` if none can be generated. `fallback` has one item, or is
 * empty.
 */
export function generateReader(
  keys: readonly unknown[],
  fallback: readonly unknown[],
): Reader | undefined {
  if (keys.length > MAX_KEYS) return undefined;
  const steps = keys.map((key, index) => {
    const literal = literalOf(key);
    const read = literal
      ? stepSource('found', 'value', literal, plainTestSource('value', key))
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
