// The full read: it follows a plan through the data, and collects every problem. Each walk starts from the
// stop of the one before, so that a problem knows its whole path. selector/generate-fields.ts mirrors this
// file.
import { checkAndUpdateStop, type Recall } from '../check/check.js';
import { isObject } from '../helpers/objects.js';
import { wrongKind } from '../miss/message.js';
import { addProblem, type Problems } from '../miss/problems.js';
import { isPresent, type Stop, walk } from '../resolver/walk.js';
import type { Plan } from './plan.js';

/** The state of one full read. Only a selector sets `recall`, to reuse answers from its quick read. */
type Reading = Problems & { recall?: Recall };

export function readFields(plans: readonly Plan[], from: Stop, reading: Reading): object {
  const result: Record<PropertyKey, unknown> = {};
  for (const plan of plans) {
    const name = plan.name as PropertyKey;
    const value = readField(plan, from, reading);
    // After a problem the result is thrown away, so there is no need to fill it.
    if (reading.count > 0) continue;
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

function readItems(plan: Plan, from: Stop, reading: Reading): unknown[] {
  const list = from.found as unknown[];
  const items: unknown[] = [];
  reading.openLists++;
  for (let index = 0, { length } = list; index < length; index++) {
    const item = readField(plan, walk(list, [index], from), reading);
    // After a problem the result is thrown away, and a long list would only fill memory.
    if (reading.count === 0) items.push(item);
  }
  reading.openLists--;
  return items;
}

/** What a field makes of a present value. */
function readPresent({ fields, each }: Plan, stop: Stop, reading: Reading): unknown {
  const { found } = stop;
  if (!fields && !each) return found;
  if (fields && isObject(found)) return readFields(fields, stop, reading);
  if (each && Array.isArray(found)) return readItems(each, stop, reading);
  return addProblem(reading, {
    stop,
    refusal: wrongKind(found, fields ? 'an object' : 'an array'),
  });
}

/** Gives the field's value, or adds a problem. The result means nothing if there has been a problem. */
export function readField(plan: Plan, from: Stop, reading: Reading): unknown {
  let misses: Stop[] | undefined;
  for (const keys of plan.paths) {
    const stop = walk(from.found, keys, from);
    const issues = checkAndUpdateStop(plan.validator, stop, reading);
    if (issues) return addProblem(reading, { stop, refusal: issues });
    if (isPresent(stop.found)) return readPresent(plan, stop, reading);
    if (plan.hasFallback) continue;
    misses ??= [];
    misses.push(stop);
  }
  // Every path missed. The misses were collected only if there is no fallback.
  if (!misses) return plan.copy ? plan.copy(plan.fallback as never) : plan.fallback;
  const first = misses.shift() as Stop;
  // The inner fields may have fallbacks of their own, so each is left to miss by itself.
  if (plan.fields) return readFields(plan.fields, first, reading);
  return addProblem(reading, { stop: first, others: misses });
}
