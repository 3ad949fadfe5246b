// A script, so that it can also run where code generation is forbidden. It prints how the runs ended.
import { deepEqual, equal } from 'node:assert/strict';
import { select } from 'surepath';
import { selector } from 'surepath/compile';
import { fc } from './arbitraries.js';
import { data, fields } from './random-fields.js';

function outcomeOf(read) {
  try {
    return { value: read() };
  } catch ({ message, errors }) {
    return {
      message,
      errors: errors.map((each) => [each.message, each.reason, each.path, each.at, each.issues]),
    };
  }
}

const seen = { results: 0, errors: 0 };
fc.assert(
  fc.property(data, fields, (root, given) => {
    const read = selector(given);
    const expected = outcomeOf(() => select(root, { all: { fields: given } }).all);
    deepEqual(
      outcomeOf(() => read(root)),
      expected,
    );
    const { value, issues } = read['~standard'].validate(root);
    deepEqual(value, expected.value);
    equal(issues?.length > 0, 'errors' in expected);
    seen[issues ? 'errors' : 'results']++;
  }),
  { numRuns: 3000 },
);
console.log(JSON.stringify(seen));
