// What `ValidPath` accepts while the path, or a key of it, is a type parameter.

import type { ResolveAll } from '../resolver/resolve.js';
import type { Path } from '../syntax/path.js';
import type {
  KnownOrGeneric,
  UnlessConstraintMisses,
  WhileGeneric,
} from '../workarounds/generic.types.js';

/**
 * Any path, while `P` is a type parameter: the wrapper's own parameter checks it.
 * Without it, `<P extends string>(path: P) => get(data, path)` is refused.
 */
export type GenericPath<P> = WhileGeneric<P, P | Path>;

/**
 * Accepts no argument, and is there only to guide inference. Take `get(obj, [a, b])`, where `b` has the type
 * `B extends keyof T[A]`. Without this type, the compiler reads the argument as the array `(A | B)[]`, and
 * refuses it. With a `P` in this position, it reads the tuple `[A, B]`. The `P` in the last branch of
 * `ValidPath` is not enough for that.
 *
 * For a real path this type is `never`. For anything else, `new () => never` makes sure that nothing fits. It
 * is a constructor type because an object type would have keys, which the editor would offer as completions.
 */
export type GenericKeys<P> = (P extends Path ? never : P) & (new () => never);

/**
 * `UnlessConstraintMisses` for a path. If the last key is generic, the path without that key is tried too,
 * and so on. Otherwise `[a, b]` with `B extends keyof T[A]` is refused, since the compiler does not follow a
 * constraint that deep.
 */
export type UnlessKnownKeysMiss<T, Keys, Wildcard, Accepted> =
  | UnlessConstraintMisses<ResolveAll<T, Keys, Wildcard>, Accepted>
  | (Keys extends readonly [...infer Before, infer Last]
      ? // The recursion is in a property, so that the compiler works it out only if that property is selected.
        {
          [known: number]: never;
          generic: UnlessKnownKeysMiss<T, Before, Wildcard, Accepted>;
        }[KnownOrGeneric<Last>]
      : never);
