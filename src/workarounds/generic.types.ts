// Ways around how the compiler treats type parameters. In a generic function it leaves a conditional
// type unresolved, and refuses every argument for it. But it does work out `Object[Index]`, from the
// constraint of the index. So the choices here are written as an index into an object.

/**
 * `Accepted` while `Subject` is a type parameter, and `never` once it is known, so that it can join a
 * union unnoticed: `WhileGeneric<'a', 1>` is `never`. A `Gate` of `0` accepts nothing at all.
 */
export type WhileGeneric<Subject, Accepted, Gate extends number = number> = {
  0: never;
  [open: number]: Accepted;
}[[Subject] extends [unknown] ? 0 : Gate];

/**
 * `Accepted` while `Value` is generic and its constraint is not just `undefined`, which means a typo.
 * Without it, `<T extends Config>(config: T) => get(config, 'db.port')` is refused.
 */
export type UnlessConstraintMisses<Value, Accepted> = WhileGeneric<Value, Accepted, GateFor<Value>>;

/** `number` swallows `0`, so `GateFor<1 | undefined>` is `number`, and only `GateFor<undefined>` is `0`. */
type GateFor<Value> = Value extends undefined ? 0 : number;

/**
 * An index that selects an object's index signature. In generic code the compiler overlooks a branch
 * of this type, and so takes the other branch for certain, where it would otherwise allow for both.
 */
// biome-ignore lint/suspicious/noExplicitAny: only `any` is overlooked
export type KnownIndex = any;

/**
 * An index into `{ [known: number]: A; generic: B }`. It gives `A` once `Subject` is known, and until
 * then the compiler sees only `B`.
 */
export type KnownOrGeneric<Subject> = [Subject] extends [unknown] ? KnownIndex : 'generic';
