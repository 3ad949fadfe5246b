// Callers that version 0.6 accepted. Only ever add to this file.
import { deepEqual, throws } from 'node:assert/strict';
import { type Check, formatError, getOrThrow, lookup, safe, select } from 'surepath';
import { lazy, type Selector, selector, selectorFor } from 'surepath/compile';

const isNumber = (value: unknown): value is number => typeof value === 'number';

/** The value must have the type, and equal what is expected. */
const gives = <T>(actual: T, expected: NoInfer<T>): void => deepEqual(actual, expected);

// A tree, and `lazy` as the check of every operation.
export type Tree = { id: number; kids: Tree[] };
export const readTree: Selector<Tree> = selector({
  id: { path: 'id', check: isNumber },
  kids: { path: 'sub', each: { check: lazy(() => readTree) }, fallback: [] },
});
export const treeCheck = lazy(() => readTree);
const leaf: Tree = { id: 1, kids: [] };
const json: unknown = { top: { id: 1 } };
gives(readTree({ id: 0, sub: [{ id: 1 }] }), { id: 0, kids: [leaf] });
gives(getOrThrow(json, 'top', treeCheck), leaf);
gives(safe(json).$at('top').$as(treeCheck).$orThrow(), leaf);
gives(select(json, { top: { path: 'top', check: treeCheck } }), { top: leaf });

// With type arguments, with an input type, and in generic code.
export const written: Check<Tree> = lazy<Tree, unknown>(() => readTree);
gives(getOrThrow(json, 'top', written), leaf);
type Raw = { id: number; sub?: Raw[] };
export const readRaw: Selector<Tree, Raw> = selectorFor<Raw>()({
  id: { path: 'id', check: isNumber },
  kids: { path: 'sub', each: { check: lazy(() => readRaw) }, fallback: [] },
});
gives(readRaw({ id: 0, sub: [{ id: 1 }] }).kids, [leaf]);
export const later = <Output, Input>(read: Selector<Output, Input>) => lazy(() => read);
gives(getOrThrow(json, 'top', later(readRaw)), leaf);

// Two selectors that name each other.
export type Team = { members: { leads: Team | null }[] };
export const readTeam: Selector<Team> = selector({
  members: { path: 'users', each: { check: lazy(() => readUser) } },
});
export const readUser = selector({
  leads: { path: 'leads', check: lazy(() => readTeam), fallback: null },
});
gives(readUser({ leads: { users: [{}] } }), { leads: { members: [{ leads: null }] } });

// A bad node has its whole path, and a check may catch what an inner selector throws.
const bad = { id: 0, sub: [{ id: 1, sub: [{}] }] };
gives(readTree['~standard'].validate(bad).issues?.[0]?.path, ['sub', 0, 'sub', 0, 'id']);
gives(formatError(lookup(bad, '', readTree)).split(':')[0], 'Cannot read sub[0].sub[0].id');
function isAnything(value: unknown): value is unknown {
  try {
    return readTree(value).id >= 0;
  } catch {
    return true;
  }
}
gives(selector({ all: { path: '', check: isAnything } })(bad), { all: bad });

// What a selector refuses, and what `strict` lets pass.
const readPort = selector(
  { port: { path: 'port', check: isNumber, fallback: 80 } },
  { strict: '' },
);
throws(() => readPort(Promise.resolve({})), AggregateError);
gives(readPort(new Error('no')), { port: 80 });
