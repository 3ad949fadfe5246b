export interface Miss {
  /** `'missing'`: the last key of `at` is absent. Otherwise, what the value at `at` is. */
  reason: 'missing' | 'null' | 'undefined' | 'invalid';
  /** Every key that was asked for. */
  path: PropertyKey[];
  /** The start of `path` at which the walk stopped. */
  at: PropertyKey[];
  /** One line that names the path and the cause, and never a value. */
  message: string;
}

/** One complaint of a schema, as Standard Schema defines it. */
export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/**
 * Thrown by `getOrThrow` and `$orThrow` on a miss, and by `$as` on a value that the schema refuses.
 *
 * @example
 * try {
 *   getOrThrow({ db: null }, 'db');
 * } catch (error) {
 *   error instanceof PathError && error.reason; // => 'null'
 * }
 */
export class PathError extends Error implements Miss {
  override name = 'PathError';
  declare readonly reason: Miss['reason'];
  declare readonly path: PropertyKey[];
  declare readonly at: PropertyKey[];
  /** The schema's own complaints, when `reason` is `'invalid'`. They may quote the value. */
  declare readonly issues?: readonly Issue[];

  constructor({ message, ...details }: Miss & { issues?: readonly Issue[] }) {
    super(message);
    Object.assign(this, details);
  }
}
