import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { printTable } from '../table.js';
import { CONTENDERS, guardsPrototype } from './contenders.js';
import { TASKS } from './tasks.js';
import type { Timing } from './worker.js';
import { PAYLOAD_WORKLOADS, STRING_WORKLOADS } from './workloads.js';

const ROUNDS = 7;
const WORKER = fileURLToPath(new URL('worker.ts', import.meta.url));

function time(name: string, workload: string): Timing {
  const args = ['--import', 'tsx', WORKER, name, workload];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

/** Contenders take turns, and each keeps its best round: a busy machine only ever adds time. */
function race(names: string[], workload: string): Map<string, number> {
  const rounds = Array.from({ length: ROUNDS }, () => names.map((name) => time(name, workload)));
  if (new Set(rounds.flat().map((timing) => timing.digest)).size > 1) {
    throw new Error(`Contenders disagree on "${workload}": ${JSON.stringify([names, rounds[0]])}`);
  }
  const best = (index: number): number =>
    Math.min(...rounds.map((round) => round[index]?.nanoseconds ?? NaN));
  return new Map(names.map((name, index) => [name, best(index)]));
}

/** What each form is compared with. */
function baselineOf(name: string): string {
  if (name.endsWith('string')) return 'lodash.get, string';
  return /builder|optchain/.test(name) ? 'ts-optchain' : 'lodash.get, tuple';
}

function cell(times: Map<string, number>, name: string): string {
  const own = times.get(name) ?? NaN;
  const baseline = times.get(baselineOf(name)) ?? NaN;
  return `${(baseline / own).toFixed(2)}x (${own.toFixed(1)} ns)`;
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);

const everyone = Object.keys(CONTENDERS);
const payloadWorkloads = Object.keys(PAYLOAD_WORKLOADS);
const races = payloadWorkloads.map((workload) => race(everyone, workload));
const guards = await Promise.all(Object.values(CONTENDERS).map(guardsPrototype));
printTable(
  ['', 'guards the prototype', 'baseline', ...payloadWorkloads],
  everyone.map((name, index) => [
    name,
    guards[index] ? 'yes' : 'no',
    baselineOf(name),
    ...races.map((times) => cell(times, name)),
  ]),
);

const withCaches = ['surepath, string', 'surepath/lodash, string', 'lodash.get, string'];
printTable(
  ['', ...withCaches],
  Object.keys(STRING_WORKLOADS).map((workload) => {
    const times = race(withCaches, workload);
    return [workload, ...withCaches.map((name) => cell(times, name))];
  }),
);

printTable(
  ['task', 'way', 'time', 'of the first way'],
  Object.entries(TASKS).flatMap(([task, ways]) => {
    const times = [...race(Object.keys(ways), task)];
    const first = times[0]?.[1] ?? NaN;
    return times.map(([way, own], index) => [
      index > 0 ? '' : task,
      way,
      `${own.toFixed(1)} ns`,
      (own / first).toFixed(2),
    ]);
  }),
);
