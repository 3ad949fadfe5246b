// What `select` accepts as its fields.
import type { CheckOf, Guard, Schema } from '../check/check.types.js';
import type { Get } from '../result/get.types.js';
import type { AnyFallback, Present } from '../result/present.types.js';
import type { ArrayIn, ItemOf, ObjectOf, PathsIn } from '../result/scope.types.js';
import type { Path } from '../syntax/path.js';
import type { GenericPath } from '../typo/generic-path.types.js';
import type { ValidPath } from '../typo/valid-path.types.js';
import type { KnownOrGeneric, WhileGeneric } from '../workarounds/generic.types.js';

/** Loose on purpose. Fields that do not fit here get a vague error, and `ValidField` gives a sharp one. */
interface Options {
  readonly path?: Path;
  readonly firstOf?: readonly Path[];
  readonly check?: Schema | Guard<unknown> | undefined;
  readonly fields?: Record<string, AnyField> | object;
  readonly each?: AnyField;
  readonly fallback?: AnyFallback;
}

type AnyField = Path | Options;

/** The first member types inline guards, and the second admits an interface. */
export type AnyFields<Fields> = Record<string, AnyField> | Record<keyof Fields, AnyField>;

/** The fields with each path checked as `get` checks it. */
export type ValidFields<T, Fields> = [Fields] extends [unknown]
  ? CheckedFields<T, Fields>
  : // Never taken: this is where the compiler infers `Fields`, and sees that it is `const`.
    Fields;

type CheckedFields<T, Fields> =
  | (Fields extends readonly unknown[]
      ? Mistake<'Fields must be an object'>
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
    : Field extends object
      ? ValidOptions<T, Field, Get<T, PathsIn<Field>>> & NeededPath<keyof Field, Role>
      : Path;

/** Only the field of `each` may say neither where to look nor what is inside. */
type NeededPath<Keys, Role> = [Keys & ('path' | 'firstOf' | 'fields' | 'each'), Role] extends [
  never,
  'named',
]
  ? { path: Path }
  : unknown;

/** What each option may hold, given the `Value` that the field finds. */
type ValidOptions<T, Field, Value> = {
  [Key in keyof Field]: Key extends 'path'
    ? ValidPath<T, Field[Key]>
    : Key extends 'check'
      ? CheckOf<Present<Value>, unknown> | undefined
      : Key extends 'fallback'
        ? AnyFallback
        : Key extends 'firstOf'
          ? Alone<Field, 'path', ValidAlternatives<T, Field[Key]>>
          : Key extends 'fields'
            ? Alone<Field, 'check', ValidInnerFields<Value, Field[Key]>>
            : Key extends 'each'
              ? Alone<Field, 'check' | 'fields', ValidItem<Value, Field[Key]>>
              : Mistake<`No option is named ${Key & string}`>;
};

/** No option fits it, and the compiler prints its text. */
interface Mistake<Text> {
  mistake: Text;
}

/** `Valid`, unless the field has one of the `Rivals`, which answer the same question. */
type Alone<Field, Rivals extends string, Valid> = [Given<Field, Rivals>] extends [never]
  ? Valid
  : Mistake<`The field has ${Given<Field, Rivals>} already`>;

/** `Given<{ a: 1; b: undefined }, 'a' | 'b' | 'c'>` is `'a'`. */
type Given<Field, Key> = Key extends keyof Field
  ? Field extends Record<Key, undefined>
    ? never
    : Key
  : never;

type ValidAlternatives<T, List> = List extends readonly []
  ? Mistake<'firstOf needs a path'>
  : { [Index in keyof List]: ValidPath<T, List[Index]> } & readonly unknown[];

type ValidInnerFields<Value, Fields> = OnceKnown<
  Value,
  Fields,
  IfEver<Value, ObjectOf<Value>, 'object', CheckedFields<ObjectOf<Value>, Fields>>
>;

type ValidItem<Value, Field> = OnceKnown<
  Value,
  Field,
  IfEver<
    Value,
    ArrayIn<Value>,
    'array',
    ValidField<ItemOf<Value>, Field, 'item'> | GenericPath<Field>
  >
>;

/** Below a type parameter, what is `Given` passes: the compiler follows a constraint only so far. */
type OnceKnown<Value, Given, Valid> = {
  [known: number]: Valid;
  generic: Given;
}[KnownOrGeneric<Value>];

/** `Valid`, unless the value can be present but is never of the `Kind` that is read. */
type IfEver<Value, OfKind, Kind extends string, Valid> = [OfKind] extends [never]
  ? [NonNullable<Value>] extends [never]
    ? Valid
    : Mistake<`The value is no ${Kind}`>
  : Valid;
