// What `select` accepts as its fields.
import type { CheckOf, Guard } from '../check/check.types.js';
import type { Callable, IsNever, List } from '../resolver/shape.types.js';
import type { AnyFallback, Present } from '../result/present.types.js';
import type { Path } from '../syntax/path.js';
import type { GenericPath } from '../typo/generic-path.types.js';
import type { ValidPath } from '../typo/valid-path.types.js';
import type { KnownOrGeneric, WhileGeneric } from '../workarounds/generic.types.js';
import type { Found } from './selected.types.js';

/**
 * The constraint of the type parameter `Fields`. The first member gives inline guards their types. It also
 * keeps paths literal inside `a ? b : c`, which a `const` type parameter does not. The second admits paths of
 * type `string`, and fields whose type is an interface.
 */
export type AnyFields<Fields> =
  Record<string, AnyField<LiteralPath>> | (object & { [Name in keyof Fields]: AnyField<Path> });

// biome-ignore lint/suspicious/noExplicitAny: `${string}` would collapse to `string`, and `''` would be offered by the editor
type LiteralPath = `${any}` | readonly [] | readonly (`${any}` | 0)[];

/**
 * This is loose on purpose. A field that breaks the constraint gets a vague error, so mistakes are left to
 * `ValidField`.
 */
type AnyField<P> =
  P | Options<P> | (object & { [_ in 'path' | 'firstOf' | typeof Symbol.iterator]?: never });

interface Options<P = Path> {
  /** Where to read, as a string or an array of keys. */
  readonly path?: P;
  /** Several paths, in place of `path`. The first value that is found is taken whole, and not merged. */
  readonly firstOf?: readonly P[];
  /** A schema or a type guard for the value. It does not run on a miss. */
  readonly check?: AnySchema | Guard<unknown> | undefined;
  /** Fields for a nested object, in place of `check`. Their paths start at the value. */
  readonly fields?: Record<string, AnyField<P>> | object;
  /** One field to read from every item of an array, in place of `check`. */
  readonly each?: AnyField<P>;
  /** What to give if the value is missing, `null` or `undefined`. It makes the field optional. */
  readonly fallback?: AnyFallback;
}

interface AnySchema {
  readonly '~standard': { validate(value: unknown): object };
}

/**
 * The fields, with each path checked as `get` checks it. A guard must accept the value that `T` has at its
 * path, and also `Other`. `selectorFor` passes `unknown` for that, since a selector can be given any data.
 */
export type ValidFields<T, Fields, Other = never> = [Fields] extends [unknown]
  ? CheckedFields<T, Fields, Other>
  : // This branch is never the result. It is here so that the compiler can infer `Fields` from it, as `const`.
    Fields;

type CheckedFields<T, Fields, Other> =
  | (Fields extends readonly unknown[] | AnySchema | Callable
      ? Mistake<'Fields must be an object of paths, or of { path, check }'>
      : {
          [Name in keyof Fields]: ValidField<T, Fields[Name], Other> | GenericPath<Fields[Name]>;
        })
  | WhileGeneric<Fields, Fields>;

/**
 * `ValidField<{ a: 1 }, { path: 'x' }, never>` is `{ path: 'a' }`. A field with no `Locating` option must fit
 * `Pathless`, which by default demands a path.
 */
type ValidField<T, Field, Other, Pathless = { path: Path }> = Field extends List
  ? ValidPath<T, Field>
  : // If the fields hold an inline guard, the compiler checks the call twice. The first time, it has not yet
    // inferred them, and `Field` is our own `Options`. This test lets that pass. A user's own interface with all
    // six options compiles only through this test too, so a seventh option would break it.
    keyof Options extends keyof Field
    ? Field
    : Field extends AnySchema | Callable
      ? Mistake<'A check or a function is no field: write { path, check }'>
      : Field extends object
        ? ValidOptions<T, Field, Other> &
            (keyof Field & Locating extends never ? Pathless : unknown)
        : Field extends undefined
          ? never
          : Path | Options;

type Locating = 'path' | 'firstOf' | 'fields' | 'each';

type ValidOptions<T, Field, Other> = {
  [Key in keyof Field]: Key extends keyof Options
    ? Allowed<T, Field, Required<Field>[Key], Other>[Key]
    : Mistake<`No option is named ${Key & string}`>;
};

/** The type that each option must have. `Written` is the type of what the user wrote for it. */
interface Allowed<T, Field, Written, Other> {
  path: ValidPath<T, Written>;
  firstOf: Alone<Field, 'path', ValidAlternatives<T, Written>>;
  check: CheckOf<Present<Found<T, Field>['value']> | Other, unknown> | undefined;
  fields: Alone<Field, 'check', Inside<Found<T, Field>, 'object', Written, Other>>;
  each: Alone<Field, 'check' | 'fields', Inside<Found<T, Field>, 'array', Written, Other>>;
  fallback: AnyFallback;
}

/** A type that nothing the user writes will fit, so the compile error shows its `Text`. */
type Mistake<Text> = { mistake: Text };

/**
 * `Valid`, unless the field also sets one of the `Rivals`. For example, `firstOf` cannot be used with `path`.
 */
type Alone<Field, Rivals extends string, Valid> = [Field[keyof Field & Rivals]] extends [undefined]
  ? Valid
  : Mistake<`The field has ${keyof Field & Rivals} already`>;

type ValidAlternatives<T, All> = All extends readonly []
  ? Mistake<'firstOf needs a path'>
  : All extends readonly unknown[]
    ? { [Index in keyof All]: ValidPath<T, All[Index]> }
    : readonly Path[];

/**
 * The type that `fields` or `each` must have. It is a `Mistake` if the value can never be of the `Kind` that
 * they need. If the value is generic, anything passes, since the compiler cannot follow a constraint that
 * deep.
 */
type Inside<
  Outer extends Record<keyof Found<unknown, []>, unknown>,
  Kind extends 'object' | 'array',
  Written,
  Other,
> = {
  [known: number]: [IsNever<Outer[Kind]>, IsNever<Outer['value'] & {}>] extends [true, false]
    ? Mistake<`The value is no ${Kind}`>
    : Kind extends 'object'
      ? CheckedFields<Outer['object'], Written, Other>
      : ValidField<Outer['item'], Written, Other, unknown> | GenericPath<Written>;
  generic: Written;
}[KnownOrGeneric<Outer['value']>];
