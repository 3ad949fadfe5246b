import type { Issue } from '../miss/path-error.js';
import type { KnownIndex } from '../workarounds/generic.types.js';

/** What a check decided: its output, or its issues. */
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
 * A check for a `Value`. Unlike `Check`, it admits a guard that takes only that type, such as
 * `(text: string) => text is Mode`. A schema's answer is just `object` here. With `Outcome`, a generic call
 * such as `Joi.number()` would infer its output from `Outcome`'s `value`, and so be `unknown`.
 */
export type CheckOf<Value, Output> =
  | Schema<Output, object>
  | ((value: unknown) => value is Output) // Gives an inline guard's parameter its type when `noImplicitAny` is off.
  | (Guard<Output> & ((value: Value) => boolean));

/**
 * A guard whose parameter may have any type. It is declared as a method, since a method's parameters are
 * compared loosely.
 */
export type Guard<Output> = { method(value: unknown): value is Output }['method'];

/**
 * The type of a check parameter. The call infers two things from the check. `Argument` is the check's own
 * type, from which the result is normally worked out. `Output` is the type of its output, which the result
 * uses while `Argument` is generic.
 * - The first member infers `Output`. `Output & NoInfer<Output>` means just `Output`. With the plain
 *   spelling, the compiler counts the check as used up by this member, and infers `Argument` from only a part
 *   of it. A check that may be `undefined` then loses that `undefined`.
 * - The second member admits a check with any output, once `Argument` has been inferred. A union of checks
 *   needs that, since no one `Output` fits them all.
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
  // The type `number` is allowed, since `map` passes an index here. A literal such as `0` was meant as a
  // fallback, and is refused.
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

/**
 * The output of a check, or `Value` if there is none. `Output` is inferred from `Check` alone. A guard with a
 * narrower parameter gives its `Output` too, but would then fail the test. `| object` makes the test pass.
 */
type OutputOr<Value, Argument> = Argument extends undefined | number
  ? Value
  : Argument extends Check<infer Output> | object
    ? Output
    : unknown;
