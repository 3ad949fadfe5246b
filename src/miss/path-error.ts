import { hasOwn } from '../helpers/objects.js';

/** Why a read gave no value. Despite its name, it also describes a value that a check refused. */
export interface Miss {
  /** `'missing'` means that the last key of `at` is absent. The others say what the value at `at` is. */
  reason: 'missing' | 'null' | 'undefined' | 'invalid';
  /** Every key that was asked for. */
  path: PropertyKey[];
  /** The start of `path` at which the walk stopped. */
  at: PropertyKey[];
  /** One line that names the path and the cause, and never a value. */
  message: string;
  /** The issues of the check that refused the value. They may quote it. */
  readonly issues?: readonly Issue[];
}

/** One thing that a schema found wrong, as Standard Schema defines it. */
export interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** Issues can quote data, so they go behind a getter that logs and JSON pass over. */
export function withIssues<Target>(target: Target, issues: readonly Issue[] | undefined): Target {
  return issues
    ? Object.defineProperty(target, 'issues', { get: () => issues, configurable: true })
    : target;
}

/**
 * The key under which an error keeps what a schema threw. With `Symbol.for`, all copies of surepath share it.
 */
export const THROWN: unique symbol = Symbol.for('surepath.thrown');

export type WithThrown = { readonly [THROWN]?: unknown };

/**
 * Keeps what a schema threw, for `formatError`. It can quote data, so it is not the `cause`, which Node would
 * print. In a tree, each level's error wraps the one from below. Only the original error is kept.
 */
export function withThrown(error: Error, thrown: unknown): Error {
  const innermost = hasOwn(Object(thrown), THROWN) ? (thrown as WithThrown)[THROWN] : thrown;
  return Object.defineProperty(error, THROWN, { get: () => innermost });
}

/**
 * Thrown for a value that must be there and is not, and for a value that a check refuses.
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
  /** The issues of the check that refused the value. They may quote it. */
  declare readonly issues?: readonly Issue[];

  constructor({ message, issues, ...details }: Miss) {
    super(message);
    withIssues(Object.assign(this, details), issues);
  }
}
