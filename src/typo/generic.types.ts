// Inside a generic function the compiler leaves a conditional type on a type parameter unresolved,
// and refuses every argument for it. It does work out an index, from the parameter's constraint.
// So each type here is an index: `never` where all is known, and the argument in generic code.
import type { Path } from '../path/path.js';
import type { ResolveAll } from '../resolver/resolve.js';

/** `Accepted` while `Subject` is generic, unless `Gate` is `0`: `WhileGeneric<'a', 1>` is `never`. */
export type WhileGeneric<Subject, Accepted, Gate extends number = number> = {
  0: never;
  [open: number]: Accepted;
}[[Subject] extends [unknown] ? 0 : Gate];

/**
 * Any path, while `P` is a type parameter: the wrapper's own parameter checks it.
 * Without it, `<P extends string>(path: P) => get(data, path)` is refused.
 */
export type GenericPath<P> = WhileGeneric<P, P | Path>;

/**
 * Accepts nothing, but shows the compiler that a tuple like `P` is wanted while a key is generic.
 * Without it, `[a, b]` with `B extends keyof T[A]` is taken for an array of `A | B`.
 */
export type GenericKeys<P> = (P extends Path ? never : P) & (new () => never);

/**
 * `Accepted` while `Value` is generic and its constraint is not just `undefined`, which means a typo.
 * Without it, `<T extends Config>(config: T) => get(config, 'db.port')` is refused.
 */
export type ByConstraint<Value, Accepted> = WhileGeneric<Value, Accepted, Found<Value>>;

/** `number` swallows `0`, so `Found<1 | undefined>` is `number`, and only `Found<undefined>` is `0`. */
type Found<Value> = Value extends undefined ? 0 : number;

/**
 * `ByConstraint` for a path, tried again without each generic key at its end. Without that, `[a, b]`
 * with `B extends keyof T[A]` is refused: its constraint is deeper than the compiler will look.
 */
export type ByKeys<T, Keys, Wildcard, Accepted> =
  | ByConstraint<ResolveAll<T, Keys, Wildcard>, Accepted>
  | (Keys extends readonly [...infer Before, infer Last]
      ? // `WhileGeneric` spelled out, since as an argument the retry would run for known keys too.
        { 0: never; [open: number]: ByKeys<T, Before, Wildcard, Accepted> }[[Last] extends [unknown]
          ? 0
          : number]
      : never);

/**
 * An index that selects an object's index signature. In generic code the compiler overlooks a branch
 * of this type, and so takes the other branch for certain, where it would otherwise allow for both.
 */
// biome-ignore lint/suspicious/noExplicitAny: only `any` is overlooked
export type Overlooked = any;

/**
 * An index into `{ [known: number]: A; generic: B }`. It gives `A` once `Subject` is known, and until
 * then the compiler sees only `B`.
 */
export type ByKnown<Subject> = [Subject] extends [unknown] ? Overlooked : 'generic';
