import { expectTypeOf } from 'expect-type';
import { type Check, type Lookup, lookup, select } from 'surepath';
import { type Selector, selector } from 'surepath/compile';

declare const json: unknown;
declare const isText: Check<string>;

export const readIssue = selector({
  title: { path: 'title', check: isText },
  author: { path: 'user.login', check: isText, fallback: null },
  labels: { path: 'labels', each: { path: 'name', check: isText }, fallback: [] },
  state: { path: 'state', check: (value): value is 'open' => value === 'open' },
  raw: 'raw',
});
interface Issue {
  title: string;
  author: string | null;
  labels: string[];
  state: 'open';
  raw: unknown;
}
expectTypeOf(readIssue).toEqualTypeOf<Selector<Issue>>();
expectTypeOf<ReturnType<typeof readIssue>>().toEqualTypeOf<Issue>();
expectTypeOf([json].map(readIssue)).toEqualTypeOf<Issue[]>();

readIssue satisfies Check<Issue>;
expectTypeOf(lookup(json, ['data', 3], readIssue)).toEqualTypeOf<Lookup<Issue>>();
const page = { issues: { path: 'data', each: { check: readIssue } } } as const;
expectTypeOf(select(json, page)).toEqualTypeOf<{ issues: Issue[] }>();
expectTypeOf(selector(page, { strict: 'data' })).returns.toEqualTypeOf<{ issues: Issue[] }>();

export const pageOf = <Item>(check: Check<Item>): Selector<{ items: Item[] }> =>
  selector({ items: { path: 'data', each: { check } } });

// @ts-expect-error malformed
selector({ a: 'a..b' });
// @ts-expect-error a selector is a check, not a field
selector({ a: readIssue });
// @ts-expect-error no such option
selector(page, { strcit: '' });
// @ts-expect-error it takes a path
selector(page, { strict: true });
