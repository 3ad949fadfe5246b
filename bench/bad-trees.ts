// Trees of folders in which no folder has its owner, and three ways to read them.
import type { Check } from 'surepath';
import { lazy, type Selector, selector } from 'surepath/compile';
import { z } from 'zod';

/** The adapter of docs/trees.md. */
const inZod = (choose: () => Selector<unknown>): z.ZodType =>
  z.unknown().transform((value, context) => {
    const result = choose()['~standard'].validate(value);
    if (!result.issues) return result.value;
    for (const issue of result.issues) context.addIssue({ code: 'custom', ...issue });
    return z.NEVER;
  });

const owner = { path: 'meta.owner', check: z.string() } as const;

const byLazy: Selector<unknown> = selector({
  owner,
  children: { path: 'entries', each: { check: lazy(() => byLazy) }, fallback: [] },
});

const byName = z.record(
  z.string(),
  inZod(() => byInZod),
);
const byInZod: Selector<unknown> = selector({
  owner,
  children: { path: 'entries', check: byName, fallback: {} },
});

const byZod: z.ZodType = z.object({
  meta: z.object({ owner: z.string() }),
  entries: z.lazy(() => z.record(z.string(), byZod)).optional(),
});

type Folder = (children: object[]) => object;
const listing: Folder = (entries) => ({ entries });
const naming: Folder = (children) => ({ entries: { ...children } });

function tree(folder: Folder, levels: number, width: number): object {
  if (levels === 1) return {};
  return folder(Array.from({ length: width }, () => tree(folder, levels - 1, width)));
}

const SHAPES: Record<string, (folder: Folder) => object> = {
  '8 branches of 200 levels': (folder) =>
    folder(Array.from({ length: 8 }, () => tree(folder, 199, 1))),
  '14 levels, two children each': (folder) => tree(folder, 14, 2),
};

/** `lazy` reads children only from a list. The others get them in an object. */
const READERS: Record<string, [Check<unknown>, Folder]> = {
  '`lazy`': [byLazy, listing],
  '`inZod`': [byInZod, naming],
  'zod alone': [byZod, naming],
};

export const BAD_TREES: Record<string, () => [check: Check<unknown>, data: object]> =
  Object.fromEntries(
    Object.entries(SHAPES).flatMap(([shape, make]) =>
      Object.entries(READERS).map(([reader, [check, folder]]) => [
        `${shape}, by ${reader}`,
        () => [check, make(folder)],
      ]),
    ),
  );
