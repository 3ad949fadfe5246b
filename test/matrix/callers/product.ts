// A caller is one line of source that exports `got`, whose type is recorded.

/** A caller for each way with each subject. A way gives nothing for a subject that it does not suit. */
export function product(family, subjects, ways) {
  return Object.entries(ways).flatMap(([way, write]) =>
    Object.entries(subjects).flatMap(([subject, parts]) => {
      const source = write(parts);
      return source ? [{ way: `${family}: ${way}`, subject, source }] : [];
    }),
  );
}

/** The same callers with way and subject swapped, for a shorter snapshot where the subject decides the type. */
export const bySubject = (callers) =>
  callers.map(({ way, subject, source }) => {
    const [family, rest] = way.split(/: (.*)/);
    return { way: `${family}: ${subject}`, subject: rest, source };
  });

/** A caller whose `got` has this type. */
export const typed = (type, before = '') => `${before} export declare const got: ${type};`;

/** Several ways for each entry of a table, as one table. */
export function forEachOf(table, waysOf) {
  return Object.fromEntries(
    Object.entries(table).flatMap(([name, entry]) =>
      Object.entries(waysOf(entry)).map(([way, write]) => [way ? `${name}, ${way}` : name, write]),
    ),
  );
}

export const got = (expression, before = '') => `${before} export const got = ${expression};`;

/** An exported wrapper `f`, and a call of it. */
export const wrapper = (declaration, call) => got(call, `export const f = ${declaration};`);

/** How an operation wraps its value, as a type, and how a caller takes the value out again. */
export const BARE = { shape: (type) => type, open: (result) => result };
export const LOOKUP = { shape: (type) => `Lookup<${type}>`, open: (result) => `hit(${result})` };
export const FIELD = { shape: (type) => `{ a: ${type} }`, open: (result) => `${result}.a` };
export const LIST = { shape: (type) => `(${type})[]`, open: (result) => `${result}[0]!` };

/** For an operation that may give `null` or `undefined`. The `!` takes out just that, and nothing else. */
export const or = (nullish) => ({
  shape: (type) => `${type} | ${nullish}`,
  open: (result) => `${result}!`,
});
