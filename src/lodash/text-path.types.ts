// The type that `@types/lodash.get` gives for a path string. It matches even where that type is too
// optimistic. Nothing here may be newer than TypeScript 4.3.

// biome-ignore lint/suspicious/noExplicitAny: code written for lodash relies on getting `any`
export type Unchecked = any;

/** `AtText<{ a: { b: 1 }[] }, 'a[0].b'>` is `1`. What cannot be followed is `undefined`. */
export type AtText<T, Text> = Text extends `${infer Key}.${infer Rest}`
  ? Key extends `${string}[${string}`
    ? Bracketed<T, Text>
    : AtText<Member<T, Key>, Rest>
  : Bracketed<T, Text>;

/**
 * Follows text with brackets. As in lodash's types, it looks for `['`, then for `["`, then for `[`, and takes
 * all the text before the match as one key. So in `a[0]["b"]` it looks for a key `a[0]`, and misses.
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
 * One step on each member of a union. On data that is still generic, the step gives `undefined`, so a call
 * with a fallback has just the fallback's type. That lets `<T>(obj: T): number => get(obj, 'a.b', 0)`
 * compile, as it does with lodash's types. The index is `KnownOrGeneric` from workarounds/generic.types.ts,
 * written out.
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

/**
 * An item after those that a tuple lists: `UnlistedItem<[1, ...2[]]>` is `2`, and `UnlistedItem<[1]>` is
 * `undefined`.
 */
type UnlistedItem<T extends readonly unknown[]> = number extends T['length']
  ? T extends readonly [unknown, ...infer Rest]
    ? UnlistedItem<Rest>
    : T[number]
  : undefined;
