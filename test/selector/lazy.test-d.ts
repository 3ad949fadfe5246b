import { expectTypeOf } from 'expect-type';
import { type Check, getOrThrow, select } from 'surepath';
import { lazy, type Selector, selector, selectorFor } from 'surepath/compile';

declare const json: unknown;
declare const text: Check<string>;

interface Reply {
  text: string;
  replies: Reply[];
}
const readReply: Selector<Reply> = selector({
  text: { path: 'body.text', check: text },
  replies: { path: 'replies.nodes', each: { check: lazy(() => readReply) }, fallback: [] },
});
expectTypeOf(lazy(() => readReply)).toEqualTypeOf<Check<Reply>>();
expectTypeOf(
  getOrThrow(
    json,
    'a',
    lazy(() => readReply),
  ),
).toEqualTypeOf<Reply>();
expectTypeOf(select(json, { a: { path: 'a', check: lazy(() => readReply) } })).toEqualTypeOf<{
  a: Reply;
}>();

// Two selectors that name each other. One written type is enough to end the circle.
type Team = { members: { team: Team | null }[] };
const readTeam: Selector<Team> = selector({
  members: { path: 'users', each: { check: lazy(() => readUser) } },
});
const readUser = selector({ team: { path: 'leads', check: lazy(() => readTeam), fallback: null } });
expectTypeOf(readUser(json)).toEqualTypeOf<{ team: Team | null }>();

interface Raw {
  body: string;
  children?: Raw[];
}
export const readRaw: Selector<Reply, Raw> = selectorFor<Raw>()({
  text: { path: 'body', check: text },
  replies: { path: 'children', each: { check: lazy(() => readRaw) }, fallback: [] },
});

type Tree<Value> = { value: Value; kids: Tree<Value>[] };
export function treeOf<Value extends {}>(check: Check<Value>): Selector<Tree<Value>> {
  const read: Selector<Tree<Value>> = selector({
    value: { path: 'value', check },
    kids: { path: 'kids', each: { check: lazy(() => read) } },
  });
  return read;
}

// @ts-expect-error the replies are no list
export const readWrongly: Selector<Reply> = selector({
  text: { path: 'body', check: text },
  replies: { path: 'replies', check: lazy(() => readWrongly) },
});
// @ts-expect-error a typo
selectorFor<Raw>()({ replies: { path: 'chlidren', each: { check: lazy(() => readRaw) } } });
// @ts-expect-error it takes a function that gives the selector
lazy(readReply);
// @ts-expect-error another check is no selector
lazy(() => text);
// @ts-expect-error a check is no field
selector({ replies: { path: 'replies', each: lazy(() => readReply) } });
