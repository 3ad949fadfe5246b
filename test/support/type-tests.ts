// Compiles the `.test-d.ts` files of one folder. test/package/test-d.types.test.ts repeats that for all folders,
// under each set of flags.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, readFiles } from './project.js';
import { typeErrors } from './tsc.js';

const OPTIONS = {
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  skipLibCheck: true,
};

const FOR_LODASH = 'lodash/lodash.peers.test-d.ts';

/** The tests of lodash.get's types, as tests of surepath/lodash. */
export const DROP_IN = readFileSync(join(ROOT, 'test', FOR_LODASH), 'utf8').replace(
  "'lodash.get'",
  "'surepath/lodash'",
);

/** `start` is how the files' paths begin in test/, such as `builder/`. */
export function testTypesIn(start) {
  test(`the type tests in ${start} hold`, () => {
    const files = typeTests(new RegExp(`^${start}.*\\.test-d\\.ts$|sample-data`));
    expect(Object.keys(files).filter((name) => name.startsWith(start))).not.toEqual([]);
    expect(typeErrors(files, 'typescript', OPTIONS)).toEqual([]);
  });
}

/** The files that match, with `DROP_IN` if its original is among them. */
export function typeTests(pattern) {
  const files = readFiles('test', pattern);
  return FOR_LODASH in files ? { ...files, 'drop-in.ts': DROP_IN } : files;
}
