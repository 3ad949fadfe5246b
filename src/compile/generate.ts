// The only module that generates code.
import { dataOnly, rethrowIfData, step } from '../resolver/step.js';

type Reader = (obj: unknown) => unknown;

/** Longer paths make functions too large for the engine to optimise. */
const MAX_KEYS = 32;

// Remembered, because a page reports every refused attempt as a CSP violation.
let isForbidden = false;

/**
 * `step`, with the read written out so that the engine can specialise it. `dataOnly` is skipped only
 * where it would change nothing: for data under an ordinary name in a plain object or an array.
 */
function stepSource(key: unknown, index: number): string {
  if (typeof key !== 'string' && !Number.isSafeInteger(key)) {
    return `value = step(value, keys[${index}]);`;
  }
  const literal = JSON.stringify(key);
  const isPlain =
    typeof key === 'string'
      ? 'Object.getPrototypeOf(value) === Object.prototype'
      : 'Array.isArray(value)';
  return `try {
      found = value[${literal}];
    } catch (error) {
      found = rethrowIfData(value, keys[${index}], error);
    }
    value = ${isPlain} && typeof found !== "function" && !(${literal} in Object.prototype)
      ? found
      : dataOnly(value, keys[${index}], found);`;
}

/** A reader for these keys, or `undefined` where code cannot be generated. */
export function generateReader(
  keys: readonly unknown[],
  fallback: readonly unknown[],
): Reader | undefined {
  if (isForbidden || keys.length > MAX_KEYS) return undefined;
  const steps = keys.map(
    (key, index) =>
      `if (value === undefined || value === null) return fallback;
      ${stepSource(key, index)}`,
  );
  const source = `"use strict";
    return (value) => {
      let found;
      ${steps.join('\n')}
      return value${fallback.length > 0 ? ' ?? fallback' : ''};
    };`;
  try {
    const scope = { step, dataOnly, rethrowIfData, keys, fallback: fallback[0] };
    return new Function(...Object.keys(scope), source)(...Object.values(scope));
  } catch {
    isForbidden = true;
    return undefined;
  }
}
