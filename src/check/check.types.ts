import type { Issue } from '../miss/path-error.js';

export type Outcome =
  { readonly value: unknown; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** Standard Schema, as standardschema.dev defines it. */
export interface Schema<Output = unknown> {
  readonly '~standard': {
    readonly version?: number | undefined;
    readonly vendor?: string | undefined;
    readonly validate: (value: unknown) => Outcome | PromiseLike<Outcome>;
    readonly types?: { readonly input?: unknown; readonly output: Output } | undefined;
  };
}

/**
 * What gives a value its type: a Standard Schema or a type guard.
 *
 * @example
 * const isText: Check<string> = (value): value is string => typeof value === 'string';
 * getOrThrow(JSON.parse('{"a":"b"}'), 'a', isText); // => 'b', of type string
 */
export type Check<Output> = Schema<Output> | ((value: unknown) => value is Output);

/** A `Check`, or a guard that takes no more than `Value`, such as `(text: string) => text is Mode`. */
export type CheckOf<Value, Output> = Schema<Output> | (Guard<Output> & ((value: Value) => boolean));

/** A guard with any parameter. It is declared as a method, since those are compared loosely. */
export type Guard<Output> = { method(value: unknown): value is Output }['method'];

/** The output of a check, or `Value` if there is none: `Checked<1, Check<2> | undefined>` is `1 | 2`. */
export type Checked<Value, Given> = OutputOr<Value, Given>;
// `object` admits a guard with a narrower parameter.
type OutputOr<Value, Given> = Given extends undefined | number
  ? Value
  : Given extends Check<infer Output> | object
    ? Output
    : unknown;

/**
 * What a read with a check gives. `Given` is the argument's whole type, which may be a type parameter or
 * hold `undefined`. It is `never` with no argument, and where `Output` is written out.
 */
export type CheckedAs<Value, Output, Given> = GivenOr<Value, Output, Given>;
type GivenOr<Value, Output, Given> = [Given] extends [never]
  ? Output
  : OutputOr<Value | Output, Given>;

/** The index that `map` passes is any number. A literal one was meant as a fallback, and gives `never`. */
export type MapIndex<Given> = UnlessLiteral<Given>;
type UnlessLiteral<Given> = number extends Given ? Given : never;
