// The type that `@types/lodash.get` gives for a path string, hopeful answers included.
// Nothing here may be newer than TypeScript 4.3.

// biome-ignore lint/suspicious/noExplicitAny: code written for lodash relies on getting `any`
export type Unchecked = any;

/** `AtText<{ a: { b: 1 }[] }, 'a[0].b'>` is `1`. What cannot be followed is `undefined`. */
export type AtText<T, Text> = Text extends `${infer Key}.${infer Rest}`
  ? Key extends `${string}[${string}`
    ? Bracketed<T, Text>
    : AtText<Member<T, Key>, Rest>
  : Bracketed<T, Text>;

/**
 * Single quotes are looked for first, then double ones, then bare brackets. All that comes before is
 * taken for one key, so `a[0]["b"]` is not followed.
 */
type Bracketed<T, Text> = Text extends `${infer Before}['${infer Key}']${infer After}`
  ? Around<T, Before, Key, After>
  : Text extends `${infer Before}["${infer Key}"]${infer After}`
    ? Around<T, Before, Key, After>
    : Text extends `${infer Before}[${infer Key}]${infer After}`
      ? Around<T, Before, Key, After>
      : Member<T, Text>;

/** `Around<{ a: { b: 1 }[] }, 'a', '0', '.b'>` is `1`. */
type Around<T, Before, Key, After> = AfterBracketed<
  Member<Before extends '' ? T : Member<T, Before>, Key>,
  After
>;

/** The dot after a bracket may be left out: `AfterBracketed<{ a: 1 }, 'a'>` is `1`. */
type AfterBracketed<T, Text> = Text extends ''
  ? T
  : AtText<T, Text extends `.${infer Rest}` ? Rest : Text>;

/**
 * One step on each member of a union. While the data is a type parameter, the step counts as a miss
 * wherever its constraint does not fit. Without that, `<T>(obj: T): number => get(obj, 'a.b', 0)`
 * is refused, and lodash's types accept it. In generic code the compiler overlooks the `any` branch.
 */
type Member<T, Key> = T extends unknown
  ? { [known: number]: AtKey<T, Key>; generic: undefined }[[T] extends [unknown]
      ? Unchecked
      : 'generic']
  : never;

/** An index adds no `undefined` here: `AtKey<1[], '0'>` is `1`. */
type AtKey<T, Key> = Key extends keyof T
  ? T[Key]
  : Key extends `${number}`
    ? Numbered<T, Key>
    : undefined;

/** The value under a key that is declared as a number: `Numbered<{ 404: 1 }, '404'>` is `1`. */
type Numbered<T, Key> = T extends readonly unknown[]
  ? Key extends `-${string}`
    ? T[number]
    : `${number}` extends Key
      ? T[number]
      : UnlistedItem<T>
  : number extends keyof T
    ? T[number & keyof T]
    : [NumberKey<keyof T, Key>] extends [never]
      ? undefined
      : T[NumberKey<keyof T, Key> & keyof T];

/** `NumberKey<404 | 500, '404'>` is `404`. */
type NumberKey<Keys, Text> = Keys extends number ? (Text extends `${Keys}` ? Keys : never) : never;

/** An item after those that a tuple lists: `UnlistedItem<[1, ...2[]]>` is `2`, and `UnlistedItem<[1]>` is `undefined`. */
type UnlistedItem<T extends readonly unknown[]> = number extends T['length']
  ? T extends readonly [unknown, ...infer Rest]
    ? UnlistedItem<Rest>
    : T[number]
  : undefined;
