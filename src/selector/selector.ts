import type { Outcome } from '../check/check.types.js';
import { aggregate } from '../miss/aggregate.js';
import { addProblem, noProblems, type Problems } from '../miss/problems.js';
import { walk } from '../resolver/walk.js';
import type { AnyFields, ValidFields } from '../select/fields.types.js';
import { keysReadFrom, rootPlace } from '../select/places.js';
import { readField } from '../select/read.js';
import type { Selected } from '../select/selected.types.js';
import type { Path } from '../syntax/path.js';
import { generateFields } from './generate-fields.js';
import { issuesOf } from './issues.js';
import { refusalOfKind, seemsUnawaited } from './kinds.js';
import { lastingPlan } from './lasting-plan.js';
import { fullReads, type Notes, recallFrom } from './notes.js';
import { strictFromOptions } from './options.js';
import type { Selector } from './selector.types.js';

/**
 * Makes a function that reads these fields from untyped data. It takes the same fields as `select`, but it
 * is much faster, and `ReturnType` names its result. With the option `strict`, it also refuses keys that no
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
  options?: {
    /** A path below which every key that no field reads is refused. Give `''` for all the data. */
    readonly strict?: Path | undefined;
  },
): Selector<Selected<unknown, Fields>>;
export function selector(fields: unknown, options: unknown = {}): unknown {
  const root = lastingPlan(fields);
  const place = rootPlace(root.fields);
  const strict = strictFromOptions(options, place);
  const keysReadAt = strict?.keysReadAt ?? keysReadFrom(place);
  const refusalOfPromise = (data: unknown): string | undefined =>
    seemsUnawaited(place, data) ? refusalOfKind(place, data) : undefined;
  const readQuickly = generateFields(root, refusalOfPromise);

  /** Finds every problem of the fields, and then those of `strict`. If there are any, ignore the value. */
  function readInFull(data: unknown, notes: Notes): { value: unknown; problems: Problems } {
    fullReads.count++;
    const stop = walk(data, []);
    const problems = Object.assign(noProblems(), { recall: recallFrom(notes) });
    const refusal = refusalOfPromise(data);
    const value = refusal
      ? addProblem(problems, { stop, refusal })
      : readField(root, stop, problems);
    strict?.addProblems(data, problems);
    return { value, problems };
  }

  // `read` and `validate` repeat four lines on purpose. A shared helper would add a stack frame for each
  // level of a tree, so fewer levels would fit.
  function read(data: unknown): unknown {
    const notes: Notes = [];
    const quick = readQuickly?.(data, notes);
    if (quick && !strict?.hasProblems(data)) return quick;
    const { value, problems } = readInFull(data, notes);
    if (problems.count > 0) throw aggregate(problems, keysReadAt);
    return value;
  }

  function validate(data: unknown): Outcome {
    const notes: Notes = [];
    const quick = readQuickly?.(data, notes);
    if (quick && !strict?.hasProblems(data)) return { value: quick };
    const { value, problems } = readInFull(data, notes);
    return problems.count > 0 ? { issues: issuesOf(problems, keysReadAt) } : { value };
  }

  return Object.assign(read, { '~standard': { version: 1, vendor: 'surepath', validate } });
}
