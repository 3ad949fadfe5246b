// Where the build departs at run time from the last release, on purpose.

/**
 * Each is `{ note, inputs, was, now, count }`. It covers the cases whose name matches `inputs`, and whose
 * results match `was` and `now`. Their `count` is exact, so that no further change can hide among them.
 * The upgrade note must hold the words of `note`.
 */
export const DIFFERENCES = [
  {
    note: 'escapes control characters',
    inputs: /\| control characters$/,
    was: /\\x1B\[2J/,
    now: /\\u001b\[2J/,
    count: 2,
  },
];
