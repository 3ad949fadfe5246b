// A selector outlives the call that makes it, so its plan shares nothing that can change with the caller.
import { copyOfList, type Plan, planField, planFields } from '../select/plan.js';

/** In any realm, a plain object has at most one prototype. */
function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

const copyOfObject = (object: object): object =>
  Object.setPrototypeOf({ ...object }, Object.getPrototypeOf(object));

/** A plan, and all those inside it. */
function plansIn(plan: Plan): Plan[] {
  return [plan, ...(plan.fields ?? (plan.each ? [plan.each] : [])).flatMap(plansIn)];
}

/** The plan of a field that has no path and these `fields`. */
export function lastingPlan(fields: unknown): Plan & { fields: Plan[] } {
  const root = { ...planField(undefined, [], undefined), fields: planFields(fields) };
  for (const plan of plansIn(root)) {
    plan.paths = plan.paths.map((keys) => [...keys]);
    if (Array.isArray(plan.fallback)) plan.copy = copyOfList;
    else if (isPlainObject(plan.fallback)) plan.copy = copyOfObject;
    if (plan.copy) plan.fallback = plan.copy(plan.fallback as never);
  }
  return root;
}
