export interface Job {
  reads: number;
  /** Does that many reads, and hands each result to `consume`. */
  run: (consume: (result: unknown) => void) => void;
}

/** Ways to do one task, by name. The first is the baseline. */
export type Ways = Record<string, () => Job>;

export function overEach(payloads: object[], read: (payload: unknown) => unknown): () => Job {
  return () => ({
    reads: payloads.length,
    run: (consume) => {
      for (const payload of payloads) consume(read(payload));
    },
  });
}
