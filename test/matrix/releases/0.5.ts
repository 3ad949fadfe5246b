// Callers that version 0.5 accepted. Only ever add to this file.
import { deepEqual, throws } from 'node:assert/strict';
import { type Check, formatError, lookup, type Path, type Paths, select } from 'surepath';
import { type Selector, selector, selectorFor } from 'surepath/compile';

const isNumber = (value: unknown): value is number => typeof value === 'number';

/** The value must have the type, and equal what is expected. */
const gives = <T>(actual: T, expected: NoInfer<T>): void => deepEqual(actual, expected);

// `selectorFor`, with its type arguments inferred and written.
type Sources = { env: { PORT?: number }; file: unknown };
const sources: Sources = { env: {}, file: { port: 1 } };
const PORT = {
  port: { firstOf: ['env.PORT', 'file.port'], check: isNumber, fallback: 80 },
} as const;
export const make: ReturnType<typeof selectorFor<Sources>> = selectorFor();
export const readConfig = make(PORT, { strict: 'file' });
gives(readConfig(sources), { port: 1 });
gives(make<typeof PORT>(PORT)(sources), { port: 1 });
gives(make<typeof PORT>(PORT, { strict: 'file' })(sources), { port: 1 });
gives(make<typeof PORT, ['file']>(PORT, { strict: ['file'] })(sources), { port: 1 });
export const watching = (strict?: Path) => make(PORT, { strict });
gives(watching()(sources), { port: 1 });

// Its input may be absent, unknown or generic.
export const readOptional = selectorFor<Sources | null | undefined>()(PORT);
gives([undefined, null, sources].map(readOptional), [{ port: 80 }, { port: 80 }, { port: 1 }]);
gives(selectorFor()(PORT)(sources as unknown), { port: 1 });
export const portIn = <T extends Sources>(check: Check<number>): Selector<{ port: number }, T> =>
  selectorFor<T>()({ port: { path: 'file.port', check } });
gives(portIn(isNumber)(sources), { port: 1 });
type InputOf<Read> = Read extends Selector<unknown, infer Input> ? Input : never;
gives<InputOf<typeof readConfig>>(sources, sources);
gives(select({ all: [sources] }, { all: { path: 'all', each: { check: readConfig } } }), {
  all: [{ port: 1 }],
});

// What `strict` lets pass, and what a selector refuses.
gives(readConfig({ env: {}, file: { port: 2, [Symbol('state')]: 1 } }), { port: 2 });
gives(selector({ count: 'length' }, { strict: '' })([1, 2]), { count: 2 });
throws(() => readConfig({ env: {}, file: new Date() }), /file is a Date, not an object/);
throws(() => selector(PORT)(Promise.resolve(sources)), /did you forget to await it/);

// Issues and errors.
const outer = selector({ user: { path: 'user', check: selector({ login: 'profile.login' }) } });
gives(outer['~standard'].validate({ user: { profile: 1 } }).issues?.[0]?.path, [
  'user',
  'profile',
  'login',
]);
const list = selector({ all: { each: {} } });
const counted = formatError(lookup(Array(2000).fill(null), '', list));
gives(counted.split('\n').at(-1), '  and 1995 more in the root');
throws(
  () => select({}, { a: 'a' }),
  (error: AggregateError) => {
    error.errors.push(new Error('own'));
    return formatError(error).endsWith('\nown');
  },
);

// Types that 0.4 refused.
type Field = string | { path: string; each: Field };
const fields: Record<string, Field> = { ids: { path: 'rows', each: 'id' } };
gives<unknown>(select({ rows: [{ id: 7 }] }, fields), { ids: [7] });
'hooks[0]' satisfies Paths<{ hooks: (() => void)[] }>;
