// Where the build departs at run time from the last release, on purpose.

/**
 * Each covers the cases whose name matches `inputs`, and whose results match `was` and `now`. Their `count`
 * is exact, so that no further change can hide among them. The upgrade note must hold the words of `note`.
 */
export const DIFFERENCES = [
  {
    note: 'An issue keeps the name',
    inputs:
      /schema \|.*\| (an? (empty )?list|a Set|a Map|.*URLSearchParams|FormData|Headers).* \| (zod|valibot|compiled)/,
    was: /path: \[( ('in'|\d) )?\]/,
    now: /'(email|page|root)' \]/,
    count: 320,
  },
  {
    note: 'A message names a key',
    inputs:
      /\| (a Map|.*URLSearchParams|FormData|Headers).* \| (zod|valibot|compiled|a .*selector)/,
    was: /is invalid/,
    now: /is invalid at .*(email|page|root)/,
    count: 615,
  },
  {
    note: 'is one problem, not two',
    inputs: /^strict .*\| (.*404.*d"|random)/,
    was: /is an? \w+, not an.*is an? \w+, not an/s,
    now: /is an? \w+, not an/,
    count: 50,
  },
  {
    note: 'An error is an object like any other',
    inputs: /^strict .*\| an Error \||\| an Error \| a strict selector/,
    was: /is an Error, not an object/,
    now: /^(?!.*is an Error)/s,
    count: 247,
  },
  {
    note: 'A Proxy that throws on unknown keys is read',
    inputs: /\| a Proxy .*\|/,
    was: /^URIError: own/,
    now: /^(?!URIError)/,
    count: 188,
  },
  {
    note: 'Only a blank string',
    inputs: /^\$map |\| zod that drops the value/,
    was: /is empty or counts as unset/,
    now: /^(?!.*is empty).*was mapped to undefined/s,
    count: 50,
  },
  {
    note: 'Issues with long paths',
    inputs: /schema \| deep, after ten problems/,
    was: /And \d more problems/,
    now: /^(?!.*more problems)/s,
    count: 4,
  },
];
