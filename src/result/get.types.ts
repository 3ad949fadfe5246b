// A user's declarations can name only public types. So the results of `getAll` and of nested fields
// are written as a `Get` too, with `{ withWildcards }` or `{ withField }` in place of the path.

import type { ResolvePath } from '../resolver/resolve.js';
import type { Path } from '../syntax/path.js';
import type { NestedValue } from './field.types.js';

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
  nested: P extends { withField: infer Field } ? NestedValue<T, Field> : never;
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
type Source<T, P> = P extends Marked
  ? P extends { withField: infer Field }
    ? [Field] extends [unknown]
      ? 'nested'
      : never
    : 'promised'
  : [T, P] extends [unknown, Path | WithWildcards]
    ? 'resolved'
    : 'resolved';

// Named, so that the compiler does not build them again for each path.
type Marked = Reads<never, unknown> | WithField;
interface WithField {
  withField: unknown;
}
interface WithWildcards {
  withWildcards: Path;
}
