// Keys and their two spellings, as types. The mirror at run time is in key.ts.

/** An object with no keys. It fits a mapped type only if that type requires none. */
export type Empty = Record<never, never>;

/** A key as text: `Spelled<404>` is `'404'`. */
export type Spelled<Key> = Key extends string | number ? `${Key}` : Key;

/** The number that a key spells: `AsNumber<'7'>` is `7` and `AsNumber<'007'>` is `never`. */
export type AsNumber<Key> = Key extends number
  ? Key
  : Key extends `${infer Value extends number}`
    ? `${Value}` extends Key
      ? Value
      : never
    : never;

/** Keeps only the literal keys: `Literal<'id' | number | `x-${string}`>` is `'id'`. */
export type Literal<Key> = Key extends PropertyKey
  ? Empty extends Record<Key, 0>
    ? never
    : Key
  : never;

/** Whether a key could be any name at all: `IsOpen<string>` is `true`. */
export type IsOpen<Key> = string extends Key ? true : symbol extends Key ? true : false;

/**
 * Whether a key, as a string or as a number, can be one of `Keys`: `CanBe<'7', number>` is `true`. Both
 * result types and the typo check use it, so they agree. It uses an intersection, which is far cheaper than
 * testing each of many keys.
 */
export type CanBe<Key, Keys> = [
  Spellings<Key> & (Keys | `${Keys & string}` | Spelled<Literal<Keys & number>>),
] extends [never]
  ? false
  : true;

/** `Spellings<'7'>` is `'7' | 7`. A `string`, with or without a brand, may spell any number. */
type Spellings<Key> =
  string extends Unbranded<Key>
    ? string | number
    : Unbranded<Key> | Spelled<Unbranded<Key>> | AsNumber<Unbranded<Key>>;

/** A brand is not there at run time: `Unbranded<string & { brand: 'id' }>` is `string`. */
export type Unbranded<Key> = Key extends object
  ? Key extends string
    ? string
    : Key extends number
      ? number
      : Key
  : Key;

/** The mirror of `toKey`: `ToKey<'7'>` is `7`, and `ToKey<'-7'>` is `'-7'`. */
export type ToKey<Key> = string extends Key
  ? string | number
  : `${number}` extends Key
    ? number
    : Key extends `-${string}`
      ? Key
      : Key extends `${FourDigits}${FourDigits}${FourDigits}${FourDigits}`
        ? // From 16 digits on, it may be past the safe integers.
          Key | AsNumber<Key>
        : Key extends `${bigint}`
          ? [AsNumber<Key>] extends [never]
            ? Key
            : AsNumber<Key>
          : Key;

type FourDigits = `${bigint}${bigint}${bigint}${bigint}`;
