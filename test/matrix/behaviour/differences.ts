// Where the build departs at run time from the last release, on purpose.

/**
 * Each covers the cases whose name matches `inputs`, and whose results match `was` and `now`. Their `count`
 * is exact, so that no further change can hide among them. The upgrade note must hold the words of `note`.
 */
export const DIFFERENCES = [
  {
    note: 'shows what it threw',
    inputs: /\| [^|]*zod/,
    was: /^TypeError: .* or threw\nformatError: .* or threw$/,
    now: /^TypeError: .* or threw\nformatError: .* or threw(\n {2}.*)+$/,
    count: 3276,
  },
  {
    note: 'gives a `TypeError` for any error in it',
    inputs: /preprocess throws before a transform|a Proxy.*\| zod 3 that throws/,
    was: /^(URIError: |value: ')own/,
    now: /^(TypeError: |value: ')Cannot check .* or threw/,
    count: 878,
  },
  {
    note: 'A `catch` in a check is always obeyed',
    inputs: /selectors in zod in a catch/,
    was: /^TypeError/,
    now: /^(value: |(AggregateError|issue): .*none)/,
    count: 464,
  },
  {
    note: 'refuses any thenable',
    inputs: /\| a (promise|thenable)/,
    was: /./,
    now: /did you forget to await it/,
    count: 2069,
  },
  {
    note: 'at most 1,000 issues',
    inputs: /schema \| in a long list of zod/,
    was: /^(.*\n){1099}/,
    now: /^(.*\n){1000}.*And \d+ more problems.*$/,
    count: 4,
  },
  {
    note: 'shortens a key of over 64 characters',
    inputs: /\| a long key \|/,
    was: /k{99}: /,
    now: /k{64}…: /,
    count: 30,
  },
  {
    note: 'no longer suggests',
    inputs: /\| near keys \|/,
    was: /did you mean "(DB_|field_|host)/,
    now: /^(?!.*did you mean "(DB_|field_))/s,
    count: 100,
  },
  {
    note: 'suggests a key with dots',
    inputs: /\| (flat keys|a numeric key) \|/,
    was: /^(?!.*did you mean \[)/s,
    now: /did you mean \["(host.name|error.gone|1.5)"\]/,
    count: 54,
  },
  {
    note: 'An issue keeps the name',
    inputs:
      /schema \|.*\| (an? (empty )?list|a Set|a Map|.*URLSearchParams|FormData|Headers).* \| (zod|valibot|compiled)/,
    was: /path: \[( ('in'|\d) )?\]/,
    now: /'(email|page|root)' \]/,
    count: 360,
  },
  {
    note: 'A message names a key',
    inputs:
      /\| (a Map|.*URLSearchParams|FormData|Headers).* \| (zod|valibot|compiled|a .*selector)/,
    was: /is invalid/,
    now: /is invalid at .*(email|page|root)/,
    count: 735,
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
    count: 303,
  },
  {
    note: 'A Proxy that throws on unknown keys is read',
    inputs: /\| a Proxy .*\|/,
    was: /^URIError: own/,
    now: /^(?!URIError|TypeError)/,
    count: 200,
  },
  {
    note: 'Only a blank string',
    inputs: /^\$map |\| zod that drops the value/,
    was: /is empty or counts as unset/,
    now: /^(?!.*is empty).*was mapped to undefined/s,
    count: 52,
  },
  {
    note: 'Issues with long paths',
    inputs: /schema \| deep, after ten problems/,
    was: /And \d more problems/,
    now: /^(?!.*more problems)/s,
    count: 4,
  },
];
