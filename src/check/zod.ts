// All that is special to zod. If a schema throws, its `validate` runs it again, asynchronously. That doubles
// the work at each level of a tree, loses the error, and can leave a schema of zod 3 asynchronous for good.
// `safeParse` runs it once, so we call that instead.
import type { Issue } from '../miss/path-error.js';
import type { Outcome } from './check.types.js';

/** What a schema gives. One of zod that threw has refused the value, and its error is the one item of `zodThrew`. */
export type Answer = Outcome & { zodThrew?: [unknown] };

interface ZodSchema {
  safeParse(
    value: unknown,
  ): { success: true; data: unknown } | { success: false; error: { issues: Issue[] } };
}

/** A plain object is a wrapper that has copied the members of a schema, and has a `validate` of its own. */
export function isZod(check: object, vendor: string | undefined): check is ZodSchema {
  return (
    vendor === 'zod' &&
    typeof (check as Partial<ZodSchema>).safeParse === 'function' &&
    Object.getPrototypeOf(check) !== Object.prototype
  );
}

export class ZodValidator {
  constructor(readonly schema: ZodSchema) {}

  validate(value: unknown): Answer {
    try {
      const parsed = this.schema.safeParse(value);
      return parsed.success ? { value: parsed.data } : { issues: parsed.error.issues };
    } catch (thrown) {
      return { issues: [], zodThrew: [thrown] };
    }
  }
}

/** `answer = validator.validate(value)`, written out so that the engine can specialise it for each schema. */
export function zodSource(schema: string, value: string): string {
  return `try {
      answer = ${schema}.safeParse(${value});
      answer = answer.success ? { value: answer.data } : { issues: answer.error.issues };
    } catch (thrown) { answer = { issues: [], zodThrew: [thrown] }; }`;
}
