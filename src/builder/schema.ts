import { message } from '../miss/message.js';
import { type Issue, PathError } from '../miss/path-error.js';
import { keysAlong, type Trail } from '../miss/trail.js';

type Verdict<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] };

/** The part of Standard Schema (standardschema.dev) that `$as` needs. */
export interface Schema<Output = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Verdict<unknown> | Promise<Verdict<unknown>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/** The schema's output for the value at the end of a trail. */
export function validate(trail: Trail, schema: Schema): unknown {
  const verdict = schema['~standard'].validate(trail.value);
  if ('then' in verdict) {
    // Nobody will await it, and an unhandled rejection would end the process.
    verdict.catch(() => {});
    throw new TypeError('$as needs a synchronous schema');
  }
  if (!verdict.issues) return verdict.value;
  const path = keysAlong(trail);
  throw new PathError(
    { reason: 'invalid', path, at: [...path], message: message(path, path, 'is invalid') },
    verdict.issues,
  );
}
