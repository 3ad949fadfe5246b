// Where a field looks, and what the fields inside it are read from.
// Each export stands for a local alias, which a user's own declarations can spell out.

/** `PathsIn<{ firstOf: ['a', 'b'] }>` is `'a' | 'b'`. With no path it is `[]`, the enclosing value. */
export type PathsIn<Field> = Where<Field>;
type Where<Field> = Field extends { readonly path: infer P }
  ? P
  : Field extends { readonly firstOf: readonly (infer P)[] }
    ? P
    : [];

/** What `fields` reads from: `ObjectOf<{ a: 1 } | string | null>` is `{ a: 1 }`. */
export type ObjectOf<Value> = Exclude<
  Value,
  string | number | boolean | bigint | symbol | null | undefined
>;

/** The members that are arrays, or could be: `ArrayIn<1[] | string | object>` is `1[] | unknown[]`. */
export type ArrayIn<Value> = Arrays<Value>;
type Arrays<Value> = Value extends readonly unknown[]
  ? Value
  : never[] extends Value
    ? unknown[]
    : never;

/** What `each` reads from: `ItemOf<1[] | string>` is `1`. */
export type ItemOf<Value> = ArrayItem<Value>;
type ArrayItem<Value> = 0 extends 1 & Value ? Value : Arrays<Value>[number];
