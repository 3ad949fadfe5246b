// Where the build departs at run time from the last release, on purpose.

/** What a miss looks like in each operation: a message, no value, or a fallback. */
const MISSED = /has no key|is missing|is a function|undefined|'none'|\[\]|a: 0/;

/**
 * Each is `{ note, inputs, was, now, count }`. It covers the cases whose name matches `inputs`, and whose
 * results match `was` and `now`. Their `count` is exact, so that no further change can hide among them.
 * The upgrade note must hold the words of `note`.
 */
export const DIFFERENCES = [
  {
    note: 'reads the data of a function',
    inputs: /\| inherited data: .* \| (email|unset|broken)$/,
    was: MISSED,
    now: /a@b\.c|URIError: own|(is|mapped to) undefined|\[ undefined, true/,
    count: 364,
  },
  {
    note: 'reads the data of a function',
    inputs:
      /\| any key: .* \| (email|unset|broken|none|added|polluted|prototype|Symbol\(Symbol.toStringTag\))$/,
    was: MISSED,
    now: /^value: |was mapped to undefined/,
    count: 562,
  },
  {
    note: 'keeps tabs, and the marks that ordinary writing needs',
    inputs: /^(a refusal|an error inside zod) \| (joiners|lines and tabs)$/,
    was: /\\u200c|\\u0009/,
    now: /\u200c|\\t/,
    count: 4,
  },
  {
    note: 'A miss at a negative index',
    inputs: /\| a list \| \[-1,"d"\]/,
    was: /has 3 items(?! \()/,
    now: /has 3 items \(to count from the end/,
    count: 24,
  },
];
