// What `select` accepts as its fields.
import type { CheckOf, Guard, Schema } from '../check/check.types.js';
import type { Path } from '../path/path.js';
import type { AnyFallback, Present } from '../resolver/present.types.js';
import type { GenericPath, WhileGeneric } from '../typo/generic.types.js';
import type { ValidPath } from '../typo/valid-path.types.js';
import type { Get } from './get.js';

interface Options {
  readonly path: Path;
  readonly check?: Schema | Guard<unknown> | undefined;
  readonly fallback?: AnyFallback;
}

/** The first member types inline guards, and the second admits an interface. */
export type AnyFields<Fields> =
  Record<string, Path | Options> | Record<keyof Fields, Path | Options>;

/** The fields with each path checked as `get` checks it. */
export type ValidFields<T, Fields> = [Fields] extends [unknown]
  ?
      | { [Name in keyof Fields]: ValidField<T, Fields[Name]> | GenericPath<Fields[Name]> }
      | WhileGeneric<Fields, Fields>
  : // Never taken: this is where the compiler infers `Fields`, and sees that it is `const`.
    Fields;

/** `ValidField<{ a: 1 }, { path: 'x' }>` is `{ path: 'a' }`. */
type ValidField<T, Field> = [Field] extends [{ readonly path: infer P }]
  ? { [Key in keyof Field]: ValidOption<T, P, Key> }
  : ValidPath<T, Field>;

type ValidOption<T, P, Key> = Key extends 'path'
  ? ValidPath<T, P>
  : Key extends 'check'
    ? CheckOf<Present<Get<T, P>>, unknown> | undefined
    : Key extends 'fallback'
      ? AnyFallback
      : never;
