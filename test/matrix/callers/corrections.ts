// Where the build departs from the last release. The upgrade note in docs/migration.md tells users of each.

/** The names of one way's callers. */
const at = (way, ...subjects) => subjects.map((subject) => `${way} @ ${subject}`);

const PLACES = ['typed', 'untyped', 'selector'];
const CHECKERS = ['getOrThrow', 'lookup', 'wrap(getOrThrow)', '$as'];

/** The type that the `callers` got in the release, and the one that they get now. By default, in all `settings`. */
export const CORRECTIONS = [
  // A function is no field. These calls could only throw.
  {
    callers: [
      ...at('fields: mistake, a function as the fields', ...PLACES),
      ...at('fields: mistake, a function as the fields', 'in fields', 'in each', 'generic data'),
    ],
    was: '{ }',
    now: 'refused',
  },
  {
    callers: at('fields: mistake, a function for each', 'typed', 'in each'),
    was: '{ a: User[] }',
    now: 'refused',
  },
  {
    callers: at('fields: mistake, a function for fields', 'typed', 'in each'),
    was: '{ a: { } }',
    now: 'refused',
  },

  // The type of a field may hold itself.
  {
    callers: [
      ...at('recursive fields: each', ...PLACES),
      ...at('recursive fields: each with a fallback', ...PLACES),
      ...at('recursive fields: each with an optional fallback', ...PLACES),
      ...at('recursive fields: each of checks', ...PLACES),
      ...at('recursive fields: each or fields', 'untyped', 'selector'),
    ],
    was: 'refused',
    now: 'true',
  },

  // An item is no method, and a generic value holds back no key of its list.
  {
    callers: [
      ...at('Paths of a list: a pair', 'generic'),
      ...at('Paths of a list: the second of a pair', 'a function', 'a method', 'generic'),
      ...at('Paths of a list: an optional item', 'generic'),
      ...at('Paths of a list: an item before a rest', 'generic'),
      ...at('Paths of a list: an array', 'a method'),
      ...at('Paths of a list: an array with a further key', 'generic'),
      ...at('Paths of a list: the length beside a further key', 'generic'),
    ],
    was: 'refused',
    now: 'true',
  },
  {
    callers: at('Paths of a list: an optional item', 'a function', 'a method'),
    settings: ['7 loose', '7 not strict', '5.9 loose'],
    was: 'refused',
    now: 'true',
  },
  {
    callers: [
      ...at('Paths of a list: the second of a pair', 'a setter'),
      ...at('Paths of a list: an optional item', 'a setter'),
      ...at('Paths of a list: an array', 'a setter'),
    ],
    settings: ['7 not strict'],
    was: 'refused',
    now: 'true',
  },

  // Without `strict`, a guard is typed as it was in 0.3.
  {
    callers: [
      ...at('check: an inferred guard of a literal, typed', ...CHECKERS),
      ...at('check: an inferred guard of a literal, untyped', ...CHECKERS),
    ],
    settings: ['7 not strict'],
    was: 'refused',
    now: "'dark'",
  },
  {
    callers: [
      ...at('check: mistake, a guard of other values, typed', ...CHECKERS),
      ...at('check: mistake, a guard of other values, typed', 'select', 'select.a', 'each'),
    ],
    settings: ['7 not strict'],
    was: 'refused',
    now: 'Date',
  },
];
