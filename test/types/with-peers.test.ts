// Type tests that load other packages' declarations, which are not ours to check.
import { expect, test } from 'vitest';
import { readFolder } from '../support/project.js';
import { COMPILERS, typeErrors } from '../support/tsc.js';

const files = readFolder('test/types/with-peers');
files['drop-in.ts'] = files['lodash.ts'].replace("'lodash.get'", "'surepath/lodash'");

test.each(COMPILERS)('schemas, ts-toolbelt and lodash.get on %s', (compiler) => {
  expect(typeErrors(files, compiler, { skipLibCheck: true, types: ['node'] })).toEqual([]);
});
