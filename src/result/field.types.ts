// What a field of `select` gives. It recurs through `Get`, which a user's declarations can name.
import type { Checked } from '../check/check.types.js';
import type { Get } from './get.types.js';
import type { Or, Present } from './present.types.js';
import type { ItemOf, ObjectOf, PathsIn } from './scope.types.js';

/** `FieldValue<{ a?: 1 }, { path: 'a'; fallback: 0 }>` is `0 | 1`. */
export type FieldValue<T, Field> = ValueOf<T, Field>;

type ValueOf<T, Field> = Field extends string | readonly unknown[]
  ? Present<Get<T, Field>>
  : Field extends { readonly each: unknown } | { readonly fields: unknown }
    ? Get<T, { withField: Field }>
    : Or<
        Checked<Get<T, PathsIn<Field>>, Option<Field, 'check', undefined>>,
        Option<Field, 'fallback', never>
      >;

/** The value of a field with `each` or `fields`: `NestedValue<1[], { each: {} }>` is `1[]`. */
export type NestedValue<T, Field> = unknown extends Field
  ? unknown
  :
      | Built<Get<T, PathsIn<Field>>, Field>
      | Exclude<Option<Field, 'fallback', never>, Built<Get<T, PathsIn<Field>>, Field>>;

type Built<Value, Field> = Field extends { readonly each: infer Item }
  ? ValueOf<ItemOf<Value>, Item>[]
  : Field extends { readonly fields: infer Fields }
    ? { -readonly [Name in keyof Fields]: ValueOf<ObjectOf<Value>, Fields[Name]> }
    : never;

/** `Option<{ a: 1 }, 'b', 0>` is `0`. */
type Option<Field, Key, Absent> = Key extends keyof Field ? Field[Key] : Absent;
