import type { Issue } from '../miss/path-error.js';
import type { KnownIndex } from '../workarounds/generic.types.js';

export type Outcome =
  { readonly value: unknown; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** Standard Schema, as standardschema.dev defines it. */
type Schema<Output, Answer> = {
  readonly '~standard': {
    readonly version?: number | undefined;
    readonly vendor?: string | undefined;
    readonly validate: (value: unknown) => Answer;
    readonly types?: { readonly input?: unknown; readonly output: Output } | undefined;
  };
};

/**
 * A check tests a value at run time and gives it the type `Output`. It is a type guard, or a Standard Schema
 * such as those of zod, valibot and arktype.
 *
 * @example
 * const isText: Check<string> = (value): value is string => typeof value === 'string';
 * getOrThrow(JSON.parse('{"a":"b"}'), 'a', isText); // => 'b', of type string
 */
export type Check<Output> =
  Schema<Output, Outcome | PromiseLike<Outcome>> | ((value: unknown) => value is Output);

/**
 * A `Check`, or a guard that takes no more than `Value`, such as `(text: string) => text is Mode`.
 * It does not ask for an `Outcome`, from whose `value` a call like `Joi.number()` would infer `unknown`.
 */
export type CheckOf<Value, Output> =
  | Schema<Output, object>
  | ((value: unknown) => value is Output) // Without `noImplicitAny`, only this types an inline guard.
  | (Guard<Output> & ((value: Value) => boolean));

/** A guard with any parameter. It is declared as a method, since those are compared loosely. */
export type Guard<Output> = { method(value: unknown): value is Output }['method'];

/**
 * A check, from which a call infers two types. `Argument` is the whole type of what was passed. `Output` is
 * the compiler's guess at its output, which is all there is to go by while `Argument` is generic.
 * The first member makes that guess. Its intersection lowers the guess's priority, or `Argument` would get
 * only part of a union. The second admits any output once `Argument` is known, as a union of checks needs.
 */
export type InferredCheck<Value, Output, Argument> =
  | CheckOf<Value, Output & NoInfer<Output>>
  | CheckOf<Value, NoInfer<[Argument] extends [never] ? Output : unknown>>;

/**
 * The type of the `check` parameter of `lookup` and `getOrThrow`. It is exported so that declaration files
 * can name it. In your own signatures, use `Check`.
 *
 * @example
 * const none: OptionalCheck<string, unknown, never> = undefined;
 */
export type OptionalCheck<Value, Output, Argument> =
  | InferredCheck<NonNullable<Value>, Output, Argument>
  // The index that `map` passes is ignored. A literal number was meant as a fallback, and is refused.
  | (number & Record<number extends Argument ? never : 'a fallback is no check', never>)
  // biome-ignore lint/suspicious/noConfusingVoidType: `void` makes it optional. With `check?`, `Argument` would never include `undefined`
  | void;

/**
 * The type that a `Value` has after a check of the type `Argument`. Without a check it stays a `Value`.
 * Leave `Output` out: calls fill it in, for use while `Argument` is a type parameter.
 *
 * @example
 * type Port = Checked<string, Check<number> | undefined>; // string | number
 */
export type Checked<Value, Argument, Output = OutputOr<Value, Argument>> = {
  [known: number]: [Argument] extends [never] ? Output : OutputOr<Value, Argument>;
  unchecked: Value;
  checked: Output;
}[[Argument] extends [unknown]
  ? KnownIndex
  : Argument extends undefined | number
    ? 'unchecked'
    : 'checked'];

// `object` admits a guard with a narrower parameter.
type OutputOr<Value, Argument> = Argument extends undefined | number
  ? Value
  : Argument extends Check<infer Output> | object
    ? Output
    : unknown;
