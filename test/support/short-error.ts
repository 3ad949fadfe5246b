import { expect } from 'vitest';

/** The compiler gave one error, which a person can read and which holds each of the `parts`. */
export function expectShortError(errors, parts) {
  expect(errors).toHaveLength(1);
  for (const part of parts) expect(errors[0]).toContain(part);
  expect(errors[0]).not.toMatch(/overload|ValidPath<|NamedKeys|Longer|\d\d more/);
  expect(errors[0].split('\n')[0].length).toBeLessThan(350);
}
