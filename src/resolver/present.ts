/**
 * `NonNullable`, except that `unknown` stays `unknown`: `Present<1 | null>` is `1`.
 * It is an index so that generic callers still see `NonNullable<Value>`: when the compiler works
 * out a conditional's constraint it ignores a branch that is `any`.
 */
export type Present<Value> = {
  known: NonNullable<Value>;
  [other: string]: Value;
  // biome-ignore lint/suspicious/noExplicitAny: see above
}[unknown extends Value ? any : 'known'];

/** The type of `value ?? fallback`: `Or<string[] | undefined, never[]>` is `string[]`. */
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
