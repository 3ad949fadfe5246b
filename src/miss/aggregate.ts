// Many problems in one error, and in one text.
import { errorOf } from './explain.js';
import type { KeysReadAt } from './near-key.js';
import { causeOf, type Problems } from './problems.js';

const MAX_LINES = 20;

// Both keys are registered, so that each copy of surepath in a program can format the errors of the others.
const SUMMARY: unique symbol = Symbol.for('surepath.summary');
/** Versions 0.3 and 0.4 know only this one. */
const PROBLEM_COUNT: unique symbol = Symbol.for('surepath.problemCount');

/** What an `AggregateError` knows beyond its `errors`. */
interface Summary {
  /** Each error that was made, and the cause that it may share with others. */
  causes: Map<unknown, string | undefined>;
  /** How many problems there were, with or without an error. */
  count: number;
}

type Summarised = Partial<AggregateError> & { [SUMMARY]?: Summary; [PROBLEM_COUNT]?: number };

/** The summary of an error of `select` or of a selector, unless the caller has taken its list away. */
export function summaryOf(error: Summarised | undefined): Summary | undefined {
  const count = error?.[SUMMARY]?.count ?? error?.[PROBLEM_COUNT];
  if (count === undefined || !Array.isArray(error?.errors)) return undefined;
  const { errors, [SUMMARY]: summary } = error;
  return summary ?? { causes: new Map(errors.map((each) => [each, undefined])), count };
}

/** A text for each cause, up to `most` of them, and then how many problems are left out. */
export function listing<Item>(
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
  const message = listing(errors, summary, (error) => error.message, MAX_LINES);
  return Object.defineProperties(new AggregateError([], message), {
    [SUMMARY]: { value: summary },
    [PROBLEM_COUNT]: { value: count },
    // Behind a getter, or Node would print each error with its stack.
    errors: {
      get: () => errors,
      set(replacement) {
        errors = replacement;
      },
    },
  });
}
