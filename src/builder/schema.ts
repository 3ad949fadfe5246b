import { message } from '../miss/message.js';
import { type Issue, PathError } from '../miss/path-error.js';
import type { Stop } from '../resolver/walk.js';

type Verdict<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** The part of Standard Schema (standardschema.dev) that `$as` needs. */
export interface Schema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Verdict<unknown> | Promise<Verdict<unknown>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/** The schema's output. `locate` is called only for a value that the schema refuses. */
export function validate(schema: Schema, value: unknown, locate: () => Stop): unknown {
  const verdict = schema['~standard'].validate(value);
  if ('then' in verdict) {
    // Nobody will await it, and an unhandled rejection would end the process.
    verdict.catch(() => {});
    throw new TypeError('Expected a synchronous schema');
  }
  if (!verdict.issues) return verdict.value;
  const { path, at } = locate();
  const text = message(path, at, 'is invalid');
  throw new PathError({ reason: 'invalid', path, at, message: text, issues: verdict.issues });
}
