import type { Validator } from '../check/check.js';
import type { Outcome } from '../check/check.types.js';
import type { Reader } from '../compile/generate.js';
import { aggregate } from '../miss/aggregate.js';
import { noProblems, type Problems } from '../miss/problems.js';
import { walk } from '../resolver/walk.js';
import type { AnyFields, ValidFields } from '../select/fields.types.js';
import { keysReadBy } from '../select/places.js';
import { readField } from '../select/read.js';
import type { Selected } from '../select/selected.types.js';
import type { Path } from '../syntax/path.js';
import { generateFields } from './generate-fields.js';
import { issuesOf } from './issues.js';
import { lastingPlan, plansIn } from './lasting-plan.js';
import { strictPathIn } from './options.js';
import type { Selector } from './selector.types.js';
import { strictAt } from './strict.js';

/** The two halves of each selector. One that holds another calls them apart, so that no check runs more than twice. */
const halves = new WeakMap<Validator, { readGood: Reader; explaining: Validator }>();

/**
 * Makes a function that reads these fields from untyped data. It gives what `select` gives, but it is
 * much faster, and `ReturnType` names its result. With the option `strict`, it also refuses keys that no
 * field reads, at and below that path.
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
  const strictPath = strictPathIn(options);
  const strictly = strictPath && strictAt(root.fields, strictPath);
  const generated = generateFields(root, (validator) => halves.get(validator)?.readGood);
  for (const plan of generated ? plansIn(root) : []) {
    plan.validator &&= halves.get(plan.validator)?.explaining ?? plan.validator;
  }

  /** The result, or `undefined` if the data has a problem or there is no generated code. */
  let readGood: Reader = generated ?? (() => undefined);
  if (generated && strictly) {
    readGood = (data) => {
      const [result, problems] = [generated(data), noProblems()];
      if (result) strictly(data, problems);
      return problems.count === 0 ? result : undefined;
    };
  }

  function readAny<Failure>(
    data: unknown,
    fail: (problems: Problems) => Failure,
  ): { value: unknown } | Failure {
    const problems = noProblems();
    let value: unknown;
    const read = (): void => {
      value = readField(root, walk(data, []), problems);
    };
    if (strictly) strictly(data, problems, read);
    else read();
    return problems.count === 0 ? { value } : fail(problems);
  }

  const raise = (problems: Problems): never => {
    throw aggregate(problems, keysReadBy(root.fields));
  };
  const explain = (data: unknown): Outcome =>
    readAny(data, (problems) => ({ issues: issuesOf(problems, keysReadBy(root.fields)) }));
  const validate = (data: unknown): Outcome => {
    const value = readGood(data);
    return value ? { value } : explain(data);
  };
  const standard = { version: 1, vendor: 'surepath', validate };
  if (generated) halves.set(standard, { readGood, explaining: { validate: explain } });
  const read = (data: unknown): unknown => readGood(data) ?? readAny(data, raise).value;
  return Object.assign(read, { '~standard': standard });
}
