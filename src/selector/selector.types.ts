/**
 * What `selector` gives: a function that reads untyped data into an `Output`. It is a Standard Schema too, so
 * it can be the check of another read, or the input schema of tRPC or Hono. `selectorFor` sets `Input`.
 *
 * @example
 * const isNumber = (value: unknown): value is number => typeof value === 'number';
 * const readUser: Selector<{ id: number }> = selector({ id: { path: 'user.id', check: isNumber } });
 * readUser({ user: { id: 7 } }); // => { id: 7 }
 */
export interface Selector<Output, Input = unknown> {
  (data: Input): Output;
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: 'surepath';
    readonly validate: (
      data: unknown,
    ) =>
      | { readonly value: Output; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string; readonly path: PropertyKey[] }[] };
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}
