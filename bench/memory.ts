// Prints the heap that stays in use after floods of distinct paths.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import lodashGet from 'lodash.get';
import { get, safe } from 'surepath';
import dropIn from 'surepath/lodash';
import { printTable } from './table.js';

type Read = (path: string) => unknown;

const data: Record<string, unknown> = {};
const READERS: Record<string, Read> = {
  surepath: (path) => get(data, path),
  'surepath/lodash': (path) => dropIn(data, path),
  'lodash.get': (path) => lodashGet(data, path),
};

function repeat(count: number, action: (serial: number) => unknown): void {
  for (let serial = 0; serial < count; serial++) action(serial);
}

const FLOODS: Record<string, (read: Read) => void> = {
  '500,000 distinct paths': (read) => repeat(500_000, (n) => read(`jobs.j${n}.state`)),
  'a full cache of short paths': (read) => repeat(20_000, (n) => read(`jobs.j${n}.state`)),
  '2,000 paths of 60,000 characters': (read) =>
    repeat(2000, (n) => read(`p${n}${'.key'.repeat(15_000)}`.slice(0, 59_999).concat('z'))),
  '200 paths cut from texts of 1 MB': (read) =>
    repeat(200, (n) => read(`a_key_that_is_not_short.b${n}.${'x'.repeat(1e6)}`.slice(0, 60))),
};
const BUILDER_FLOOD = '300,000 distinct builder keys';

function heapInUse(): number {
  // Twice, because the first collection only unlinks some of the engine's own tables.
  repeat(2, () => globalThis.gc?.());
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

function retainedHere(flood: string, reader: string): number {
  const before = heapInUse();
  if (flood === BUILDER_FLOOD) repeat(300_000, (n) => safe(data)[`key${n}`]);
  else FLOODS[flood]?.(READERS[reader] as Read);
  return heapInUse() - before;
}

function retainedInNewProcess(flood: string, reader: string): string {
  const args = ['--expose-gc', '--import', 'tsx', fileURLToPath(import.meta.url), flood, reader];
  const bytes = Number(execFileSync(process.execPath, args, { encoding: 'utf8' }));
  return `${(bytes / 1e6).toFixed(2)} MB`;
}

const [flood, reader] = process.argv.slice(2);
if (flood && reader) {
  console.log(String(retainedHere(flood, reader)));
} else {
  const readers = Object.keys(READERS);
  printTable(
    ['retained after', ...readers],
    [
      ...Object.keys(FLOODS).map((name) => [
        name,
        ...readers.map((each) => retainedInNewProcess(name, each)),
      ]),
      [BUILDER_FLOOD, retainedInNewProcess(BUILDER_FLOOD, 'surepath'), '', ''],
    ],
  );
}
