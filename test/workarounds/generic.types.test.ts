// The quirk of the compiler that `KnownIndex` rests on. If a new compiler fails here, start with this file.
import { expect, test } from 'vitest';
import { COMPILERS, typeErrors } from '../support/tsc.js';

const QUIRK = `
  import type { KnownIndex } from '../../dist/esm/workarounds/generic.types.js';
  type Choice<T, Known extends number> = { [known: number]: 'known'; generic: 'generic' }[
    [T] extends [unknown] ? Known : 'generic'
  ];
  export const known: Choice<1, KnownIndex> = 'known';
  export function generic<T>(byAny: Choice<T, KnownIndex>, byNumber: Choice<T, number>) {
    byAny satisfies 'generic';
    // @ts-expect-error with another index, it allows for both branches
    byNumber satisfies 'generic';
  }`;

test.each(COMPILERS)('in generic code, %s overlooks a branch of type any', (compiler) => {
  expect(typeErrors({ 'quirk.ts': QUIRK }, compiler)).toEqual([]);
});
