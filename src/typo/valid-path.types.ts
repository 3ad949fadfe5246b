import type { ResolvePath } from '../resolver/resolve.js';
import type { IsDotted, Malformed } from '../syntax/parse.types.js';
import type { KeysOf } from '../syntax/path.js';
import type { Advice } from './advice.types.js';
import type { GenericKeys, GenericPath, UnlessKnownKeysMiss } from './generic-path.types.js';
import type { AreFew } from './shortlist.types.js';
import type { FirstTypo } from './typo.types.js';

/**
 * The type for a path parameter of your own function. It accepts `P` if that is a path of `T`.
 * A typo is then a compile error, and the editor completes the keys.
 *
 * @example
 * const config = { db: { port: 5432 } };
 * const setting = <const P extends Path>(path: ValidPath<typeof config, P>) => get(config, path);
 * setting('db.port'); // => 5432
 */
export type ValidPath<T, P> = [P] extends [unknown]
  ? PathOrAdvice<T, P, never> | GenericPath<P> | GenericKeys<P>
  : // This branch is never the result. It is here so that the compiler can infer `P` from it, as `const`.
    P;

/** `ValidPath` where `*` means each child: `ValidWildcardPath<{ a: 1 }[], '*.a'>` is `'*.a'`. */
export type ValidWildcardPath<T, P> = [P] extends [unknown]
  ? PathOrAdvice<T, P, '*'> | GenericPath<P> | GenericKeys<P>
  : P;

/**
 * Each path of a union if it is valid, or else advice: `PathOrAdvice<{ a: 1 }, 'a', never>` is `'a'`.
 *
 * `| None` adds nothing to the type, but stops `ErrorIfNoSuchPath` from being a tail call. It is only a precaution
 * for keeping that name in errors: no test fails without it, on any supported compiler.
 */
type PathOrAdvice<T, P, Wildcard, Whole = P, None = never> = P extends unknown
  ? ErrorIfNoSuchPath<T, P, Wildcard, Whole> | None
  : never;

/**
 * A path with a typo resolves to just `undefined`. So most paths with any other result are accepted at once,
 * without the slower `CheckedPath`.
 *
 * In generic code there is no advice, and the error shows only the name of this type. Do not export it, or the
 * compiler would try to import it into a user's declaration file.
 */
type ErrorIfNoSuchPath<T, P, Wildcard, Whole> =
  ResolvePath<T, P> extends undefined
    ? CheckedPath<T, P, Wildcard, Whole>
    : NeedsCheck<P> extends false
      ? P
      : CheckedPath<T, P, Wildcard, Whole>;

/**
 * The paths that need `CheckedPath` whatever their result: a malformed string, `''`, and one with a union key
 * such as `['a' | 'typo']`.
 */
type NeedsCheck<P> = P extends string
  ? IsDotted<P> extends true
    ? false
    : KeysOf<P> extends Malformed | []
      ? true
      : false
  : { [Index in keyof P]: IsUnion<P[Index]> } extends readonly false[]
    ? false
    : true;

/** `IsUnion<'a' | 'b'>` is `true`. */
type IsUnion<Key, Whole = Key> = Key extends unknown
  ? [Whole] extends [Key]
    ? false
    : true
  : never;

/** `ValidPath` without the shortcut. `Wildcard` is the key that means each child, if any. */
type CheckedPath<T, P, Wildcard, Whole> =
  KeysOf<P> extends Malformed
    ? Advice<T, P, Wildcard>
    :
        | ([FirstTypo<T, KeysOf<P>, Wildcard>] extends [never]
            ? P
            : AdviceAmong<T, P, Wildcard, Whole>)
        | UnlessKnownKeysMiss<T, KeysOf<P>, Wildcard, P>
        // `''` is a valid path. The advice is added so that the editor offers the first keys between empty
        // quotes.
        | (P extends '' ? Advice<T, P, Wildcard> : never);

/**
 * Gives no advice if the path is one of a large union. The error names the bad member anyway, and advice for
 * thousands would be too slow.
 */
type AdviceAmong<T, P, Wildcard, Whole> =
  AreFew<Whole> extends true ? Advice<T, P, Wildcard> : never;
