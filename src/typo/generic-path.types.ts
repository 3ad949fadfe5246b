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
 * Accepts nothing, but shows the compiler that a tuple like `P` is wanted while a key is generic.
 * Without it, `[a, b]` with `B extends keyof T[A]` is taken for an array of `A | B`. No path is a
 * constructor, and a constructor has no keys for the editor to offer.
 */
export type GenericKeys<P> = (P extends Path ? never : P) & (new () => never);

/**
 * `UnlessConstraintMisses` for a path, tried again without each generic key at its end. Without that, `[a, b]`
 * with `B extends keyof T[A]` is refused: its constraint is deeper than the compiler will look.
 */
export type UnlessKnownKeysMiss<T, Keys, Wildcard, Accepted> =
  | UnlessConstraintMisses<ResolveAll<T, Keys, Wildcard>, Accepted>
  | (Keys extends readonly [...infer Before, infer Last]
      ? // As a named key, the retry is worked out only if it is picked.
        {
          [known: number]: never;
          generic: UnlessKnownKeysMiss<T, Before, Wildcard, Accepted>;
        }[KnownOrGeneric<Last>]
      : never);
