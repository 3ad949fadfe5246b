// Puts the problems of one read into an `AggregateError`, and lists them as text.
import { errorOf } from './explain.js';
import type { KeysReadAt } from './near-key.js';
import { causeOf, type Problems } from './problems.js';

const MAX_LINES = 20;

// A program can hold several copies of surepath. With `Symbol.for`, each can format the errors of the others.
const SUMMARY: unique symbol = Symbol.for('surepath.summary');
/** Copies of 0.3 and 0.4 write and read this key in place of `SUMMARY`. */
const PROBLEM_COUNT: unique symbol = Symbol.for('surepath.problemCount');

/** What an `AggregateError` knows beyond its `errors`. */
interface Summary {
  /** Each `PathError` that we made, with its `causeOf`. Errors with the same cause share one line. */
  causes: Map<unknown, string | undefined>;
  /** How many problems there were, including those that were only counted. */
  count: number;
}

type Summarised = Partial<AggregateError> & { [SUMMARY]?: Summary; [PROBLEM_COUNT]?: number };

/**
 * The summary of an error that `aggregate` made. It is `undefined` for any other, or if `errors` is no longer
 * an array.
 */
export function summaryOf(error: Summarised | undefined): Summary | undefined {
  const count = error?.[SUMMARY]?.count ?? error?.[PROBLEM_COUNT];
  if (count === undefined || !Array.isArray(error?.errors)) return undefined;
  const { errors, [SUMMARY]: summary } = error;
  return summary ?? { causes: new Map(errors.map((each) => [each, undefined])), count };
}

/**
 * A text for each cause, up to `most` of them, and then a line that counts the problems that are left out.
 */
export function listErrors<Item>(
  errors: readonly Item[],
  { causes, count }: Summary,
  textOf: (error: Item) => string,
  most?: number,
): string {
  const groups = new Map<unknown, { first: Item; more: number }>();
  for (const error of errors) {
    const cause = causes.get(error) ?? error;
    const group = groups.get(cause);
    if (group) group.more++;
    else groups.set(cause, { first: error, more: 0 });
  }
  // `count - causes.size` problems were only counted, and have no error. `errors.length` is usually
  // `causes.size`, but the caller may have added or removed errors.
  let rest = count - causes.size + errors.length;
  const texts = [...groups.values()].slice(0, most).map(({ first, more }) => {
    rest -= 1 + more;
    return textOf(first) + (more > 0 ? ` (and ${more} more for this reason)` : '');
  });
  return (rest > 0 ? [...texts, `and ${rest} more`] : texts).join('\n');
}

export function aggregate({ kept, count }: Problems, keysReadAt: KeysReadAt): AggregateError {
  const causes = new Map(kept.map((problem) => [errorOf(problem, keysReadAt), causeOf(problem)]));
  const summary: Summary = { causes, count };
  let errors = [...causes.keys()];
  const message = listErrors(errors, summary, (error) => error.message, MAX_LINES);
  return Object.defineProperties(new AggregateError([], message), {
    [SUMMARY]: { value: summary },
    [PROBLEM_COUNT]: { value: count },
    // This is a getter, since Node would print a plain `errors` in full, with up to 1,000 stack traces.
    errors: {
      get: () => errors,
      set(replacement) {
        errors = replacement;
      },
    },
  });
}
