import { outputIfAccepted, throwNotACheck, validatorOf } from '../check/check.js';
import type { Checked, InferredCheck } from '../check/check.types.js';
import { resolve } from '../resolver/resolve.js';
import type { Get } from '../result/get.types.js';
import type { AnyFallback } from '../result/present.types.js';
import { keysOf, type Path } from '../syntax/path.js';
import type { ValidPath } from '../typo/valid-path.types.js';

/**
 * A check for a `Value`, such as `z.string()`. It has a name of its own because the compile error shows that
 * name, when a fallback stands where the check belongs.
 */
type SchemaOrTypeGuard<Value, Output, Argument> = Argument | InferredCheck<Value, Output, Argument>;

/** `AnyFallback` that keeps numbers literal too, so that `{ version: 1 }` still fits `{ version: 1 | 2 }`. */
type LiteralFallback = AnyFallback | 0 | LiteralFallback[] | { [key: string]: LiteralFallback };

/**
 * Helps the compiler to type a fallback. `Value` gives completions, and the parameters of a function. The second
 * member keeps literals inside another generic call, as in `useState(getIf(…, { mode: 'dark' }))`. There the
 * compiler takes `Fallback` to be `unknown` while it reads the argument, and disregards its constraint.
 */
type FallbackContext<Fallback, Value> = NonNullable<
  Value | (unknown extends Fallback ? LiteralFallback : never)
>;

/**
 * What a fallback adds to the type `Value`: `Beyond<'dark' | null, string>` is `null`. The test is for `any`,
 * which adds nothing, as in `get`. It does not use `IsAny`, since a user's declaration file could not name that.
 */
type Beyond<Fallback, Value> = 0 extends 1 & Fallback ? never : Exclude<Fallback, Value>;

// The results are spelt with `& {}`, as `??` would type them, and not with `Present` and `Or`. Those two do not
// fit a return type such as `Settings[Key]` in generic code.

/**
 * Reads the value at a path, and gives it if the check accepts it. The check is a schema or a type guard, and
 * gives the result its type. If the value is missing or refused, the result is `undefined`.
 *
 * @example
 * const isNumber = (value: unknown): value is number => typeof value === 'number';
 * getIf(JSON.parse('{"total":3}'), 'total', isNumber); // => 3, of type number | undefined
 */
export function getIf<
  T,
  const P extends Path,
  Output,
  Argument extends InferredCheck<NonNullable<Get<T, P>>, Output, Argument> = never,
>(
  obj: T,
  path: ValidPath<T, P>,
  check: SchemaOrTypeGuard<NonNullable<Get<T, P>>, Output, Argument>,
): (Checked<Output, Argument, Output> & {}) | undefined;
/**
 * Reads the value at a path, and gives it if the check accepts it. If the value is missing or refused, it gives
 * the fallback. So it hides bad data: where that would do harm, use `lookup` or `getOrThrow`.
 *
 * @example
 * const isText = (value: unknown): value is string => typeof value === 'string';
 * getIf(JSON.parse('{"message":[]}'), 'message', isText, 'Failed'); // => 'Failed', of type string
 */
export function getIf<
  T,
  const P extends Path,
  Output,
  Fallback extends LiteralFallback = never,
  Argument extends InferredCheck<NonNullable<Get<T, P>>, Output, Argument> = never,
>(
  obj: T,
  path: ValidPath<T, P>,
  check: SchemaOrTypeGuard<NonNullable<Get<T, P>>, Output, Argument>,
  fallback: Fallback | NoInfer<FallbackContext<Fallback, Checked<Output, Argument, Output>>>,
):
  | (Checked<Output, Argument, Output> & {})
  | Beyond<Fallback, Checked<Output, Argument, Output> & {}>;
// With a default value, `fallback` does not count in the function's `length`, as for `get`.
export function getIf(
  obj: unknown,
  path: unknown,
  check: unknown,
  fallback: unknown = undefined,
): unknown {
  const validator = validatorOf(check) ?? throwNotACheck('after the path');
  const keys = keysOf(path);
  return outputIfAccepted(validator, resolve(obj, keys), keys) ?? fallback;
}
