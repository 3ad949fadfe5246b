// `AreFew` rests on a limit of the compiler. If a new compiler fails here, change its `Copies`.
import { expect, test } from 'vitest';
import { COMPILERS, typeErrors } from '../support/tsc.js';

const SOURCE = `
  import type { AreFew } from '../../dist/esm/typo/shortlist.types.js';
  type Six = 'a' | 'b' | 'c' | 'd' | 'e' | 'f';
  export const areFew: [AreFew<never>, AreFew<Six>, AreFew<Six | 'g'>] = [true, true, false];`;

test.each(COMPILERS)('on %s, six keys are few and seven are not', (compiler) => {
  expect(typeErrors({ 'few.ts': SOURCE }, compiler, { skipLibCheck: true })).toEqual([]);
});
