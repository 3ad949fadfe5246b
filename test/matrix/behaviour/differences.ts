// Where the build departs at run time from the last release, on purpose.

/**
 * Each is `{ note, inputs, was, now, count }`. It covers the cases whose name matches `inputs`, and whose
 * results match `was` and `now`. Their `count` is exact, so that no further change can hide among them.
 * The upgrade note must hold the words of `note`.
 */
export const DIFFERENCES = [
  {
    note: 'malformed path',
    inputs: /^parse(Path|Pointer) \|/,
    was: /^SyntaxError: .*[\u00a0\u2028]/s,
    now: /^SyntaxError: [ -~\n]*$/,
    count: 3,
  },
];
