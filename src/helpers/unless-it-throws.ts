/**
 * The result of `ask`, or `undefined` if it throws. Use it to look for a key that the caller did not name,
 * since a Proxy or a subclass of Map may throw on a key that it does not know.
 */
export function unlessItThrows<Result>(ask: () => Result): Result | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}
