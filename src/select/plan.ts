// Turns the fields that the user wrote into plans, and throws for every mistake in them. No data is read
// here. Plans are not cached, since a caller may change its fields between calls.
import { throwNotACheck, type Validator, validatorOf } from '../check/check.js';
import { enumerableSymbols, hasOwn } from '../helpers/objects.js';
import { keyText, quote } from '../syntax/format.js';
import { isPath, keysOf } from '../syntax/path.js';

const MAX_LEVELS = 64;

export type Keys = readonly PropertyKey[];

/** How to read one field. */
export interface Plan {
  /** The field's key in the result. The field inside `each` has none, and nor has a selector's root. */
  name: PropertyKey | undefined;
  parent: Plan | undefined;
  level: number;
  /** Whether the name is on `Object.prototype`, as `__proto__` is. */
  isInherited: boolean;
  /** The paths to try, in order. Once the field is planned, there is at least one. */
  paths: Keys[];
  validator: Validator | undefined;
  fields: Plan[] | undefined;
  each: Plan | undefined;
  hasFallback: boolean;
  fallback: unknown;
  /** Makes a fresh fallback for each use. Without it, the fallback is given as it is. */
  copy: ((fallback: never) => unknown) | undefined;
}

export const copyOfList = (list: unknown[]): unknown[] => list.slice();

function namesDownTo({ name, parent }: Plan): string[] {
  return [...(parent ? namesDownTo(parent) : []), ...(name === undefined ? [] : [keyText(name)])];
}

function inField(plan: Plan): string {
  return `in the field ${quote(namesDownTo(plan).join('.'))}`;
}

function throwMistake(plan: Plan, expected: string): never {
  throw new TypeError(`Expected ${expected} ${inField(plan)}`);
}

function keysOfField(plan: Plan, path: unknown): Keys {
  if (!isPath(path)) throwMistake(plan, 'a path');
  try {
    return keysOf(path);
  } catch (error) {
    const Kind = error instanceof SyntaxError ? SyntaxError : RangeError;
    throw new Kind(`${(error as Error).message} ${inField(plan)}`);
  }
}

function alternativesIn(plan: Plan, paths: unknown): Keys[] {
  if (!Array.isArray(paths) || paths.length === 0)
    throwMistake(plan, 'a list of paths for firstOf');
  return Array.from(paths, (path) => keysOfField(plan, path));
}

function addOption(plan: Plan, option: string, value: unknown): void {
  if (option === 'path' || option === 'firstOf') {
    if (plan.paths.length > 0) throwMistake(plan, 'only one of path and firstOf');
    plan.paths = option === 'path' ? [keysOfField(plan, value)] : alternativesIn(plan, value);
  } else if (option === 'check' || option === 'fields' || option === 'each') {
    if (option === 'check' && value === undefined) return;
    const hasOneAlready = plan.validator || plan.fields || plan.each;
    if (hasOneAlready) throwMistake(plan, 'only one of check, fields and each');
    if (option === 'check') plan.validator = validatorOf(value) ?? throwNotACheck(inField(plan));
    else if (option === 'fields') plan.fields = planFields(value, plan);
    else plan.each = planField(undefined, value, plan);
  } else if (option === 'fallback') {
    plan.hasFallback = true;
    plan.fallback = value;
  } else {
    throwMistake(plan, `path, firstOf, check, fields, each or fallback, not ${quote(option)},`);
  }
}

export function planField(
  name: PropertyKey | undefined,
  given: unknown,
  parent: Plan | undefined,
): Plan {
  const plan: Plan = {
    name,
    parent,
    isInherited: name !== undefined && name in Object.prototype,
    level: parent ? parent.level + 1 : 1,
    paths: [],
    validator: undefined,
    fields: undefined,
    each: undefined,
    hasFallback: false,
    fallback: undefined,
    copy: undefined,
  };
  if (plan.level > MAX_LEVELS) {
    const mistake = `Fields are circular or over ${MAX_LEVELS} levels deep ${inField(plan)}`;
    throw new RangeError(`${mistake} (to read a tree, use lazy from surepath/compile)`);
  }
  if (!isPath(given) && validatorOf(given))
    throwMistake(plan, '{ path, check }, not a bare check,');
  if (isPath(given) || typeof given !== 'object' || given === null) {
    plan.paths = [keysOfField(plan, given)];
    return plan;
  }
  for (const option in given) {
    if (hasOwn(given, option)) addOption(plan, option, (given as Record<string, unknown>)[option]);
  }
  if (plan.each && Array.isArray(plan.fallback)) plan.copy = copyOfList;
  if (plan.paths.length > 0) return plan;
  if (name !== undefined && !plan.fields && !plan.each) throwMistake(plan, 'a path');
  // A field without a path gets the empty one, which reads the value around it.
  plan.paths = [[]];
  return plan;
}

export function planFields(fields: unknown, parent?: Plan): Plan[] {
  const isCheck = validatorOf(fields) !== undefined;
  if (isCheck || typeof fields !== 'object' || fields === null || Array.isArray(fields)) {
    const advice = isCheck ? ' of { path, check }, not a bare check' : '';
    throw new TypeError(`Fields must be an object${advice}${parent ? ` ${inField(parent)}` : ''}`);
  }
  const named = fields as Record<PropertyKey, unknown>;
  const plans: Plan[] = [];
  for (const name in named) {
    if (hasOwn(named, name)) plans.push(planField(name, named[name], parent));
  }
  for (const name of enumerableSymbols(named)) plans.push(planField(name, named[name], parent));
  return plans;
}
