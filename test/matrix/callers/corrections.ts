// Where the build's types depart from the last release. The upgrade note must tell users of each.

/**
 * Each is `{ callers, was, now, settings }`: the callers' names, as `way @ subject`, the type that they got in
 * the release, and the one that they get now. Without `settings`, it holds in all.
 */
export const CORRECTIONS = [];
