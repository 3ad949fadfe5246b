// Times one contender on one workload, alone in this process, and prints the result as JSON.
import { createHash } from 'node:crypto';
import { do_not_optimize, measure } from 'mitata';
import { CONTENDERS, libraryOf } from './contenders.js';
import type { Job } from './job.js';
import { type Get, PAYLOAD_WORKLOADS, STRING_WORKLOADS } from './workloads.js';

export interface Timing {
  nanoseconds: number;
  /** A hash of the results, by which contenders are compared. */
  digest: string;
}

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
const stats = await measure(() => job.run(count), { min_cpu_time: 5e8 });
do_not_optimize(hits);

// Afterwards, so that this second consumer cannot slow the timed code.
const hash = createHash('sha256');
// Peers differ on whether a miss is `null` or `undefined`.
createJob().run((result) => hash.update(JSON.stringify(result ?? null)));

const timing: Timing = { nanoseconds: stats.p50 / job.reads, digest: hash.digest('hex') };
console.log(JSON.stringify(timing));
