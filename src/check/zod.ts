// A zod schema is run by its `safeParse`, and not by its Standard Schema `validate` as other schemas are. If
// a schema throws, zod's `validate` runs it a second time, asynchronously. That doubles the work at each
// level of a tree and loses the error. In zod 3 it can also make all later calls asynchronous.

import { hasOwn, isObject } from '../helpers/objects.js';
import type { Issue } from '../miss/path-error.js';
import type { Outcome } from './check.types.js';

/**
 * An outcome, which has `zodThrew` if the schema threw. `outcomeOf` then throws a `TypeError` that names the
 * path. The thrown value is wrapped in an array, since it may be `undefined`.
 */
export type ZodAnswer = Outcome & { zodThrew?: [unknown] };

type Parsed = { success: true; data: unknown } | { success: false; error: { issues: Issue[] } };

interface ZodSchema {
  safeParse(value: unknown): Parsed;
}

/** The private fields of zod 3 that `swallowsErrors` reads. They are in a schema's `_def`. */
interface Definition {
  typeName?: string;
  effect: { type: string };
  shape(): object;
}

/**
 * Ends the search in `swallowsErrors`, since a recursive schema can make new parts each time that it is
 * asked.
 */
const MAX_PARTS = 5000;

/**
 * True for a real zod schema, but not for a user's wrapper around one, whose own `validate` must run.
 * A wrapper either lacks zod's private fields, or is a plain object into which they were copied.
 */
export function isZod(check: object, vendor: string | undefined): check is ZodSchema {
  return (
    vendor === 'zod' &&
    (hasOwn(check, '_zod') || hasOwn(check, '_def')) &&
    typeof (check as Partial<ZodSchema>).safeParse === 'function' &&
    Object.getPrototypeOf(check) !== Object.prototype
  );
}

/**
 * Whether zod's own Standard Schema would hide an error that this schema throws. If so, the user gets a
 * `TypeError` from us, and otherwise the error itself. zod 4 hides every error. zod 3 hides that of a
 * transform or a refinement, but not that of a `preprocess`. We cannot tell which part threw, so we search
 * the schema for any part that would hide it.
 */
function swallowsErrors(schema: ZodSchema): boolean {
  if ('_zod' in schema) return true;
  const parts = new Set<object>([schema]);
  for (const part of parts) {
    const definition = (part as { _def?: Definition })._def;
    if (definition?.typeName === 'ZodLazy' || parts.size > MAX_PARTS) return true;
    if (definition?.typeName === 'ZodEffects' && definition.effect.type !== 'preprocess')
      return true;
    const inner = Object.values(definition ?? part);
    if (definition?.typeName === 'ZodObject') inner.push(definition.shape());
    for (const each of inner.filter(isObject)) parts.add(each);
  }
  return false;
}

/** selector/check-source.ts writes `validate` out as code, and calls the other two methods by name. */
export class ZodValidator {
  constructor(
    readonly schema: ZodSchema,
    readonly listsIssues = true,
  ) {}

  validate(value: unknown): ZodAnswer {
    try {
      return this.answerOf(this.schema.safeParse(value));
    } catch (thrown) {
      return this.answerOfThrow(thrown);
    }
  }

  answerOf(parsed: Parsed): ZodAnswer {
    if (parsed.success) return { value: parsed.data };
    // zod builds its error only when `error` is read, and that is most of the cost of a refusal.
    return { issues: this.listsIssues ? parsed.error.issues : [] };
  }

  answerOfThrow(thrown: unknown): ZodAnswer {
    if (!swallowsErrors(this.schema)) throw thrown;
    return { issues: [], zodThrew: [thrown] };
  }
}
