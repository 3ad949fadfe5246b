// Five checked fields of the GitHub payloads, by `select` and by one schema with the same result.
import { getOrThrow, has, select } from 'surepath';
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

const [ZOD_LIST, VALIBOT_LIST] = [z.array(ZOD), v.array(VALIBOT)];

/** The same reads and checks, with no fields to go through. */
const byHand = (event: unknown): object => ({
  action: getOrThrow(event, 'action', FIELDS.action.check),
  sender: getOrThrow(event, 'sender.login', FIELDS.sender.check),
  id: getOrThrow(event, 'repository.id', FIELDS.id.check),
  name: getOrThrow(event, 'repository.full_name', FIELDS.name.check),
  owner: getOrThrow(event, 'repository.owner.login', FIELDS.owner.check),
});

function inOneCall(read: (events: unknown) => unknown): () => Job {
  return () => ({ reads: EVENTS.length, run: (consume) => consume(read(EVENTS)) });
}

/** One item over and over. The result tells whether every item was read or counted as a problem. */
function longList(count: number, item: number | null): () => Job {
  const fields = { items: { each: { check: FIELDS.id.check } } };
  return () => {
    const list: unknown = Array(count).fill(item);
    const isRead = (): boolean => {
      try {
        return select(list, fields).items.length === count;
      } catch (error) {
        return (error as AggregateError).message.endsWith(`and ${count - 20} more`);
      }
    };
    return { reads: count, run: (consume) => consume(isRead()) };
  };
}

export const SELECT_TASKS: Record<string, Ways> = {
  'five checked fields, a call for each payload': {
    zod: overEach(EVENTS, (event) => ZOD.parse(event)),
    valibot: overEach(EVENTS, (event) => v.parse(VALIBOT, event)),
    '`select`': overEach(EVENTS, (event) => select(event, FIELDS)),
    'five calls of `getOrThrow`': overEach(EVENTS, byHand),
  },
  'five checked fields, one call for all payloads': {
    zod: inOneCall((events) => ZOD_LIST.parse(events)),
    valibot: inOneCall((events) => v.parse(VALIBOT_LIST, events)),
    '`select` with `each`': inOneCall(
      (events) => select(events, { all: { each: { fields: FIELDS } } }).all,
    ),
  },
  '`each`, for each item': {
    '10,000 good items': longList(10_000, 1),
    '1,000,000 good items': longList(1_000_000, 1),
    '1,000,000 bad items': longList(1_000_000, null),
  },
};
