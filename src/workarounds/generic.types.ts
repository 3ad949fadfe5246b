// Read this file before the other types, which use its trick throughout. Inside a generic function, the
// compiler leaves a conditional type on `T` unresolved, and accepts no argument for it. But it does resolve
// `Object[Index]`, by using the constraint of the index. So where generic code needs an answer, we write
// `{ [known: number]: A; generic: B }[KnownOrGeneric<T>]`. That is `A` once `T` is known, and `B` until then.
// In these comments, a type is "generic" while it depends on a type parameter, and "known" once it does not.

/**
 * `Accepted` while `Subject` is generic, and `never` once it is known: `WhileGeneric<'a', 1>` is `never`. So
 * as a member of a union, it loosens only generic code.
 */
export type WhileGeneric<Subject, Accepted> = {
  0: never;
  [open: number]: Accepted;
}[[Subject] extends [unknown] ? 0 : number];

/**
 * `Accepted` while `Value`, the result of a read, is generic. But it is `never` if the same read on the
 * constraint gives only `undefined`, since that means a typo. Without it,
 * `<T extends Config>(config: T) => get(config, 'db.port')` is refused.
 *
 * If a chain of constraints is too long for the compiler to follow, it drops `GateFor` from the intersection, and
 * `string` accepts the read. Without `& string`, `get(data, ['a', 'name', 'name'])` is refused on a
 * `{ a: T[K] | null }`, where `T extends Record<string, { name?: U }>`, `K extends keyof T` and
 * `U extends { name: 1 }`.
 *
 * `KnownIndex` keeps that chain short. With the `0` of `WhileGeneric`, the compiler gives up sooner, and accepts the
 * typo in `get(table[key], 'nmae')`.
 */
export type UnlessConstraintMisses<Value, Accepted> = {
  [known: number]: never;
  typo: never;
  [open: string]: Accepted;
}[[Value] extends [unknown] ? KnownIndex : GateFor<Value> & string];

/** Only `GateFor<undefined>` is `'typo'`. `GateFor<1 | undefined>` is `string | 'typo'`, which reduces to `string`. */
type GateFor<Value> = Value extends undefined ? 'typo' : string;

/**
 * The index that selects `[known: number]`. It is `any` and not `number` so that generic code does not see
 * it. There, the compiler takes an unresolved conditional type to be the union of its branches, but leaves
 * out a branch that is `any`.
 */
// biome-ignore lint/suspicious/noExplicitAny: only `any` is left out
export type KnownIndex = any;

/**
 * An index into `{ [known: number]: A; generic: B }`. It gives `A` once `Subject` is known, and until
 * then the compiler sees only `B`.
 */
export type KnownOrGeneric<Subject> = [Subject] extends [unknown] ? KnownIndex : 'generic';
