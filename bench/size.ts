// Prints bundle sizes, and fails if one is over its limit.
import { gzipSync } from 'node:zlib';
import { bundle } from '../test/shared/bundle.js';
import { printTable } from './table.js';

function sizeOf(names: string, module: string): number {
  return gzipSync(bundle(`export ${names} from '${module}'`), { level: 9 }).length;
}

const lodash = sizeOf('{ default }', 'lodash.get');
const rows: [name: string, size: number, limit?: number][] = [
  ['surepath, `get` alone', sizeOf('{ get }', 'surepath'), 1700],
  ['surepath, everything', sizeOf('*', 'surepath'), 8704],
  ['surepath/compile, `compile` alone', sizeOf('{ compile }', 'surepath/compile')],
  ['surepath/compile, everything', sizeOf('*', 'surepath/compile')],
  ['surepath/lodash', sizeOf('{ get }', 'surepath/lodash'), Math.floor(lodash / 2)],
  ['lodash.get', lodash],
  ['es-toolkit/compat `get`', sizeOf('{ get }', 'es-toolkit/compat')],
  ['dot-prop `getProperty`', sizeOf('{ getProperty }', 'dot-prop')],
  ['dlv', sizeOf('{ default }', 'dlv')],
];

printTable(
  ['', 'bytes', 'of lodash.get', 'limit'],
  rows.map(([name, size, limit]) => [name, size, (size / lodash).toFixed(2), limit ?? '']),
);

for (const [name, size, limit = Infinity] of rows) {
  if (size <= limit) continue;
  console.error(`${name} is ${size - limit} bytes over its limit`);
  process.exitCode = 1;
}
