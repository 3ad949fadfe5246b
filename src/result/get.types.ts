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

/** What a path of a generic `Paths<T, Value>` is known to read. No real string has this key. */
export interface Reads<T, Value> {
  readonly '~reads': (data: T) => Value;
}
type AnyPromise = Reads<never, unknown>;

/**
 * Both ends are the same: this only makes the compiler wait until the data, the path and its keys are
 * known, and keep the public name until then. Otherwise an exported wrapper is declared with private types.
 */
type Resolved<T, P> = [T, P] extends [unknown, Path] ? 'resolved' : 'resolved';
