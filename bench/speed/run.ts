// Prints the tables of speed. An argument names another Node to run the contenders on.
// With `ONLY=pattern` in the environment, it runs just the workloads and tasks that match.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../../test/shared/scratch.js';
import { printTable } from '../table.js';
import { CONTENDERS, guardsPrototype } from './contenders.js';
import { quantile, race, ratio, type Times, type Track } from './race.js';
import { TASKS } from './tasks.js';
import { PAYLOAD_WORKLOADS, STRING_WORKLOADS } from './workloads.js';

const outdir = join(ROOT, '.scratch/speed');
const track: Track = {
  node: process.argv[2] ?? process.execPath,
  worker: join(outdir, 'worker.js'),
};

// Compiled once, so that hundreds of workers start quickly. They load each library as it is published.
buildSync({
  entryPoints: [join(ROOT, 'bench/speed/worker.ts')],
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
});

const isWanted = (name: string): boolean => new RegExp(process.env.ONLY ?? '').test(name);
const shapes = Object.keys(PAYLOAD_WORKLOADS).filter(isWanted);

/** What each form is compared with. */
function baselineOf(name: string): string {
  if (name.endsWith('string')) return 'lodash.get, string';
  return /builder|optchain/.test(name) ? 'ts-optchain' : 'lodash.get, tuple';
}

const nanoseconds = (times: Times, name: string): string =>
  `${quantile(times.get(name) ?? [], 0.5).toFixed(0)} ns`;

/** A baseline shows its time, and the others how many times as fast they are. */
const speed = (times: Times, name: string): string =>
  name === baselineOf(name)
    ? `1, at ${nanoseconds(times, name)}`
    : ratio(times, baselineOf(name), name);

const version = execFileSync(track.node, ['--version'], { encoding: 'utf8' }).trim();
console.log(`Node ${version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);

const everyone = Object.keys(CONTENDERS);
const races: Times[] = [];
for (const workload of shapes) races.push(await race(track, everyone, workload));
const guards = await Promise.all(Object.values(CONTENDERS).map(guardsPrototype));
printTable(
  ['times as fast', 'guards', 'as', ...shapes],
  everyone.map((name, index) => [
    name,
    guards[index] ? 'yes' : 'no',
    baselineOf(name),
    ...races.map((times) => speed(times, name)),
  ]),
);

const withCaches = ['surepath, string', 'surepath/lodash, string', 'lodash.get, string'];
const stringRows: string[][] = [];
for (const workload of Object.keys(STRING_WORKLOADS).filter(isWanted)) {
  const times = await race(track, withCaches, workload);
  stringRows.push([workload, ...withCaches.map((name) => speed(times, name))]);
}
printTable(['times as fast', ...withCaches], stringRows);

const taskRows: string[][] = [];
for (const [task, ways] of Object.entries(TASKS).filter(([name]) => isWanted(name))) {
  const [first = '', ...others] = Object.keys(ways);
  const times = await race(track, [first, ...others], task);
  const baseline = `${first}, at ${nanoseconds(times, first)}`;
  for (const way of others) {
    const heading = way === others[0] ? [task, baseline] : ['', ''];
    taskRows.push([...heading, way, ratio(times, way, first)]);
  }
}
printTable(['task', 'baseline', 'way', 'times as long'], taskRows);
