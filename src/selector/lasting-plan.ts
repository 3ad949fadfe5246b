// A selector keeps its plan for many calls. So the plan has its own copies of the paths, in case the caller
// changes them later. A fallback that is an array or a plain object is copied too, one level deep: once for
// the plan, and once for each result.
import { isPlainObject } from '../helpers/objects.js';
import { copyOfList, type Plan, planField, planFields } from '../select/plan.js';

const copyOfObject = (object: object): object =>
  Object.setPrototypeOf({ ...object }, Object.getPrototypeOf(object));

/** A plan, and all those inside it. */
function plansIn(plan: Plan): Plan[] {
  return [plan, ...(plan.fields ?? (plan.each ? [plan.each] : [])).flatMap(plansIn)];
}

/** The root of a selector is planned as one field, which has no path and these `fields`. */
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
