// `Coalesced` and `Known` are not exported, so a user's own declarations spell them out. An exported
// name would be written there as an import from inside the package, which is an error.

/** `NonNullable`, except that `unknown` stays `unknown`: `Present<1 | null>` is `1`. */
export type Present<Value> = Coalesced<Value, never>;

/** The type of `value ?? fallback`: `Or<string[] | undefined, never[]>` is `string[]`. */
export type Or<Value, Fallback> = Coalesced<Value, Fallback>;

type Coalesced<Value, Fallback> = [Fallback] extends [NonNullable<Value>]
  ? Known<Value>
  : Known<Value> | Exclude<Fallback, NonNullable<Value>>;

/**
 * An index, so that generic callers still see `NonNullable<Value>`: when the compiler works out a
 * conditional's constraint it ignores a branch that is `any`.
 */
type Known<Value> = {
  known: NonNullable<Value>;
  [other: string]: Value;
  // biome-ignore lint/suspicious/noExplicitAny: see above
}[unknown extends Value ? any : 'known'];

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
