// Random fields and data with few keys, so that paths often hit, and share their starts.
import { fc } from './arbitraries.js';
import { Registry } from './registry.js';

const TAG = Symbol.for('tag');
const ODD = [
  '__proto__',
  'constructor',
  'length',
  'size',
  'map',
  '"];throw 1//\u2028',
  '0',
  1.5,
  TAG,
];
const key = fc.oneof(
  { arbitrary: fc.constantFrom('a', 'b', 0), weight: 6 },
  fc.constantFrom(...ODD),
);
const path = fc.array(key, { maxLength: 2 });

const schemaOf = (validate) => ({ '~standard': { validate } });
const CHECKS = [
  (value) => value !== 1,
  (value) => (value === 1 ? 0 : 'truthy'),
  schemaOf((value) => (value === 1 ? { issues: [{ message: 'no' }] } : { value: [value] })),
  schemaOf((value) => ({ value: value === 'text' ? null : value })),
];

class Instance {
  constructor(entries) {
    for (const [name, value] of entries)
      Object.defineProperty(this, name, { get: () => value, configurable: true });
  }
}

export const { data, fields } = fc.letrec((tie) => {
  const entries = fc
    .tuple(tie('data'), fc.array(fc.tuple(key, tie('data')), { maxLength: 3 }))
    .map(([a, others]) => [['a', a], ...others]);
  const list = fc.array(tie('data'), { maxLength: 3 });
  return {
    data: fc.oneof(
      { maxDepth: 3, depthSize: 'xlarge' },
      fc.constantFrom(1, 2, 'text', '', null, undefined, schemaOf),
      { arbitrary: entries.map(Object.fromEntries), weight: 4 },
      { arbitrary: list, weight: 3 },
      list.map((items) => Object.assign(Array(items.length + 1), items)),
      list.map((items) => Object.setPrototypeOf(Array(1), [schemaOf, ...items])),
      entries.map((each) => new Map(each)),
      entries.map((each) => new Registry(each)),
      entries.map((each) => new Instance(each)),
    ),
    fields: fc
      .array(fc.tuple(key, tie('field')), { minLength: 1, maxLength: 3 })
      .map(Object.fromEntries),
    what: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom({}, {}, ...CHECKS.map((check) => ({ check }))),
      fc.record({ fields: tie('fields') }),
      fc.record({ each: tie('field') }),
    ),
    field: fc
      .tuple(
        fc.oneof(
          fc.record({ path }),
          fc.record({ firstOf: fc.array(path, { minLength: 1, maxLength: 3 }) }),
        ),
        tie('what'),
        fc.constantFrom({}, { fallback: 'fallback' }, { fallback: [] }, { fallback: undefined }),
      )
      .map((parts) => Object.assign({}, ...parts)),
  };
});
