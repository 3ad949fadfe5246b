// Callers that version 0.4 accepted. Only ever add to this file.
import { deepEqual, throws } from 'node:assert/strict';
import {
  type Check,
  type Checked,
  type FieldValue,
  formatError,
  type GetAll,
  getOrThrow,
  lookup,
  type OptionalCheck,
  type Or,
  PathError,
  type Paths,
  type PathsOptions,
  type Present,
  type Selected,
  select,
} from 'surepath';
import { type Selector, selector } from 'surepath/compile';

const isNumber = (value: unknown): value is number => typeof value === 'number';

/** The value must have the type, and equal what is expected. */
const gives = <T>(actual: T, expected: NoInfer<T>): void => deepEqual(actual, expected);

// A selector as a function.
const PORT = {
  port: { firstOf: ['env.PORT', 'file.port'], check: isNumber, fallback: 80 },
} as const;
export const readConfig = selector(PORT, { strict: 'file' });
type Config = ReturnType<typeof readConfig>;
const sources: unknown[] = [
  { env: { PORT: 1 } },
  { file: new Map([['port', 2]]) },
  null,
  undefined,
];
gives<Config[]>(sources.map(readConfig), [{ port: 1 }, { port: 2 }, { port: 80 }, { port: 80 }]);
gives(selector<typeof PORT>(PORT, { strict: undefined })({ other: 1 }), { port: 80 });
gives(selector(PORT, { strict: ['file'] })({ file: null }), { port: 80 });
gives(selector({ first: '[0]', count: 'length' })(['a']), { first: 'a', count: 1 });

// Objects that are no plain ones.
class Settings {
  get file() {
    return { port: 3 };
  }
}
gives(readConfig(new Settings()), { port: 3 });
gives(readConfig(Object.assign(() => {}, { file: { port: 4 } })), { port: 4 });
gives(readConfig(Object.assign(Promise.resolve(), { file: { port: 5 } })), { port: 5 });
gives(selector({ name: 'name' })(Settings), { name: 'Settings' });
gives(select({ at: new Date(0) }, { at: 'at' }), { at: new Date(0) });

// A selector as a schema, and as a type.
const outcome = readConfig['~standard'].validate({ file: { prot: 1 } });
gives<PropertyKey[][] | undefined>(
  outcome.issues?.map(({ path }) => path),
  [['file', 'prot']],
);
gives<number>(getOrThrow({ a: {} }, 'a', readConfig).port, 80);
export const pageOf = <Item>(check: Check<Item>): Selector<{ items: Item[] }> =>
  selector({ items: { each: { check } } });
gives(pageOf(readConfig)([{}]), { items: [{ port: 80 }] });
const run = <Output>(read: Selector<Output>, data: unknown): Output => read(data);
type OutputOf<Read> = Read extends Selector<infer Output> ? Output : never;
gives<OutputOf<typeof readConfig>>(run(readConfig, {}), { port: 80 });
const tree: Selector<{ kids: object[] }> = selector({
  kids: { path: 'kids', each: { check: (kid): kid is object => lookup(kid, '', tree).ok } },
});
gives(tree({ kids: [{ kids: [] }] }), { kids: [{ kids: [] }] });

// Errors.
throws(
  () => readConfig({ env: { PORT: '' }, file: { prot: 1 } }),
  (error: AggregateError) => {
    const errors: PathError[] = error.errors;
    deepEqual(
      errors.map((each) => [
        each instanceof PathError,
        each.reason,
        each.path,
        each.issues?.length,
      ]),
      [
        [true, 'invalid', ['env', 'PORT'], 1],
        [true, 'invalid', ['file', 'prot'], undefined],
      ],
    );
    return formatError(error).split('\n').length === 2;
  },
);
const issues = [{ message: 'no', path: ['a', { key: 0 }] }];
const own = new PathError({ reason: 'invalid', path: [], at: [], message: 'own', issues });
gives(own.issues?.[0]?.path?.length, 2);

// The types that name a result.
type Data = { n?: number; rows: { id: number }[] };
const data: Data = { rows: [{ id: 7 }] };
const FIELDS = { n: { path: 'n', fallback: null }, ids: { path: 'rows', each: 'id' } } as const;
gives<Selected<Data, typeof FIELDS>>(select(data, FIELDS), { n: null, ids: [7] });
gives<FieldValue<Data, typeof FIELDS.ids>>([7], [7] satisfies GetAll<Data, 'rows[*].id'>);
gives<Or<Data['n'], null>>(data.n ?? null, null);
const none: OptionalCheck<number, number, never> = undefined;
gives<Present<Checked<number, typeof none>>>(getOrThrow(data, 'rows[0].id', none), 7);
type Column<Options extends PathsOptions> = Paths<Data, unknown, Options>;
'rows.0.id' satisfies Column<{ indexes: 'dots' }>;
