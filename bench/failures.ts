// Prints the time and memory that a selector takes to refuse large bad data, under a cap on the heap.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { formatError } from 'surepath';
import { BAD_DATA } from '../test/shared/bad-data.js';
import { printTable } from './table.js';

const HEAP_CAP_MB = 512;
const SIZES = [1, 10];

/** The issues of the schema, and then the function's error as text. */
function measureHere(name: string, size: number): string {
  const [read, data] = BAD_DATA[name]?.(size) ?? [];
  const [start, resident] = [performance.now(), process.memoryUsage.rss()];
  read?.['~standard'].validate(data);
  try {
    read?.(data);
  } catch (error) {
    formatError(error);
  }
  const growth = process.resourceUsage().maxRSS * 1024 - resident;
  return `${(performance.now() - start).toFixed(0)} ms, ${(growth / 1e6).toFixed(0)} MB`;
}

function inNewProcess(name: string, size: number): string {
  const flags = [`--max-old-space-size=${HEAP_CAP_MB}`, '--import', 'tsx'];
  const args = [...flags, fileURLToPath(import.meta.url), name, String(size)];
  return execFileSync(process.execPath, args, { encoding: 'utf8' }).trim();
}

const [task, taskSize] = process.argv.slice(2);
if (task) {
  console.log(measureHere(task, Number(taskSize)));
} else {
  printTable(
    ['time, and growth of the process', ...SIZES.map((size) => `${size}x`)],
    Object.keys(BAD_DATA).map((name) => [name, ...SIZES.map((size) => inNewProcess(name, size))]),
  );
}
