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
 * What fields are inferred under. The first member types inline guards, and keeps literals inside
 * `a ? b : c`, where `const` does not reach. The second admits any `string`, and an interface.
 */
export type AnyFields<Fields> =
  Record<string, AnyField<LiteralPath>> | (object & { [Name in keyof Fields]: AnyField<Path> });

// biome-ignore lint/suspicious/noExplicitAny: `${string}` would collapse to `string`, and `''` would be offered by the editor
type LiteralPath = `${any}` | readonly [] | readonly (`${any}` | 0)[];

/** Loose on purpose: what does not fit here gets a vague error, and `ValidField` gives a sharp one. */
type AnyField<P> =
  P | Options<P> | (object & { [_ in 'path' | 'firstOf' | typeof Symbol.iterator]?: never });

interface Options<P = Path> {
  readonly path?: P;
  readonly firstOf?: readonly P[];
  readonly check?: AnySchema | Guard<unknown> | undefined;
  readonly fields?: Record<string, AnyField<P>> | object;
  readonly each?: AnyField<P>;
  readonly fallback?: AnyFallback;
}

interface AnySchema {
  readonly '~standard': { validate(value: unknown): object };
}

/** The fields with each path checked as `get` checks it. A guard must take what `T` has there, and any `Other`. */
export type ValidFields<T, Fields, Other = never> = [Fields] extends [unknown]
  ? CheckedFields<T, Fields, Other>
  : // Never taken: this is where the compiler infers `Fields`, and sees that it is `const`.
    Fields;

type CheckedFields<T, Fields, Other> =
  | (Fields extends readonly unknown[] | AnySchema | Callable
      ? Mistake<'Fields must be an object of paths, or of { path, check }'>
      : {
          [Name in keyof Fields]: ValidField<T, Fields[Name], Other> | GenericPath<Fields[Name]>;
        })
  | WhileGeneric<Fields, Fields>;

/** `ValidField<{ a: 1 }, { path: 'x' }, never>` is `{ path: 'a' }`. A field without a path must be `Pathless`. */
type ValidField<T, Field, Other, Pathless = { path: Path }> = Field extends List
  ? ValidPath<T, Field>
  : // While an inline guard has no type yet, the compiler tries the call with the constraint.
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

/** What each option may hold, given what was `Written` for it. */
interface Allowed<T, Field, Written, Other> {
  path: ValidPath<T, Written>;
  firstOf: Alone<Field, 'path', ValidAlternatives<T, Written>>;
  check: CheckOf<Present<Found<T, Field>['value']> | Other, unknown> | undefined;
  fields: Alone<Field, 'check', Inside<Found<T, Field>, 'object', Written, Other>>;
  each: Alone<Field, 'check' | 'fields', Inside<Found<T, Field>, 'array', Written, Other>>;
  fallback: AnyFallback;
}

/** No option fits it, and the compiler prints its text. */
type Mistake<Text> = { mistake: Text };

/** `Valid`, unless the field sets one of the `Rivals`, which answer the same question. */
type Alone<Field, Rivals extends string, Valid> = [Field[keyof Field & Rivals]] extends [undefined]
  ? Valid
  : Mistake<`The field has ${keyof Field & Rivals} already`>;

type ValidAlternatives<T, All> = All extends readonly []
  ? Mistake<'firstOf needs a path'>
  : All extends readonly unknown[]
    ? { [Index in keyof All]: ValidPath<T, All[Index]> }
    : readonly Path[];

/**
 * What `fields` or `each` may hold, unless the value can be present but is never of their `Kind`. Below a
 * type parameter, whatever was `Written` passes: the compiler follows a constraint only so far.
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
