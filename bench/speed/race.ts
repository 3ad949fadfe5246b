// Times contenders against each other. Each lives in a process of its own, and they take turns in short
// rounds, so that a busy spell on the machine slows all of a round alike.
import { type ChildProcess, fork, spawnSync } from 'node:child_process';
import { once } from 'node:events';

/** The engine compiles a little differently in each process, so a race is run in several. */
const HEATS = 3;
/** A heat lasts this long for each contender, or for the fewest rounds if one run takes long. */
const HEAT_MS = 250;
const MIN_ROUNDS = 3;

// In some processes the engine guesses that zod's objects live long, and zod then takes several times as long.
const FLAGS = ['--no-allocation-site-pretenuring'];

export type Request = 'warm up' | 'time' | 'digest';

/** For each contender, the nanoseconds of one read in each round. */
export type Times = Map<string, number[]>;

export interface Track {
  node: string;
  worker: string;
}

async function askEach<Answer>(workers: ChildProcess[], request: Request): Promise<Answer[]> {
  const answers: Answer[] = [];
  for (const worker of workers) {
    worker.send(request);
    answers.push((await once(worker, 'message'))[0]);
  }
  return answers;
}

async function heat(track: Track, names: string[], workload: string): Promise<number[][]> {
  const workers = names.map((name) =>
    fork(track.worker, [name, workload], { execPath: track.node, execArgv: FLAGS }).on(
      'exit',
      (code) => {
        if (code) throw new Error(`"${name}" failed on "${workload}"`);
      },
    ),
  );
  try {
    await Promise.all(workers.map((worker) => once(worker, 'message')));
    // The cores of a shared machine can differ in speed by half. Without `taskset`, this does nothing.
    for (const { pid } of workers) spawnSync('taskset', ['--cpu-list', '--pid', '0', String(pid)]);
    await askEach(workers, 'warm up');
    const rounds: number[][] = [];
    const end = performance.now() + HEAT_MS * workers.length;
    while (rounds.length < MIN_ROUNDS || performance.now() < end) {
      rounds.push(await askEach(workers, 'time'));
    }
    const digests = await askEach<string>(workers, 'digest');
    if (new Set(digests).size > 1) {
      throw new Error(`Contenders disagree on "${workload}": ${JSON.stringify([names, digests])}`);
    }
    return rounds;
  } finally {
    for (const worker of workers) worker.kill();
  }
}

export async function race(track: Track, names: string[], workload: string): Promise<Times> {
  const rounds: number[][] = [];
  for (let done = 0; done < HEATS; done++) rounds.push(...(await heat(track, names, workload)));
  return new Map(names.map((name, index) => [name, rounds.map((round) => round[index] ?? NaN)]));
}

export function quantile(values: number[], share: number): number {
  return [...values].sort((a, b) => a - b)[Math.round(share * (values.length - 1))] ?? NaN;
}

/** The median of the rounds' ratios, and the range of their middle half: `2.10 (2.05–2.20)`. */
export function ratio(times: Times, dividend: string, divisor: string): string {
  if (dividend === divisor) return '1';
  const below = times.get(divisor) ?? [];
  const ratios = (times.get(dividend) ?? []).map((time, round) => time / (below[round] ?? NaN));
  const [median, low, high] = [0.5, 0.25, 0.75].map((share) => quantile(ratios, share).toFixed(2));
  return `${median} (${low}–${high})`;
}
