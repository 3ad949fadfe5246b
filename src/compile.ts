import { generateReader } from './codegen/generate.js';
// Through the entry point, so that a user's own declarations can name these types.
import type { Get, Path, ValidPath } from './index.js';
import { resolve } from './resolver/resolve.js';
import type { AnyFallback, Or } from './result/present.types.js';
import { keysOf } from './syntax/path.js';
import type { UnlessConstraintMisses } from './workarounds/generic.types.js';

export { lazy } from './selector/lazy.js';
export { selector } from './selector/selector.js';
export type { Selector } from './selector/selector.types.js';
export { selectorFor } from './selector/selector-for.js';

// If a user exports `compile('db.port')`, the compiler writes its type into their declaration file, where it
// can name only our public types. Two things make that work:
// - The two aliases below are not exported, so the compiler writes out their contents and not their names.
// - The signatures have a type parameter `Same`, which is always `P`. While it is unresolved, the compiler
//   keeps the names `Get` and `ValidPath`. With `P` in its place, it would expand them into private types.
type InGenericCode<Value, T> = UnlessConstraintMisses<Value, T>;

/**
 * `T` if it has the path, and otherwise a type that no data fits: `ErrorIfNoSuchPathIn<{ a: 1 }, 'b'>` is
 * `{ 'has no path': 'b' }`. In generic code, the error shows only the name of this type.
 *
 * The real test is `P extends ValidPath<T, P>`. But in generic code, the compiler would decide that this test
 * passes whatever the path, and let a typo through. So the tuples add a second test, which it cannot decide
 * until `T` is known. The argument must then fit both branches, and `InGenericCode` fits only a right path.
 *
 * Once `T` is known, the second test always passes, since `0` fits both `0` and `number`. The `1` is never
 * reached. `never` needs its own case, since `T extends unknown` would give `never` for it. Keep this test
 * inline: the compiler sees through it if it is an alias.
 */
type ErrorIfNoSuchPathIn<T, P> = [P, 0] extends [
  ValidPath<T, P>,
  [T] extends [never] ? number : T extends unknown ? 0 : 1,
]
  ? T
  : { 'has no path': P } | InGenericCode<Get<T, P>, T>;

/**
 * Makes a fast function that reads one path, as `get` does. Make it once, and call it many times.
 *
 * @example
 * [{ user: { id: 1 } }, { user: null }].map(compile('user.id')); // => [1, undefined]
 */
export function compile<const P extends Path>(
  path: ValidPath<unknown, P>,
): <T, Same extends P = P>(obj: ErrorIfNoSuchPathIn<T, Same>) => Get<T, Same>;
/**
 * Makes a fast function that reads one path. It gives the fallback if the value is missing, `null` or
 * `undefined`.
 *
 * @example
 * [{ user: { id: 1 } }, { user: null }].map(compile('user.id', 0)); // => [1, 0]
 */
export function compile<const P extends Path, Fallback extends AnyFallback>(
  path: ValidPath<unknown, P>,
  fallback: Fallback,
): <T, Same extends P = P>(obj: ErrorIfNoSuchPathIn<T, Same>) => Or<Get<T, Same>, Fallback>;
export function compile(path: unknown, ...fallback: unknown[]): (obj: unknown) => unknown {
  const keys = [...keysOf(path)];
  const read = generateReader(keys, fallback);
  if (read) return read;
  if (fallback.length === 0) return (obj) => resolve(obj, keys);
  return (obj) => resolve(obj, keys) ?? fallback[0];
}
