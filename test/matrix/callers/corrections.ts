// Where the build departs from the record. The upgrade note in docs/migration.md tells users of each.

/** The callers, as `way @ subject`, the type that they get now, and the settings if it is only in some. */
export const CORRECTIONS = [
  // Wrong results.
  [/^fallback: for void/, /^boolean$/],
  [/^fields: (a field by|options by &&|optional fields|either fields)/, /^(?!.*(Config|host))\{/],
  [/^fields: (each|fields|a path of an item) by &&/, /\|/],
  [/^fields: each with (an empty|a) fallback @ kept apart/, /^\{ a: number\[\] \}$/],
  [/^Paths: the root as a leaf/, /^'a' \| 'id'$/],
  [/^Paths: a subclass of Array/, /^(?!.*top)'l'/],
  // A wrapper over a schema's type gave the output of its constraint, and now gives the schema's own.
  [/^wrapper: <S extends [^@]*(inferred|optional) @/, /^('on'|1|number)( \| string)?$/],
  // 0.1 took no check, and ignored a third argument.
  [/^function: a wrapper of fixed length @ getOrThrow checked/, /^number$/],

  // Releases that cannot both hold.
  // Only overloads or a rest parameter refuse this. The first break generic wrappers, and the second mocks.
  [/^function: mistake, an output and no check/, /^number$/],
  // Likewise, `$at` takes a list of keys in one signature, which no shorter function can stand in for.
  [/^function: [^@]*(mock|fixed length|bound|callback of map|an index)[^@]*@ \$at/, /^-$/],
  // A generic wrapper makes the check a plain optional parameter, which hides an `undefined`.
  [/(an optional Check, typed|or none, typed|optional) @ wrap\(getOrThrow\)/, /number/, /7 strict/],
  // Without `strictNullChecks`, a literal `undefined` is inferred as `any`, which could be any check.
  [/^check: no check, typed/, /^unknown$/, /loose/],
];
