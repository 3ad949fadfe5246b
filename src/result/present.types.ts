// `Coalesced` and `Known` are not exported, so a user's own declarations spell them out. An exported
// name would be written there as an import from inside the package, which is an error.
import type { KnownIndex } from '../workarounds/generic.types.js';

/** `NonNullable`, except that `unknown` stays `unknown`: `Present<1 | null>` is `1`. */
export type Present<Value> = Coalesced<Value, never>;

/** The type of `value ?? fallback`: `Or<string[] | undefined, never[]>` is `string[]`. */
export type Or<Value, Fallback> = Coalesced<Value, Fallback>;

type Coalesced<Value, Fallback> = [Fallback] extends [NonNullable<Value>]
  ? Known<Value>
  : Known<Value> | Exclude<Fallback, NonNullable<Value>>;

/**
 * `Value` without `null` and `undefined`, unless it is `unknown`. As a plain conditional, it would
 * leave a generic `get(config, 'db.port', 80)` possibly `undefined`.
 */
type Known<Value> = {
  // Not `NonNullable`, whose name would show in hovers.
  known: Value & {};
  [other: string]: Value;
}[unknown extends Value ? KnownIndex : 'known'];

/**
 * Admits every value. As a constraint it keeps the literals in a fallback, so that `{ mode: 'dark' }`
 * still fits `{ mode: 'dark' | 'light' }`, as it would after `??`.
 */
export type AnyFallback =
  | NonNullable<unknown>
  | null
  | undefined
  | ''
  | true
  | []
  | AnyFallback[]
  | { [key: string]: AnyFallback };
