import { PAYLOADS } from '../../test/shared/payloads.js';
import { seededPicker } from '../../test/shared/random.js';
import type { Key } from '../../test/shared/spelling.js';
import type { Contender } from './contenders.js';
import type { Job } from './job.js';

export type Get = (obj: unknown, path: string) => unknown;

export const PATHS: Key[][] = [
  ['action'],
  ['no_such_key'],
  ['sender', 'login'],
  ['installation', 'id'],
  ['repository', 'owner', 'login'],
  ['repository', 'license', 'key'],
  ['repository', 'owner', 'no_such_key'],
  ['commits', 0, 'author', 'email'],
  ['pull_request', 'labels', 0, 'name'],
  ['pull_request', 'head', 'repo', 'owner', 'login'],
  ['pull_request', 'base', 'repo', 'full_name'],
  ['workflow_run', 'pull_requests', 0, 'head', 'repo', 'name'],
];

export function overPayloads(
  payloads: object[],
  contender: Contender,
  lib: unknown,
  paths = PATHS,
): Job {
  const prepared = paths.map((keys, n) => `const path${n} = ${contender.prepare?.(keys)};`);
  const reads = paths.map((keys, n) => `consume(${contender.read(keys, `path${n}`)});`);
  const readAll = new Function(
    'lib',
    `${prepared.join('\n')} return (obj, consume) => { ${reads.join('\n')} }`,
  )(lib);
  return {
    reads: payloads.length * paths.length,
    run: (consume) => {
      for (const payload of payloads) readAll(payload, consume);
    },
  };
}

function oneShape(): object[] {
  const text = JSON.stringify(PAYLOADS.find((payload) => 'number' in payload));
  return PAYLOADS.map(() => JSON.parse(text));
}

function overPaths(obj: object, count: number, nextPath: () => string, get: Get): Job {
  return {
    reads: count,
    run: (consume) => {
      for (let done = 0; done < count; done++) consume(get(obj, nextPath()));
    },
  };
}

function jobTable(size: number): object {
  const entries = Array.from({ length: size }, (_, n) => [`j${n}`, { state: n }]);
  return { jobs: Object.fromEntries(entries) };
}

function neverRepeating(get: Get): Job {
  let serial = 0;
  return overPaths(jobTable(1000), 1000, () => `jobs.j${serial++}.state`, get);
}

function workingSet(size: number, get: Get): Job {
  const paths = Array.from({ length: size }, (_, n) => `jobs.j${n}.state`);
  const pick = seededPicker(1);
  return overPaths(jobTable(size), size, () => pick(paths), get);
}

function atDepth(depth: number, get: Get): Job {
  let obj: object = { next: 'end' };
  for (let level = 1; level < depth; level++) obj = { next: obj };
  const path = Array(depth).fill('next').join('.');
  return overPaths(obj, 100, () => path, get);
}

export const PAYLOAD_WORKLOADS: Record<string, (contender: Contender, lib: unknown) => Job> = {
  'many shapes': (contender, lib) => overPayloads(PAYLOADS, contender, lib),
  'one shape': (contender, lib) => overPayloads(oneShape(), contender, lib),
};

/** For contenders that are called as `get(obj, 'a.b')`. */
export const STRING_WORKLOADS: Record<string, (get: Get) => Job> = {
  'paths that never repeat': neverRepeating,
  '5,000 paths in use': (get) => workingSet(5000, get),
  '10,000 paths in use': (get) => workingSet(10_000, get),
  '50,000 paths in use': (get) => workingSet(50_000, get),
  'depth 10': (get) => atDepth(10, get),
  'depth 100': (get) => atDepth(100, get),
  'depth 1,000': (get) => atDepth(1000, get),
};
