// Compiles every `.test-d.ts` file.
import { describe, expect, test } from 'vitest';
import { readFiles } from '../support/project.js';
import { COMPILERS, FLAG_SETS, typeErrors } from '../support/tsc.js';

const alone = readFiles('test', /((?<!\.peers)\.test-d|sample-data)\.ts$/);
const withPeers = readFiles('test', /\.peers\.test-d\.ts$/);
withPeers['drop-in.ts'] = withPeers['lodash.peers.test-d.ts'].replace(
  "'lodash.get'",
  "'surepath/lodash'",
);

describe.each(COMPILERS)('%s', (compiler) => {
  test.each(FLAG_SETS)('under %j', (flags) => {
    expect(Object.keys(alone).length).toBeGreaterThan(10);
    expect(typeErrors(alone, compiler, flags)).toEqual([]);
  });

  // Other packages' declarations are not ours to check.
  test('beside other packages', () => {
    expect(typeErrors(withPeers, compiler, { skipLibCheck: true, types: ['node'] })).toEqual([]);
  });
});
