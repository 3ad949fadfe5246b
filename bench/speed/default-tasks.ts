// A string from untyped data, or else a default.
import { get, getIf, has, lookup } from 'surepath';
import { z } from 'zod';
import { PAYLOADS } from '../../test/shared/payloads.js';
import { asString, type Key } from '../../test/shared/spelling.js';
import type { Job, Ways } from './job.js';
import { overPayloads, PATHS } from './workloads.js';

const isText = (value: unknown): value is string => typeof value === 'string';
const LIB = { get, getIf, lookup, isText, text: z.string(), textOrDash: z.string().catch('-') };

const withTernary = (path: string, check: string): string =>
  `((found) => (found.ok ? found.value : '-'))(lib.lookup(obj, ${path}, ${check}))`;

/** The source of each way to read a path. */
const READS: Record<string, (path: string) => string> = {
  '`get` and `typeof`, by hand': (path) =>
    `((value) => (typeof value === 'string' ? value : '-'))(lib.get(obj, ${path}))`,
  '`getIf` with a guard': (path) => `lib.getIf(obj, ${path}, lib.isText, '-')`,
  '`lookup` with a guard': (path) => withTernary(path, 'lib.isText'),
  '`getIf` with zod': (path) => `lib.getIf(obj, ${path}, lib.text, '-')`,
  '`lookup` with zod': (path) => withTernary(path, 'lib.text'),
  "`get` and zod's `catch`": (path) => `lib.textOrDash.parse(lib.get(obj, ${path}))`,
};

function reading(payloads: object[], paths: Key[][]): Ways {
  const jobOf = (read: (path: string) => string): Job =>
    overPayloads(payloads, { read: (keys) => read(asString(keys)) }, LIB, paths);
  return Object.fromEntries(Object.entries(READS).map(([name, read]) => [name, () => jobOf(read)]));
}

const OWNED = PAYLOADS.filter((payload) => has(payload, 'repository.owner.login'));

export const DEFAULT_TASKS: Record<string, Ways> = {
  'a default, on the twelve paths': reading(PAYLOADS, PATHS),
  'a default, on a hit': reading(OWNED, [['repository', 'owner', 'login']]),
  'a default, on a miss': reading(OWNED, [['repository', 'owner', 'no_such_key']]),
  'a default, on a refusal': reading(OWNED, [['repository', 'owner', 'id']]),
};
