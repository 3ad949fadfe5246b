// Five checked fields of the GitHub payloads, by `select`, by a selector and by one schema with the same result.
import { has, select } from 'surepath';
import { lazy, type Selector, selector } from 'surepath/compile';
import * as v from 'valibot';
import { z } from 'zod';
import { PAYLOADS } from '../../test/shared/payloads.js';
import { type Job, overEach, type Ways } from './job.js';

const FIELDS = {
  action: { path: 'action', check: z.string() },
  sender: { path: 'sender.login', check: z.string() },
  id: { path: 'repository.id', check: z.number() },
  name: { path: 'repository.full_name', check: z.string() },
  owner: { path: 'repository.owner.login', check: z.string() },
} as const;

const EVENTS = PAYLOADS.filter((payload) =>
  Object.values(FIELDS).every(({ path }) => has(payload, path)),
);

interface Event {
  action: string;
  sender: { login: string };
  repository: { id: number; full_name: string; owner: { login: string } };
}

const flatten = ({ action, sender, repository }: Event): object => ({
  action,
  sender: sender.login,
  id: repository.id,
  name: repository.full_name,
  owner: repository.owner.login,
});

const ZOD = z
  .object({
    action: z.string(),
    sender: z.object({ login: z.string() }),
    repository: z.object({
      id: z.number(),
      full_name: z.string(),
      owner: z.object({ login: z.string() }),
    }),
  })
  .transform(flatten);

const VALIBOT = v.pipe(
  v.object({
    action: v.string(),
    sender: v.object({ login: v.string() }),
    repository: v.object({
      id: v.number(),
      full_name: v.string(),
      owner: v.object({ login: v.string() }),
    }),
  }),
  v.transform(flatten),
);

/** The same five, where `sender`, `repository` and `owner` may be absent. */
const OPTIONAL_FIELDS = {
  action: FIELDS.action,
  sender: { ...FIELDS.sender, fallback: undefined },
  id: { ...FIELDS.id, fallback: undefined },
  name: { ...FIELDS.name, fallback: undefined },
  owner: { ...FIELDS.owner, fallback: undefined },
} as const;

const USER = z.object({ login: z.string() }).optional();
const OPTIONAL_ZOD = z
  .object({
    action: z.string(),
    sender: USER,
    repository: z.object({ id: z.number(), full_name: z.string(), owner: USER }).optional(),
  })
  .transform(({ action, sender, repository }) => ({
    action,
    sender: sender?.login,
    id: repository?.id,
    name: repository?.full_name,
    owner: repository?.owner?.login,
  }));

const [ZOD_LIST, VALIBOT_LIST] = [z.array(ZOD), v.array(VALIBOT)];

const isString = (value: unknown): value is string => typeof value === 'string';
const isNumber = (value: unknown): value is number => typeof value === 'number';
const GUARDED = {
  action: { path: 'action', check: isString },
  sender: { path: 'sender.login', check: isString },
  id: { path: 'repository.id', check: isNumber },
  name: { path: 'repository.full_name', check: isString },
  owner: { path: 'repository.owner.login', check: isString },
} as const;

function byHand(payload: unknown): object {
  const event = payload as Partial<Event> | undefined;
  const action = event?.action;
  const sender = event?.sender?.login;
  const id = event?.repository?.id;
  const name = event?.repository?.full_name;
  const owner = event?.repository?.owner?.login;
  const areTexts = isString(action) && isString(sender) && isString(name) && isString(owner);
  if (!areTexts || !isNumber(id)) throw new TypeError('Bad payload');
  return { action, sender, id, name, owner };
}

/** Each way has a process of its own, and makes what it needs only there. */
const made =
  (make: () => (payload: unknown) => unknown, over: Over = eachPayload): (() => Job) =>
  () =>
    over(make())();

type Over = (read: (data: unknown) => unknown) => () => Job;
const eachPayload: Over = (read) => overEach(EVENTS, read);

/** What a page that forbids `eval` does to `new Function`. */
function forbidGeneration(): void {
  globalThis.Function = new Proxy(Function, {
    construct() {
      throw new EvalError('Forbidden');
    },
  });
}

function listReader(
  each: { fields: typeof FIELDS } | { check: Selector<object> },
): (events: unknown) => unknown {
  const read = selector({ all: { each } });
  return (events) => read(events).all;
}

function inOneCall(read: (events: unknown) => unknown): () => Job {
  return () => ({ reads: EVENTS.length, run: (consume) => consume(read(EVENTS)) });
}

/** One item over and over. The result tells whether every item was read or counted as a problem. */
function longList(count: number, item: object | null, strict?: ''): () => Job {
  return () => {
    const read = selector(
      { items: { each: { fields: { id: { path: 'id', check: z.number() } } } } },
      { strict },
    );
    const list: unknown = Array.from({ length: count }, () => item && { ...item });
    const isRead = (): boolean => {
      try {
        return read(list).items.length === count;
      } catch (error) {
        return (error as AggregateError).message.endsWith(`and ${count - 20} more`);
      }
    };
    return { reads: count, run: (consume) => consume(isRead()) };
  };
}

const lengths = (item: object | null, strict?: ''): Ways => ({
  '100,000 items': longList(100_000, item, strict),
  '1,000,000 items': longList(1_000_000, item, strict),
});

/** The engine remembers source that it has compiled, so each selector gets a name of its own. */
function making(make: (name: string) => unknown): () => Job {
  let serial = 0;
  return () => ({ reads: 1, run: (consume) => consume(make(`n${serial++}`) !== undefined) });
}

interface Reply {
  text: string;
  replies: Reply[];
}

/** Three replies to each comment, on that many levels. */
const thread = (levels: number): object => ({
  body: { text: `level ${levels}` },
  replies: { nodes: Array.from({ length: levels > 1 ? 3 : 0 }, () => thread(levels - 1)) },
});
const overThread: Over = (read) => overEach([thread(6)], read);

const ZOD_REPLY: z.ZodType<Reply> = z
  .object({
    body: z.object({ text: z.string() }),
    replies: z.object({ nodes: z.array(z.lazy(() => ZOD_REPLY)) }),
  })
  .transform(({ body, replies }) => ({ text: body.text, replies: replies.nodes }));

function replyReader(): Selector<Reply> {
  const read: Selector<Reply> = selector({
    text: { path: 'body.text', check: z.string() },
    replies: { path: 'replies.nodes', each: { check: lazy(() => read) } },
  });
  return read;
}

/** A guard that calls a selector, on each payload: from a plain loop, or as the check of another selector. */
function guarding(isInside: boolean): () => Job {
  return made(() => {
    const read = selector(FIELDS);
    const check = (event: unknown): event is object => read(event).id > 0;
    const outer = selector({ all: { each: { check } } });
    return (events) => (isInside ? outer(events).all : (events as unknown[]).filter(check)).length;
  }, inOneCall);
}

/** A flat object of that many keys, each checked by zod. */
function wide(count: number): () => Job {
  return () => {
    const names = Array.from({ length: count }, (_, n) => `key${n}`);
    const read = selector(
      Object.fromEntries(names.map((path) => [path, { path, check: z.number() }])),
    );
    const data: unknown = JSON.parse(`{${names.map((name) => `"${name}":1`)}}`);
    return { reads: count, run: (consume) => consume(read(data).key0) };
  };
}

const bySelector = made(() => selector(FIELDS));
const byCompiled = (schema: z.ZodType): (() => Job) =>
  made(() => {
    const compiled = z.compile(schema);
    return (event) => compiled.parse(event);
  });
const byCompiledZod = byCompiled(ZOD);

export const SELECT_TASKS: Record<string, Ways> = {
  'five checked fields, a call for each payload': {
    zod: eachPayload((event) => ZOD.parse(event)),
    '`z.compile`': byCompiledZod,
    valibot: eachPayload((event) => v.parse(VALIBOT, event)),
    '`?.` and `typeof`': eachPayload(byHand),
    '`selector`': bySelector,
    '`selector` with type guards': made(() => selector(GUARDED)),
    '`selector`, code generation forbidden': made(() => {
      forbidGeneration();
      return selector(FIELDS);
    }),
    '`select`': eachPayload((event) => select(event, FIELDS)),
  },
  'five checked fields, against compiled zod': {
    '`z.compile`': byCompiledZod,
    '`selector`': bySelector,
    '`selector` with type guards': made(() => selector(GUARDED)),
  },
  'five checked fields, with three optional keys': {
    zod: eachPayload((event) => OPTIONAL_ZOD.parse(event)),
    '`z.compile`': byCompiled(OPTIONAL_ZOD),
    '`selector`': made(() => selector(OPTIONAL_FIELDS)),
  },
  'five checked fields, one call for all payloads': {
    zod: inOneCall((events) => ZOD_LIST.parse(events)),
    valibot: inOneCall((events) => v.parse(VALIBOT_LIST, events)),
    '`selector` with `each`': made(() => listReader({ fields: FIELDS }), inOneCall),
    '`selector` with a selector for each': made(
      () => listReader({ check: selector(FIELDS) }),
      inOneCall,
    ),
    '`select` with `each`': inOneCall(
      (events) => select(events, { all: { each: { fields: FIELDS } } }).all,
    ),
  },
  'a tree of 364 comments': {
    '`z.lazy`': overThread((tree) => ZOD_REPLY.parse(tree)),
    '`selector` with `lazy`': made(replyReader, overThread),
  },
  'a wide selector, for each field': {
    '50 fields': wide(50),
    '100 fields': wide(100),
    '150 fields': wide(150),
  },
  'a selector in a guard': {
    'outside any selector': guarding(false),
    'inside a selector': guarding(true),
  },
  'making a reader of six fields, and one call': {
    '`select`': making((name) => select(EVENTS[0], { ...FIELDS, [name]: 'action' })),
    '`selector`': making((name) => selector({ ...FIELDS, [name]: 'action' })(EVENTS[0])),
  },
  'a selector, for each good item': {
    ...lengths({ id: 1 }),
    '1,000,000 items, copied by `map`': () => {
      const list = Array.from({ length: 1_000_000 }, () => ({ id: 1 }));
      return {
        reads: list.length,
        run: (consume) => consume(list.map(({ id }) => ({ id })).length > 0),
      };
    },
  },
  'a selector, for each bad item': lengths(null),
  'a strict selector, for each good item': lengths({ id: 1 }, ''),
};
