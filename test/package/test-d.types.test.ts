// Compiles every `.test-d.ts` file, under each set of flags.
import { describe, expect, test } from 'vitest';
import { COMPILERS, FLAG_SETS, typeErrors } from '../support/tsc.js';
import { typeTests } from '../support/type-tests.js';

const alone = typeTests(/((?<!\.peers)\.test-d|sample-data)\.ts$/);
const withPeers = typeTests(/\.peers\.test-d\.ts$/);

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
