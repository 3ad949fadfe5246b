// A long list in which every item is bad, refused by zod alone and by a selector with a zod check.
import { selector } from 'surepath/compile';
import { z } from 'zod';
import type { Job, Ways } from './job.js';

const ITEMS = 10_000;

const ZOD_LIST = z.array(z.object({ id: z.number() }));
const FIELDS = { all: { each: { fields: { id: { path: 'id', check: z.number() } } } } } as const;

/** Refuses a list, and tells whether it found a problem in every item. */
type Refuser = (list: unknown) => boolean;

function thrownBy<Thrown>(run: () => unknown): Thrown | undefined {
  try {
    run();
  } catch (error) {
    return error as Thrown;
  }
  return undefined;
}

const REFUSERS: Record<string, () => Refuser> = {
  "zod's `safeParse`": () => (list) => ZOD_LIST.safeParse(list).error?.issues.length === ITEMS,
  "zod's `parse`, which throws": () => (list) =>
    thrownBy<z.ZodError>(() => ZOD_LIST.parse(list))?.issues.length === ITEMS,
  'zod, as a Standard Schema': () => (list) => {
    const outcome = ZOD_LIST['~standard'].validate(list);
    return 'issues' in outcome && outcome.issues?.length === ITEMS;
  },
  '`selector`, as a Standard Schema': () => {
    const { validate } = selector(FIELDS)['~standard'];
    return (list) => validate(list).issues?.at(-1)?.message === `And ${ITEMS - 1000} more problems`;
  },
  '`selector`, which throws': () => {
    const read = selector(FIELDS);
    return (list) =>
      thrownBy<Error>(() => read(list))?.message.endsWith(`and ${ITEMS - 20} more`) === true;
  },
};

function refusing(item: object): Ways {
  const jobOf = (refuse: Refuser): Job => {
    const list = Array.from({ length: ITEMS }, () => ({ ...item }));
    return { reads: ITEMS, run: (consume) => consume(refuse(list)) };
  };
  return Object.fromEntries(
    Object.entries(REFUSERS).map(([name, make]) => [name, () => jobOf(make())]),
  );
}

export const REFUSAL_TASKS: Record<string, Ways> = {
  'refusing 10,000 items that each lack a key': refusing({ name: 'ada' }),
  'refusing 10,000 items that each hold a wrong type': refusing({ id: 'ada' }),
};
