// Where the build's types depart from the last release. The upgrade note must tell users of each.
import { FUNCTION_DATA_CALLERS } from './function-data.js';

const named = (pattern) =>
  FUNCTION_DATA_CALLERS.map(({ way, subject }) => `${way} @ ${subject}`).filter((name) =>
    pattern.test(name),
  );

const RESPELLED = named(/^a respelled key of a function|^an index of a function.*(property|text)$/);
/** Without `strictNullChecks`, the release gave these the type `any`, and so they compiled. */
const ONCE_ANY = /: (?!below).* @ get or$/;

/**
 * Each is `{ callers, was, now, settings }`: the callers' names, as `way @ subject`, the type that they got in
 * the release, and the one that they get now. Without `settings`, it holds in all.
 */
export const CORRECTIONS = [
  // A function's key can be spelt as a number or as text.
  {
    callers: RESPELLED.filter((name) => !ONCE_ANY.test(name)),
    was: 'refused',
    now: 'true',
  },
  {
    callers: RESPELLED.filter((name) => ONCE_ANY.test(name)),
    was: 'refused',
    now: 'true',
    settings: ['7 init', '7 strict', '6 init', '5.9 init', '5.4 init'],
  },
  // Any path compiles on a `T extends Object`. Those of `fields` and of `selector` always did.
  {
    callers: named(
      /^a constraint(: Object, by a (path|key)|, by a string: Object) @ (?!fields|selector$)/,
    ),
    was: 'refused',
    now: 'true',
  },
];
