// Prints the time and memory that it takes to refuse large bad data, each time in a new process.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { formatError, lookup } from 'surepath';
import { BAD_DATA } from '../test/shared/bad-data.js';
import { BAD_TREES } from './bad-trees.js';
import { printTable } from './table.js';

const HEAP_CAP = '--max-old-space-size=512';
const SIZES = [1, 10];

function costOf(work: () => void): string {
  const [start, resident] = [performance.now(), process.memoryUsage.rss()];
  work();
  const growth = process.resourceUsage().maxRSS * 1024 - resident;
  return `${(performance.now() - start).toFixed(0)} ms, ${(growth / 1e6).toFixed(0)} MB`;
}

/** The issues of the schema, and then the function's error as text. */
function measureData(name: string, size: number): string {
  const [read, data] = BAD_DATA[name]?.(size) ?? [];
  return costOf(() => {
    read?.['~standard'].validate(data);
    try {
      read?.(data);
    } catch (error) {
      formatError(error);
    }
  });
}

/** One read, and its failure as text. */
function measureTree(name: string): string {
  const [check, data] = BAD_TREES[name]?.() ?? [];
  const cost = costOf(() => formatError(lookup(data, '', check)));
  return `${(JSON.stringify(data).length / 1000).toFixed(0)} KB: ${cost}`;
}

function inNewProcess(flags: string[], ...task: string[]): string {
  const args = [...flags, '--import', 'tsx', fileURLToPath(import.meta.url), ...task];
  return execFileSync(process.execPath, args, { encoding: 'utf8' }).trim();
}

const [task, taskSize] = process.argv.slice(2);
if (task) {
  console.log(task in BAD_TREES ? measureTree(task) : measureData(task, Number(taskSize)));
} else {
  printTable(
    ['time, and growth of the process', ...SIZES.map((size) => `${size}x`)],
    Object.keys(BAD_DATA).map((name) => [
      name,
      ...SIZES.map((size) => inNewProcess([HEAP_CAP], name, String(size))),
    ]),
  );
  // zod alone needs more than the cap.
  printTable(
    ['a tree that is bad at every level', 'size: time, and growth of the process'],
    Object.keys(BAD_TREES).map((name) => [name, inNewProcess([], name)]),
  );
}
