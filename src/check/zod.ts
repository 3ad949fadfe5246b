// All that is special to zod. If a schema throws, its `validate` runs it again, asynchronously. That doubles
// the work at each level of a tree, loses the error, and can leave a schema of zod 3 asynchronous for good.
// `safeParse` runs it once, so we call that instead.
import type { Issue } from '../miss/path-error.js';
import { hasOwn } from '../resolver/machinery.js';
import { isObject } from '../resolver/walk.js';
import type { Outcome } from './check.types.js';

/** What a schema gives. One of zod that threw has refused the value, and its error is the one item of `zodThrew`. */
export type Answer = Outcome & { zodThrew?: [unknown] };

type Parsed = { success: true; data: unknown } | { success: false; error: { issues: Issue[] } };

interface ZodSchema {
  safeParse(value: unknown): Parsed;
}

/** The description that zod 3 keeps in a schema's `_def`. */
interface Definition {
  typeName?: string;
  effect: { type: string };
  shape(): object;
}

/** A recursive schema can make new parts without end. */
const MAX_PARTS = 5000;

/** A wrapper keeps its own `validate`. It lacks zod's inner fields, or is a plain object with copies of them. */
export function isZod(check: object, vendor: string | undefined): check is ZodSchema {
  return (
    vendor === 'zod' &&
    (hasOwn(check, '_zod') || hasOwn(check, '_def')) &&
    typeof (check as Partial<ZodSchema>).safeParse === 'function' &&
    Object.getPrototypeOf(check) !== Object.prototype
  );
}

/**
 * Whether the schema's `validate` could have swallowed an error. That of zod 3 does so for a transform or a
 * refinement, but not for a `preprocess`. One run cannot tell which threw, so we ask what the schema holds.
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

export class ZodValidator {
  constructor(
    readonly schema: ZodSchema,
    readonly listsComplaints = true,
  ) {}

  validate(value: unknown): Answer {
    try {
      return this.answerOf(this.schema.safeParse(value));
    } catch (thrown) {
      return this.answerOfThrow(thrown);
    }
  }

  answerOf(parsed: Parsed): Answer {
    if (parsed.success) return { value: parsed.data };
    // zod builds its error only when `error` is read, and that is most of the cost of a refusal.
    return { issues: this.listsComplaints ? parsed.error.issues : [] };
  }

  answerOfThrow(thrown: unknown): Answer {
    if (!swallowsErrors(this.schema)) throw thrown;
    return { issues: [], zodThrew: [thrown] };
  }
}

/** Gives the code that keeps an answer for a selector's second read. */
type NoteSource = (answer: string) => string;

/** `validate` as code, which the engine can specialise for each schema. It puts the output in `value`, or returns. */
export function zodSource(
  { check, schema, value }: Record<'check' | 'schema' | 'value', string>,
  note: NoteSource,
  noteIfNested: NoteSource,
): string {
  return `try {
      answer = ${schema}.safeParse(${value});
      ${noteIfNested(`${check}.answerOf(answer)`)}
    } catch (thrown) { ${note(`${check}.answerOfThrow(thrown)`)} return; }
    if (!answer.success) return;
    ${value} = answer.data;`;
}
