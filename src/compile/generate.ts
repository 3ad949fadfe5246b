// The only module that generates code.
import { step } from '../resolver/step.js';

type Reader = (obj: unknown) => unknown;

/** Longer paths make functions too large for the engine to optimise. */
const MAX_KEYS = 32;

// Remembered, because a page reports every refused attempt as a CSP violation.
let isForbidden = false;

/** Reads a key of an ordinary object directly, and hands every other case to the resolver. */
function stepSource(key: unknown, index: number): string {
  const careful = `step(value, keys[${index}])`;
  if (typeof key !== 'string' && !Number.isSafeInteger(key)) return careful;
  const literal = JSON.stringify(key);
  // `in` makes the engine check the value's shape, after which the other tests cost nothing.
  const isOrdinary =
    typeof key === 'string'
      ? `(${literal} in value, value instanceof Object && !(value instanceof Map) && !Array.isArray(value))`
      : 'Array.isArray(value)';
  return `typeof value === "object" && !(${literal} in Object.prototype) && ${isOrdinary}
    ? value[${literal}]
    : ${careful}`;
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
      value = ${stepSource(key, index)};`,
  );
  const source = `"use strict";
    return (value) => {
      ${steps.join('\n')}
      return value${fallback.length > 0 ? ' ?? fallback' : ''};
    };`;
  try {
    return new Function('step', 'keys', 'fallback', source)(step, keys, fallback[0]);
  } catch {
    isForbidden = true;
    return undefined;
  }
}
