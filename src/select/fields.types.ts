// What `select` accepts as its fields.
import type { CheckOf, Guard } from '../check/check.types.js';
import type { AnyFallback, Present } from '../result/present.types.js';
import type { Path } from '../syntax/path.js';
import type { GenericPath } from '../typo/generic-path.types.js';
import type { ValidPath } from '../typo/valid-path.types.js';
import type { KnownOrGeneric, WhileGeneric } from '../workarounds/generic.types.js';
import type { Scope } from './selected.types.js';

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

/** The fields with each path checked as `get` checks it. */
export type ValidFields<T, Fields> = [Fields] extends [unknown]
  ? CheckedFields<T, Fields>
  : // Never taken: this is where the compiler infers `Fields`, and sees that it is `const`.
    Fields;

type CheckedFields<T, Fields> =
  | (Fields extends readonly unknown[] | AnySchema
      ? Mistake<'Fields must be an object of paths, or of { path, check }'>
      : {
          [Name in keyof Fields]: ValidField<T, Fields[Name], 'named'> | GenericPath<Fields[Name]>;
        })
  | WhileGeneric<Fields, Fields>;

/** `ValidField<{ a: 1 }, { path: 'x' }, 'named'>` is `{ path: 'a' }`. */
type ValidField<T, Field, Role> = Field extends string | readonly unknown[]
  ? ValidPath<T, Field>
  : // While an inline guard has no type yet, the compiler tries the call with the constraint.
    keyof Options extends keyof Field
    ? Field
    : Field extends AnySchema | Guard<unknown>
      ? Mistake<'A check is no field: write { path, check }'>
      : Field extends object
        ? ValidOptions<T, Field, Scope<T, Field>> & NeededPath<Field, Role>
        : Field extends undefined
          ? never
          : Path | Options;

/** Only the field of `each` may say neither where to look nor what is inside. */
type NeededPath<Field, Role> = [
  keyof Field & ('path' | 'firstOf' | 'fields' | 'each'),
  Role,
] extends [never, 'named']
  ? { path: Path }
  : unknown;

type AnyScope = Record<keyof Scope<unknown, []>, unknown>;

/** What each option may hold, given what the field has `Found`. */
type ValidOptions<T, Field, Found extends AnyScope> = {
  [Key in keyof Field]: Key extends 'path'
    ? ValidPath<T, Required<Field>[Key]>
    : Key extends 'check'
      ? CheckOf<Present<Found['value']>, unknown> | undefined
      : Key extends 'fallback'
        ? AnyFallback
        : Key extends 'firstOf'
          ? Alone<Field, 'path', ValidAlternatives<T, Required<Field>[Key]>>
          : Key extends 'fields'
            ? Alone<
                Field,
                'check',
                Inside<Found, 'object', Field[Key], CheckedFields<Found['object'], Field[Key]>>
              >
            : Key extends 'each'
              ? Alone<
                  Field,
                  'check' | 'fields',
                  Inside<
                    Found,
                    'array',
                    Field[Key],
                    ValidField<Found['item'], Field[Key], 'item'> | GenericPath<Field[Key]>
                  >
                >
              : Mistake<`No option is named ${Key & string}`>;
};

/** No option fits it, and the compiler prints its text. */
interface Mistake<Text> {
  mistake: Text;
}

/** `Valid`, unless the field has one of the `Rivals`, which answer the same question. */
type Alone<Field, Rivals extends string, Valid> = [KeysSet<Field, Rivals>] extends [never]
  ? Valid
  : Mistake<`The field has ${KeysSet<Field, Rivals>} already`>;

/** `KeysSet<{ a: 1; b: undefined }, 'a' | 'b' | 'c'>` is `'a'`. */
type KeysSet<Field, Key> = Key extends keyof Field
  ? Field extends Partial<Record<Key, undefined>>
    ? never
    : Key
  : never;

type ValidAlternatives<T, List> = List extends readonly []
  ? Mistake<'firstOf needs a path'>
  : List extends readonly unknown[]
    ? { [Index in keyof List]: ValidPath<T, List[Index]> }
    : readonly Path[];

/**
 * `Valid`, unless the value can be present but is never of the `Kind` that is read. Below a type
 * parameter, whatever was `Written` passes: the compiler follows a constraint only so far.
 */
type Inside<Found extends AnyScope, Kind extends 'object' | 'array', Written, Valid> = {
  [known: number]: [Found[Kind]] extends [never]
    ? [NonNullable<Found['value']>] extends [never]
      ? Valid
      : Mistake<`The value is no ${Kind}`>
    : Valid;
  generic: Written;
}[KnownOrGeneric<Found['value']>];
