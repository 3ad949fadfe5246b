// Where the build's types depart from the last release. The upgrade note must tell users of each.
import { OPERATIONS } from './generics.js';

const inEveryOperation = (way) => Object.keys(OPERATIONS).map((name) => `${way} @ ${name}`);

/**
 * Each is `{ callers, was, now, settings }`: the callers' names, as `way @ subject`, the type that they got in
 * the release, and the one that they get now. Without `settings`, it holds in all.
 */
export const CORRECTIONS = [
  // A constraint that a function or an array would fit, such as `{ name: string }`, keeps its types.
  {
    callers: [
      ...inEveryOperation('below a T: a name, written'),
      ...inEveryOperation('below a T: an ArrayLike, written'),
      'wildcard below a T: a length, written @ getAll',
    ],
    was: 'refused',
    now: 'true',
  },
  // So a typo on it is refused, as on any other constraint. The paths inside `fields` are not checked on a `T`.
  {
    callers: inEveryOperation('typo below a T: in a name').filter(
      (name) => !name.endsWith('fields'),
    ),
    was: 'true',
    now: 'refused',
  },
];
