// Runs one contender on one workload, alone in this process, whenever race.ts asks.
import { createHash } from 'node:crypto';
import { CONTENDERS, libraryOf } from './contenders.js';
import type { Job } from './job.js';
import type { Request } from './race.js';
import { type Get, PAYLOAD_WORKLOADS, STRING_WORKLOADS } from './workloads.js';

const WARM_UP_MS = 200;
const ROUND_MS = 8;

const [name = '', workload = ''] = process.argv.slice(2);

async function jobMaker(): Promise<() => Job> {
  const contender = CONTENDERS[name];
  const overPayloads = PAYLOAD_WORKLOADS[workload];
  const overStrings = STRING_WORKLOADS[workload];
  if (contender) {
    const lib = await libraryOf(contender);
    if (overPayloads) return () => overPayloads(contender, lib);
    if (overStrings) return () => overStrings(lib as Get);
  }
  // Loaded only here, so that a contender's process holds no other library.
  const way = (await import('./tasks.js')).TASKS[workload]?.[name];
  if (way) return way;
  throw new Error(`No contender "${name}" for "${workload}"`);
}

const createJob = await jobMaker();
const job = createJob();
let hits = 0;
const count = (result: unknown): void => {
  if (result !== undefined && result !== null) hits++;
};

/** The nanoseconds of one read, over at least that much time. */
function timeFor(milliseconds: number): number {
  const start = performance.now();
  let runs = 0;
  do {
    job.run(count);
    runs++;
  } while (performance.now() - start < milliseconds);
  return ((performance.now() - start) * 1e6) / (runs * job.reads);
}

/** Several runs even of a long job, which may have a cache to fill. The count of hits is given, so it is used. */
function warmUp(): number {
  for (let part = 0; part < 4; part++) timeFor(WARM_UP_MS / 4);
  return hits;
}

/** A process that has been waiting is slow at first, so the first half of a round is not counted. */
function timeRound(): number {
  timeFor(ROUND_MS / 2);
  return timeFor(ROUND_MS / 2);
}

/** A hash of the results, by which contenders are compared. It comes last, lest it slow the timed code. */
function digest(): string {
  const hash = createHash('sha256');
  // Peers differ on whether a miss is `null` or `undefined`.
  createJob().run((result) => hash.update(JSON.stringify(result ?? null)));
  return hash.digest('hex');
}

const ANSWERS: Record<Request, () => number | string> = {
  'warm up': warmUp,
  time: timeRound,
  digest,
};

process.on('message', (request: Request) => process.send?.(ANSWERS[request]()));
process.send?.('ready');
