// What `select` gives. The helper types that can appear in a result are not exported. So in a user's
// declaration file, the compiler writes out their contents, and does not try to import a private name.
import type { Checked } from '../check/check.types.js';
import type { IsAny } from '../resolver/shape.types.js';
import type { Get } from '../result/get.types.js';
import type { Or, Present } from '../result/present.types.js';

/**
 * The result of `select` for these fields, on data of type `T`.
 *
 * @example
 * type Server = Selected<{ db?: { port: number } }, { port: 'db.port' }>; // { port: number }
 */
export type Selected<T, Fields> = {
  -readonly [Name in keyof Fields]: FieldValue<T, Fields[Name]>;
} & unknown; // So that a hover shows the object, and not this name.

/**
 * What one field of `select` gives, on data of type `T`.
 *
 * @example
 * type Port = FieldValue<{ port?: number }, { path: 'port'; fallback: null }>; // number | null
 */
export type FieldValue<T, Field> = Field extends string | readonly unknown[]
  ? Present<Get<T, Field>>
  : IsAny<Field> extends true
    ? unknown
    : Field extends { readonly each: unknown } | { readonly fields: unknown }
      ? Nested<Get<T, Where<Field>>, Field, Option<Field, 'fallback', never>>
      : Field extends undefined
        ? never
        :
            | Or<
                Checked<Get<T, Where<Field>>, Option<Field, 'check', undefined>>,
                Option<Field, 'fallback', never>
              >
            | Nested<Get<T, Where<Field>>, IfSet<Field, 'each' | 'fields'>>;

/** `Nested<{ a: 1 }[], { each: 'a' }, null>` is `1[] | null`. */
type Nested<Value, Field, Fallback = never> = Field extends { readonly each: infer Item }
  ? OrCopy<FieldValue<ArrayOf<Value>[number], Item>[], Exclude<Fallback, readonly []>, object>
  : Field extends { readonly fields: infer Fields }
    ? OrCopy<Selected<ObjectOf<Value>, Fields>, Fallback>
    : never;

/**
 * `Value` or the fallback's type. That type is left out if it is just a readonly copy of `Value`:
 * `OrCopy<1[], readonly [1]>` is `1[]`. A fallback is readonly only because the fields are inferred as
 * `const`, and the result should not be.
 */
type OrCopy<Value, Fallback, Kind = unknown> = (Value | Unlike<Value, Fallback, Kind>) & unknown;

/**
 * The members of a fallback that do not fit `Value`: `Unlike<1[], [1] | null, object>` is `null`.
 *
 * A recursive field, such as `type Field = string | { each: Field; fallback: null }`, makes `Value` an
 * endlessly nested array. Comparing `null` with that would make the result `any`. So only the members of a
 * given `Kind` are compared, and for a list, `Nested` passes `object`.
 */
type Unlike<Value, Each, Kind> = Each extends Kind ? Exclude<Each, Readonly<Value>> : Each;

/** `Where<{ firstOf: ['a', 'b'] }>` is `'a' | 'b'`. With no path it is `[]`, the enclosing value. */
type Where<Field> = Field extends { readonly path: infer P }
  ? P
  : Field extends { readonly firstOf: readonly (infer P)[] }
    ? P
    : [] | Where<IfSet<Field, 'path' | 'firstOf'>>;

/** `Option<{ a: 1 }, 'b', 0>` is `0`. */
type Option<Field, Key, Absent> = Key extends keyof Field ? Field[Key] : Absent;

/**
 * An object for each of the options in `Key` that may be set: `IfSet<{ a?: 1; b?: undefined }, 'a' | 'b'>` is
 * `{ a: 1 }`.
 */
type IfSet<Field, Key> = Key extends keyof Field
  ? Field[Key] extends undefined
    ? never
    : Record<Key, Exclude<Field[Key], undefined>>
  : never;

/** What `fields` reads from: `ObjectOf<{ a: 1 } | string | null>` is `{ a: 1 }`. */
type ObjectOf<Value> = Exclude<Value, PropertyKey | boolean | bigint | null | undefined>;

/** The members that are arrays, or could be: `ArrayOf<1[] | string | object>` is `1[] | unknown[]`. */
type ArrayOf<Value> = Value extends readonly unknown[]
  ? Value
  : never[] extends Value
    ? unknown[]
    : never;

/** The value at a field's path, and the parts of it that `fields` and `each` go on from. */
export interface Found<T, Field, Value = Get<T, Where<Field>>> {
  value: Value;
  object: ObjectOf<Value>;
  array: ArrayOf<Value>;
  item: ArrayOf<Value>[number];
}
