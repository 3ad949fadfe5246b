// Paths through GitHub, Kubernetes and ESTree types, with `?.` as the oracle.
import { expect, test } from 'vitest';
import { OUR_FORMS } from '../../bench/types/forms.js';
import { score } from '../../bench/types/measure.js';
import { samplePaths } from '../../bench/types/samples.js';

const BUDGETS = { 'surepath, tuple': 150, 'surepath, string': 200, 'surepath, builder': 100 };
const samples = samplePaths(300, 1);

test.each(OUR_FORMS)('$name', (form) => {
  const { wrongTypes, acceptedTypos, instantiationsPerCall } = score(form, samples);
  expect(wrongTypes).toEqual([]);
  expect(acceptedTypos).toEqual([]);
  expect(instantiationsPerCall).toBeLessThanOrEqual(BUDGETS[form.name]);
});
