import type { ResolvePath, ResolveWildcards } from '../resolver/resolve.js';
import type { Path } from '../syntax/path.js';
import type { Present } from './present.types.js';

/**
 * The type that `get` returns for path `P` of `T`.
 *
 * @example
 * type Port = Get<{ db?: { port: number } }, 'db.port'>; // number | undefined
 */
export type Get<T, P> = {
  resolved: ResolvePath<T, P>;
  promised: P extends Reads<T, infer Value>
    ? Value
    : P extends Reads<NonNullable<T>, infer Value>
      ? Value | undefined
      : unknown;
}[P extends AnyPromise ? 'promised' : Resolved<T, P>];

/**
 * The type that `getAll` returns for path `P` of `T`, in which `*` means each child.
 *
 * @example
 * type Ids = GetAll<{ users: { id?: number }[] }, 'users[*].id'>; // number[]
 */
export type GetAll<T, P> = { resolved: Present<ResolveWildcards<T, P>>[] }[Resolved<T, P>];

/**
 * The mark on a `Paths<T, Value>` whose `T` is generic. It tells `Get` that the path reads a `Value`. It
 * exists only in the types.
 */
export interface Reads<T, Value> {
  readonly '~reads': (data: T) => Value;
}
type AnyPromise = Reads<never, unknown>;

/**
 * The two branches are the same on purpose. While `T` or `P` is generic, this stays unresolved, so the
 * compiler keeps the name `Get` or `GetAll`. Otherwise it would write private types into the declaration of a
 * user's wrapper.
 */
type Resolved<T, P> = [T, P] extends [unknown, Path] ? 'resolved' : 'resolved';
