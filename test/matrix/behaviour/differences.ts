// Where the build departs at run time from the last release, on purpose.

/**
 * Each covers the cases whose name matches `inputs`, and whose results match `was` and `now`. Their `count`
 * is exact, so that no further change can hide among them. The upgrade note must hold the words of `note`.
 */
export const DIFFERENCES = [
  {
    note: 'has the methods `then` and `finally`',
    inputs: /\| a thenable( like an XHR| with data( under finally)?| with a name and a null)? \|/,
    was: /did you forget to await it/,
    now: /^(?!.*did you forget to await it)/s,
    count: 2520,
  },
  {
    note: 'since "author" is an array',
    inputs: /schema \||a .*selector/,
    was: /is missing, since .* has no key/,
    now: /is missing, since .* is an array/,
    count: 578,
  },
  {
    note: '`And 1 more problem`',
    inputs: /schema \|/,
    was: /And 1 more problems/,
    now: /And 1 more problem'/,
    count: 4,
  },
];
