// Paths through GitHub, Kubernetes and ESTree types, with `?.` as the oracle.
import { expect, test } from 'vitest';
import { OUR_FORMS } from '../shared/types/forms.js';
import { score } from '../shared/types/measure.js';
import { costOfPaths, OUR_PATHS, SUBJECTS } from '../shared/types/path-unions.js';
import { samplePaths } from '../shared/types/samples.js';

const BUDGETS = { 'surepath, tuple': 175, 'surepath, string': 184, 'surepath, builder': 104 };
const samples = samplePaths(300, 1);

test.each(OUR_FORMS)('$name', (form) => {
  const { wrongTypes, acceptedTypos, instantiationsPerCall } = score(form, samples);
  expect(wrongTypes).toEqual([]);
  expect(acceptedTypos).toEqual([]);
  expect(instantiationsPerCall).toBeLessThanOrEqual(BUDGETS[form.name]);
});

const PATHS_BUDGETS = { PullRequestOpenedEvent: 19_000, Deployment: 16_000, IfStatement: 38_000 };

test.each(SUBJECTS)('Paths of $name', (subject) => {
  expect(costOfPaths(OUR_PATHS, subject)).toBeLessThanOrEqual(PATHS_BUDGETS[subject.name]);
});
