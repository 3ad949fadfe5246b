import { type KeysOf, keysOf, type Path } from '../path/path.js';
import type { AnyFallback, Or } from '../resolver/present.types.js';
import { type Resolve, resolve } from '../resolver/resolve.js';
import type { ValidPath } from '../typo/valid-path.types.js';

/**
 * The type that `get` returns for path `P` of `T`.
 *
 * @example
 * type Port = Get<{ db?: { port: number } }, 'db.port'>; // number | undefined
 */
export type Get<T, P> = {
  resolved: Resolve<T, KeysOf<P>>;
  promised: P extends Reads<T, infer Value> ? Value : unknown;
}[Source<T, P>];

/** What a path of a generic `Paths<T, Value>` is known to read. No real string has this key. */
export interface Reads<T, Value> {
  readonly '~reads': (data: T) => Value;
}

/**
 * Where `Get` finds its answer. Both ends of the last test are the same: it only makes the compiler
 * wait until the data, the path and its keys are known, and keep the name `Get` until then. Without
 * it, an exported wrapper is declared with private types, which is an error.
 */
type Source<T, P> =
  P extends Reads<never, unknown>
    ? 'promised'
    : [T, P] extends [unknown, Path | { withWildcards: Path }]
      ? 'resolved'
      : 'resolved';

/**
 * Reads a path as `?.` would: a final `null` stays `null`, and a miss on the way gives `undefined`.
 *
 * @example
 * get({ db: { hosts: ['eu'] } }, 'db.hosts[0]'); // => 'eu'
 */
export function get<T, const P extends Path>(obj: T, path: ValidPath<T, P>): Get<T, P>;
/**
 * Reads a path as `?.` and `??` would: `null` and `undefined` give the fallback.
 *
 * @example
 * get({ db: { port: null } }, ['db', 'port'], 5432); // => 5432
 */
export function get<T, const P extends Path, Fallback extends AnyFallback>(
  obj: T,
  path: ValidPath<T, P>,
  fallback: Fallback | NoInfer<NonNullable<Get<T, P>>>,
): Or<Get<T, P>, Fallback>;
export function get(obj: unknown, path: unknown, ...fallback: unknown[]): unknown {
  const value = resolve(obj, keysOf(path));
  // Counted, not compared: an explicit `undefined` is a fallback too.
  return fallback.length > 0 ? (value ?? fallback[0]) : value;
}
