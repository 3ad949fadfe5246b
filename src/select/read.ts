// Reads data by a plan. Each function goes on from a stop, so that a problem knows its whole path.
import { applyCheck, type Recall } from '../check/check.js';
import { wrongKind } from '../miss/message.js';
import { type Problems, report } from '../miss/problems.js';
import { isObject, isPresent, type Stop, walk } from '../resolver/walk.js';
import type { Plan } from './plan.js';

/** The state of one read. Only a selector's second read has answers to `recall`. */
type Read = Problems & { recall?: Recall };

export function readFields(plans: readonly Plan[], from: Stop, read: Read): object {
  const result: Record<PropertyKey, unknown> = {};
  for (const plan of plans) {
    const name = plan.name as PropertyKey;
    const value = readField(plan, from, read);
    // After a problem no result is given.
    if (read.count > 0) continue;
    // An assignment would run the setter of `__proto__`, or fail on a frozen prototype.
    if (plan.isInherited) {
      Object.defineProperty(result, name, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
    } else {
      result[name] = value;
    }
  }
  return result;
}

function readItems(plan: Plan, from: Stop, read: Read): unknown[] {
  const list = from.found as unknown[];
  const items: unknown[] = [];
  read.openLists++;
  for (let index = 0, { length } = list; index < length; index++) {
    const item = readField(plan, walk(list, [index], from), read);
    // After a problem no result is given, and a long list would only fill memory.
    if (read.count === 0) items.push(item);
  }
  read.openLists--;
  return items;
}

/** What a field makes of a present value. */
function readPresent({ fields, each }: Plan, stop: Stop, read: Read): unknown {
  const { found } = stop;
  if (!fields && !each) return found;
  if (fields && isObject(found)) return readFields(fields, stop, read);
  if (each && Array.isArray(found)) return readItems(each, stop, read);
  return report(read, { stop, refusal: wrongKind(found, fields ? 'an object' : 'an array') });
}

/** After a problem the result does not matter, since `select` throws. */
export function readField(plan: Plan, from: Stop, read: Read): unknown {
  let misses: Stop[] | undefined;
  for (const keys of plan.paths) {
    const stop = walk(from.found, keys, from);
    const issues = applyCheck(plan.validator, stop, read);
    if (issues) return report(read, { stop, refusal: issues });
    if (isPresent(stop.found)) return readPresent(plan, stop, read);
    if (plan.hasFallback) continue;
    misses ??= [];
    misses.push(stop);
  }
  if (!misses) return plan.copy ? plan.copy(plan.fallback as never) : plan.fallback;
  const first = misses.shift() as Stop;
  if (plan.fields) return readFields(plan.fields, first, read);
  return report(read, { stop: first, others: misses });
}
