// Many problems in one error, and in one text.
import { formatPath } from '../syntax/format.js';
import { errorOf, type KeysReadAt } from './explain.js';
import { pathName } from './message.js';
import type { Miss } from './path-error.js';
import type { Problems } from './problems.js';

const MAX_LINES = 20;

/** The key of an error's count of problems. Registered, so that both builds know each other's. */
export const PROBLEM_COUNT = 'surepath.problemCount';

/** The same for misses that stop at one place for one reason, as the fields of a `null` item do. */
function causeOf(miss: Miss): unknown {
  if (miss.issues) return miss;
  const afterPath = miss.message.slice(`Cannot read ${pathName(miss.path)}`.length);
  return formatPath(miss.at) + afterPath.slice(afterPath.indexOf(': '));
}

/** A text for each cause, up to `most` of them, and then how many of all `count` problems are left out. */
export function listing(
  misses: readonly Miss[],
  count: number,
  textOf: (miss: Miss) => string,
  most?: number,
): string {
  const causes = new Map<unknown, { first: Miss; more: number }>();
  for (const miss of misses) {
    const cause = causeOf(miss);
    const known = causes.get(cause);
    if (known) known.more++;
    else causes.set(cause, { first: miss, more: 0 });
  }
  let rest = count;
  const texts = [...causes.values()].slice(0, most).map(({ first, more }) => {
    rest -= 1 + more;
    return textOf(first) + (more > 0 ? ` (and ${more} more for this reason)` : '');
  });
  return (rest > 0 ? [...texts, `and ${rest} more`] : texts).join('\n');
}

export function aggregate({ kept, count }: Problems, keysReadAt: KeysReadAt): AggregateError {
  let errors = kept.map((problem) => errorOf(problem, keysReadAt));
  const message = listing(errors, count, (miss) => miss.message, MAX_LINES);
  return Object.defineProperties(new AggregateError([], message), {
    [Symbol.for(PROBLEM_COUNT)]: { value: count },
    // Behind a getter, or Node would print each error with its stack.
    errors: {
      get: () => errors,
      set(replacement) {
        errors = replacement;
      },
    },
  });
}
