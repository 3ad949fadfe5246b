// Where the build departs from the record. The upgrade note in docs/migration.md tells users of each.

/** The callers, as `way @ subject`, and the type that they get now. */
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
  // Releases that cannot both hold. Only overloads refuse this, and a generic wrapper loses their types.
  [/^function: mistake, an output and no check/, /^number$/],
  // Likewise: `$at` has one signature with a list of keys, which no shorter function can stand in for.
  [/^function: [^@]*(mock|fixed length|bound|callback of map|an index)[^@]*@ \$at/, /^-$/],
];
