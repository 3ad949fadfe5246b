// Where the build departs from the last release. The upgrade note in docs/migration.md tells users of each.

/** What the `callers` got in the release, and get `now`. It holds in all `settings`, unless it lists some. */
export const CORRECTIONS = [];
