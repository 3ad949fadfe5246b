import type { KnownOrGeneric } from '../workarounds/generic.types.js';

/**
 * `Value` without `null`, `undefined` and `void`. Unlike `NonNullable`, it leaves `unknown` as it is.
 *
 * @example
 * type Port = Present<Get<{ port?: number }, 'port'>>; // number
 */
export type Present<Value> = {
  // `{} | null | undefined` passes the test for `unknown` too. Without the first `Exclude`, it would keep its `null`.
  [known: number]: unknown extends Value
    ? Exclude<Value, null | undefined>
    : Exclude<Value, void> & {};
  generic: Value & {};
}[KnownOrGeneric<Value>];

/**
 * The type of `value ?? fallback`, which `get` gives when it has a fallback.
 *
 * @example
 * type Tags = Or<string[] | undefined, null>; // string[] | null
 */
export type Or<Value, Fallback> = [Fallback] extends [NonNullable<Value>]
  ? Present<Value>
  : Present<Value> | Exclude<Fallback, NonNullable<Value>>;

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
