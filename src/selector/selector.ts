import type { Outcome } from '../check/check.types.js';
import { aggregate } from '../miss/aggregate.js';
import type { AnyFields, ValidFields } from '../select/fields.types.js';
import { keysReadFrom, rootPlace } from '../select/places.js';
import type { Selected } from '../select/selected.types.js';
import type { Path } from '../syntax/path.js';
import { issuesOf } from './issues.js';
import { lastingPlan } from './lasting-plan.js';
import { run } from './nesting.js';
import { strictIn } from './options.js';
import { quickReaders, type Reading, readersOf } from './readers.js';
import type { Selector } from './selector.types.js';

const asItIs = (value: unknown): unknown => value;
const asOutcome = (value: unknown): Outcome => ({ value });

/**
 * Makes a function that reads these fields from untyped data. It gives what `select` gives, but it is
 * much faster, and `ReturnType` names its result. With the option `strict`, it also refuses keys that no
 * field reads, at and below that path. Its paths are not checked for typos: `selectorFor` does that.
 *
 * @throws {TypeError} at once, for a mistake in the fields or the options
 * @example
 * const isNumber = (value: unknown): value is number => typeof value === 'number';
 * const readConfig = selector({ port: { path: 'http.port', check: isNumber, fallback: 80 } }, { strict: '' });
 * readConfig({ http: { port: 8080 } }); // => { port: 8080 }, of type { port: number }
 * readConfig({ http: { prot: 8080 } }); // throws AggregateError: Cannot read http.prot: http.prot is not read by any field
 */
export function selector<const Fields extends AnyFields<Fields>>(
  fields: ValidFields<unknown, Fields>,
  options?: { readonly strict?: Path | undefined },
): Selector<Selected<unknown, Fields>>;
export function selector(fields: unknown, options: unknown = {}): unknown {
  const root = lastingPlan(fields);
  const place = rootPlace(root.fields);
  const strict = strictIn(options, place);
  const readers = readersOf(root, place, strict);
  const keysReadAt = strict?.keysReadAt ?? keysReadFrom(place);

  function valueOrIssues({ value, problems }: Reading): Outcome {
    return problems.count > 0 ? { issues: issuesOf(problems, keysReadAt) } : { value };
  }

  function valueOrThrow({ value, problems }: Reading): unknown {
    if (problems.count > 0) throw aggregate(problems, keysReadAt);
    return value;
  }

  const validate = (data: unknown): Outcome => run(readers, data, asOutcome, valueOrIssues);
  const standard = { version: 1, vendor: 'surepath', validate };
  quickReaders.set(standard, readers.quickly);
  const read = (data: unknown): unknown => run(readers, data, asItIs, valueOrThrow);
  return Object.assign(read, { '~standard': standard });
}
