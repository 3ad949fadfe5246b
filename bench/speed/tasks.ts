// Work other than one plain read. In each task the first way is the baseline.
import { JSONPath } from 'jsonpath-plus';
import lodashGet from 'lodash.get';
import { get, getAll, getOrThrow, has, lookup } from 'surepath';
import { z } from 'zod';
import { PAYLOADS } from '../../test/shared/payloads.js';
import { DEFAULT_TASKS } from './default-tasks.js';
import { type Job, overEach, type Ways } from './job.js';
import { REFUSAL_TASKS } from './refusal-tasks.js';
import { SELECT_TASKS } from './select-tasks.js';

function overRows(count: number, names: (data: { rows: Row[] }) => unknown[]): () => Job {
  return () => {
    const rows = Array.from({ length: count }, (_, n) => ({ user: { name: `u${n}` } }));
    return { reads: count, run: (consume) => consume(names({ rows })) };
  };
}

interface Row {
  user: { name: string };
}

function wildcard(count: number): Ways {
  return {
    'a loop of `get`': overRows(count, ({ rows }) => {
      const names: string[] = [];
      for (const row of rows) names.push(get(row, 'user.name'));
      return names;
    }),
    '`getAll`': overRows(count, (data) => getAll(data, 'rows[*].user.name')),
  };
}

/** A path that repeats one key, through data that holds itself. */
function repeated(count: number, read: (data: unknown, keys: string[]) => unknown): () => Job {
  return () => {
    const data: { next?: unknown } = {};
    data.next = data;
    const keys = Array<string>(count).fill('next');
    return { reads: count, run: (consume) => consume(read(data, keys) === data) };
  };
}

function longPath(count: number): Ways {
  return {
    '`get`': repeated(count, (data, keys) => get(data, keys)),
    '`getAll`': repeated(count, (data, keys) => getAll(data, keys)[0]),
  };
}

const OWNED = PAYLOADS.filter((payload) => has(payload, 'repository.owner.login'));
const WIDE = OWNED.filter(
  (payload) => Object.keys(lodashGet(payload, 'repository') ?? {}).length >= 75,
);
const TEXT = z.string();
const TYPO = 'repository.ownr.login';

export const TASKS: Record<string, Ways> = {
  'a wildcard, for each of 20,000 rows': {
    ...wildcard(20_000),
    'jsonpath-plus': overRows(20_000, (json) => JSONPath({ path: '$.rows[*].user.name', json })),
  },
  'a wildcard, for each of 1,000,000 rows': wildcard(1_000_000),
  'each key of a path of 100': longPath(100),
  'each key of a path of 10,000': longPath(10_000),
  'a hit': {
    '`get`': overEach(OWNED, (data) => get(data, 'repository.owner.login') !== undefined),
    '`has`': overEach(OWNED, (data) => has(data, 'repository.owner.login')),
    '`lookup`': overEach(OWNED, (data) => lookup(data, 'repository.owner.login').ok),
    '`getOrThrow`': overEach(
      OWNED,
      (data) => getOrThrow(data, 'repository.owner.login') !== undefined,
    ),
    '`getOrThrow` with a zod check': overEach(
      OWNED,
      (data) => getOrThrow(data, 'repository.owner.login', TEXT) !== undefined,
    ),
  },
  ...DEFAULT_TASKS,
  ...SELECT_TASKS,
  ...REFUSAL_TASKS,
  'a miss among about 80 keys': {
    'lodash.get, unexplained': overEach(WIDE, (data) => lodashGet(data, TYPO) === undefined),
    '`lookup`, with its message': overEach(WIDE, (data) => {
      const result = lookup(data, TYPO);
      return !result.ok && result.message.endsWith('"owner"?)');
    }),
  },
};
