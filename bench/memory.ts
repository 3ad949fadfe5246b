// Prints the heap that stays in use after floods of distinct paths, and the memory of a selector on long lists.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import lodashGet from 'lodash.get';
import { get, safe } from 'surepath';
import { selector } from 'surepath/compile';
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
  'a full cache of short paths': (read) => repeat(40_000, (n) => read(`jobs.j${n}.state`)),
  'a full cache of one-key paths': (read) => repeat(60_000, (n) => read(`k${n.toString(36)}`)),
  '2,100 paths of 60,000 characters': (read) =>
    repeat(2100, (n) => read(`p${n}${'.key'.repeat(15_000)}`.slice(0, 59_999).concat('z'))),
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

type List = [item: () => unknown, strict: '' | undefined];

const LISTS: Record<string, List> = {
  'good items': [() => ({ id: 1 }), undefined],
  'good items, strict': [() => ({ id: 1 }), ''],
  'bad items': [() => null, undefined],
};

/** What the result or the issues hold afterwards, or how far the process grew at its peak. */
function listMemoryHere([item, strict]: List, count: number, measure: string): number {
  const read = selector({ items: { each: { fields: { id: 'id' } } } }, { strict });
  const kept: unknown[] = [Array.from({ length: count }, item)];
  const [heap, resident] = [heapInUse(), process.memoryUsage.rss()];
  kept.push(read['~standard'].validate(kept[0]));
  const peak = process.resourceUsage().maxRSS * 1024 - resident;
  const held = heapInUse() - heap;
  // Used again, so that the list and the result were still alive.
  kept.length = 0;
  return measure === 'peak' ? peak : held;
}

function inNewProcess(...task: string[]): string {
  const args = ['--expose-gc', '--import', 'tsx', fileURLToPath(import.meta.url), ...task];
  const bytes = Number(execFileSync(process.execPath, args, { encoding: 'utf8' }));
  return `${(bytes / 1e6).toFixed(1)} MB`;
}

const [task, subject = '', measure = ''] = process.argv.slice(2);
if (task) {
  const list = LISTS[task];
  console.log(
    String(list ? listMemoryHere(list, Number(subject), measure) : retainedHere(task, subject)),
  );
} else {
  const readers = Object.keys(READERS);
  printTable(
    ['retained after', ...readers],
    [
      ...Object.keys(FLOODS).map((name) => [
        name,
        ...readers.map((each) => inNewProcess(name, each)),
      ]),
      [BUILDER_FLOOD, inNewProcess(BUILDER_FLOOD, 'surepath'), '', ''],
    ],
  );
  const counts = [100_000, 1_000_000];
  printTable(
    [
      'a selector: held after, and at the peak',
      ...counts.map((count) => count.toLocaleString('en')),
    ],
    Object.keys(LISTS).map((name) => [
      name,
      ...counts.map((count) =>
        ['held', 'peak'].map((each) => inNewProcess(name, String(count), each)).join(', '),
      ),
    ]),
  );
}
