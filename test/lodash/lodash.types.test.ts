// `@types/lodash.get` is the oracle for the types of surepath/lodash.
import { expect, test } from 'vitest';
import { CALLS, DECLARATIONS, GENERIC_CALLERS } from '../support/lodash-calls.js';
import { COMPILERS, inParts, typeErrors } from '../support/tsc.js';

const OPTIONS = { skipLibCheck: true };
const HEADER = `
  import theirs from 'lodash.get';
  import ours from 'surepath/lodash';
  type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
  type Agree<Theirs, Ours> = Same<Theirs, Ours> | ([Same<Theirs, undefined>, Same<Ours, any>] extends [true, true] ? true : false);
  ${DECLARATIONS}`;

const using = (name, code) => code.replace(/\bget(?=[<(])/, name);
const comparison = (theirs, ours) =>
  `() => { const a = ${using('theirs', theirs)}, b = ${using('ours', ours)}, same: Agree<typeof a, typeof b> = true; };`;

test.each(COMPILERS)(
  '%s gives each call the type that lodash gives it',
  { tags: 'bulk' },
  (compiler) => {
    const lines = CALLS.map((call) => comparison(call, call));
    expect(typeErrors(inParts(HEADER, lines), compiler, OPTIONS)).toEqual([]);
  },
);

test('a difference is noticed', () => {
  const lines = [comparison("get(config, 'db.max')", "get(config, 'db.port')")];
  expect(typeErrors(inParts(HEADER, lines), 'typescript', OPTIONS)).toHaveLength(1);
});

test.each(COMPILERS)(
  '%s compiles the generic callers that compile with lodash',
  { tags: 'bulk' },
  (compiler) => {
    const refusedWith = (name) => {
      const lines = GENERIC_CALLERS.map((caller, n) => `/* ${n} */ ${using(name, caller)};`);
      const errors = typeErrors(inParts(HEADER, lines), compiler, OPTIONS);
      return errors.map((error) => GENERIC_CALLERS[/\/\* (\d+)/.exec(error)[1]]);
    };
    const theirs = refusedWith('theirs');
    expect(theirs.length).toBeGreaterThan(100);
    expect(GENERIC_CALLERS.length - theirs.length).toBeGreaterThan(100);
    expect(refusedWith('ours').filter((caller) => !theirs.includes(caller))).toEqual([]);
  },
);
