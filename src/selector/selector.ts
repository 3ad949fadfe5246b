import type { Validator } from '../check/check.js';
import type { Outcome } from '../check/check.types.js';
import type { Reader } from '../codegen/generate.js';
import { aggregate } from '../miss/aggregate.js';
import type { AnyFields, ValidFields } from '../select/fields.types.js';
import { keysReadFrom, rootPlace } from '../select/places.js';
import type { Selected } from '../select/selected.types.js';
import type { Path } from '../syntax/path.js';
import { generateFields } from './generate-fields.js';
import { issuesOf } from './issues.js';
import { lastingPlan, plansIn } from './lasting-plan.js';
import { strictPathIn } from './options.js';
import { quickReader, readInFull } from './readers.js';
import type { Selector } from './selector.types.js';
import { strictAt } from './strict.js';

/** The two halves of each selector. One that holds another calls them apart, so that no check runs more than twice. */
const halves = new WeakMap<Validator, { readQuickly: Reader; explaining: Validator }>();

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
  const places = rootPlace(root.fields);
  const keysReadAt = keysReadFrom(places);
  const strictly = strictPath && strictAt(places, strictPath);
  const generated = generateFields(root, (validator) => halves.get(validator)?.readQuickly);
  const readQuickly = generated && quickReader(generated, strictly);

  function explain(data: unknown): Outcome {
    const { value, problems } = readInFull(root, strictly, data);
    return problems.count > 0 ? { issues: issuesOf(problems, keysReadAt) } : { value };
  }

  function readOrThrow(data: unknown): unknown {
    const { value, problems } = readInFull(root, strictly, data);
    if (problems.count > 0) throw aggregate(problems, keysReadAt);
    return value;
  }

  function validate(data: unknown): Outcome {
    const value = readQuickly?.(data);
    return value ? { value } : explain(data);
  }

  const standard = { version: 1, vendor: 'surepath', validate };
  if (readQuickly) {
    halves.set(standard, { readQuickly, explaining: { validate: explain } });
    // The generated code has called the first half of each inner selector, so the plan calls the second.
    for (const plan of plansIn(root)) {
      plan.validator &&= halves.get(plan.validator)?.explaining ?? plan.validator;
    }
  }
  const read = (data: unknown): unknown => readQuickly?.(data) ?? readOrThrow(data);
  return Object.assign(read, { '~standard': standard });
}
