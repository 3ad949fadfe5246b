// Times one contender on one workload, alone in this process, and prints the result as JSON.
import { createHash } from 'node:crypto';
import { do_not_optimize, measure } from 'mitata';
import { CONTENDERS } from './contenders.js';
import { type Job, PAYLOAD_WORKLOADS, STRING_WORKLOADS } from './workloads.js';

export interface Timing {
  nanoseconds: number;
  /** A hash of the results, by which contenders are compared. */
  digest: string;
}

const [name = '', workload = ''] = process.argv.slice(2);
const contender = CONTENDERS[name];
if (!contender) throw new Error(`No contender "${name}"`);
const { member = 'default' } = contender;
const exported = contender.module && (await import(contender.module));
const lib = exported?.[member] ?? exported?.default[member];

function createJob(): Job {
  const job =
    (contender && PAYLOAD_WORKLOADS[workload]?.(contender, lib)) ??
    STRING_WORKLOADS[workload]?.(lib);
  if (!job) throw new Error(`No workload "${workload}"`);
  return job;
}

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
