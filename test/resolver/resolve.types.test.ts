// Reads values of random types in every operation and form. What each read gave is then written out as
// source code, and the compiler checks that it fits the read's type.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as surepath from 'surepath';
import { compile } from 'surepath/compile';
import { expect, test } from 'vitest';
import { inScratch } from '../shared/scratch.js';
import { ROOT } from '../support/project.js';
import { DECLARATIONS, keySource, randomType, TAG } from '../support/random-types.js';
import { COMPILERS, errorsIn, typeErrors } from '../support/tsc.js';

const COUNT = Number(process.env.RANDOM_TYPES ?? (COMPILERS.length > 1 ? 100 : 30));
const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);
const PATHS_FOR_EACH = 4;
const MAX_KEYS = 4;
const BATCH = 100;

const HEADER = `
  import { get, getAll, getOrThrow, has, lookup, parsePointer, type Paths, safe, select } from 'surepath';
  import { compile } from 'surepath/compile';
  ${DECLARATIONS}
  // Any value would fit \`unknown\`, which no type here holds.
  declare function fits<T>(value: unknown extends T ? never : T): void;
  declare function valueIn<T>(result: { ok: true; value: T } | { ok: false }): T | undefined;`;

const SCOPE = { ...surepath, compile, tag: TAG, valueIn: (result) => result.value };

function* placesIn(node, keys = [], needsAt = false) {
  yield { keys, node, needsAt };
  for (const [key, child, isBranded] of node.children) {
    yield* placesIn(child, [...keys, key], needsAt || isBranded || key === TAG || key === '$or');
  }
}

const nodesIn = (node) => [
  node,
  ...[...node.children.map(([, child]) => child), ...(node.members ?? [])].flatMap(nodesIn),
];

function dotted(keys) {
  const spell = (key) => (/^\d+$/.test(key) ? `.${key}` : surepath.formatPath(['a', key]).slice(1));
  return keys.map(spell).join('').replace(/^\./, '');
}

function spellingsOf(keys) {
  const stored = keys.map((key) => (key === 1.5 ? '1.5' : key));
  return keys.includes(TAG) ? [] : [surepath.formatPath(stored), dotted(stored)].map(keySource);
}

/** Reads that give the value at the keys, or something nullish. */
function readsOf({ keys, needsAt }) {
  const list = keys.map(keySource);
  const texts = spellingsOf(keys);
  const path = texts[0] ?? `[${list}]`;
  const nested = `{ path: [${list.slice(0, -1)}], fields: { b: { path: [${list.at(-1)}], fallback: null } } }`;
  return [
    ...[`[${list}]`, ...texts].map((each) => `get(data, ${each})`),
    ...(texts[0] ? [`get(data, parsePointer(${keySource(surepath.formatPointer(keys))}))`] : []),
    `get(data, ${path}, null)`,
    `valueIn(lookup(data, ${path}))`,
    `getOrThrow(data, ${path})`,
    `getAll(data, ${path}).at(0)`,
    `compile(${path})(data)`,
    `select(data, { a: { path: ${path}, fallback: null } }).a`,
    `select(data, { a: ${nested} }).a.b`,
    `safe(data).$at(${list}).$get()`,
    ...(needsAt ? [] : [`safe(data)${list.map((key) => `[${key}]`).join('')}.$or(null)`]),
  ];
}

/** The results of a read. One that throws has none, and so has promised nothing. */
function resultsOf(read, data) {
  try {
    return new Function('data', ...Object.keys(SCOPE), `return ${read}`)(
      data,
      ...Object.values(SCOPE),
    );
  } catch (error) {
    if (error instanceof surepath.PathError || error instanceof AggregateError) return [];
    throw error;
  }
}

function programFor(seed) {
  const { declarations, make, pick } = randomType(seed, `T${seed}`);
  // Each value is also read by the other's paths, which often miss.
  const roots = [make(), make()];
  const sources = new Map(roots.flatMap(nodesIn).map(({ value, source }) => [value, source]));
  const sourceOf = (value) => sources.get(value) ?? JSON.stringify(value) ?? 'undefined';
  const fitting = (read, results = `[${read}]`) => {
    const values = new Set(roots.flatMap(({ value }) => resultsOf(results, value)).map(sourceOf));
    const calls = [...values].map((source) => `fit(${source});`);
    return `{ const got = ${read}, fit = fits<typeof got>; ${calls.join(' ')} }`;
  };

  const places = roots.flatMap((root) =>
    [...placesIn(root)]
      .filter(({ keys }) => keys.length > 0 && keys.length <= MAX_KEYS)
      .map((place) => ({ ...place, root })),
  );
  const chosen = new Set(
    Array.from({ length: places.length && PATHS_FOR_EACH }, () => pick(places)),
  );
  const lines = [...chosen].flatMap((place) => {
    const { keys, node, root } = place;
    const reads = readsOf(place);
    for (const read of node.value === null || node.value === undefined ? [] : reads) {
      expect(resultsOf(`[${read}]`, root.value)[0], read).toBe(node.value);
    }
    const list = keys.map(keySource);
    const starred = `getAll(data, [${list.with(pick([...keys.keys()]), "'*'")}])`;
    const listed = spellingsOf(keys).map(
      (text, index) =>
        `${text} satisfies Paths<typeof data, unknown, { depth: ${MAX_KEYS}; recursive: true; indexes: '${['brackets', 'dots'][index]}' }>;`,
    );
    // A wildcard over nothing may be a typo, so it is held only to the matches that it has.
    const hasMatches = roots.some(({ value }) => resultsOf(starred, value).length > 0);
    return [
      ...reads.map((read) => fitting(read)),
      ...(hasMatches ? [fitting(`${starred}[0]`, starred)] : []),
      `has(data, [${list}]);`,
      ...listed,
    ];
  });

  return [
    ...declarations,
    ...roots.map(({ source }) => `(): T${seed} => (${source});`),
    `(data: T${seed}, path: Paths<T${seed}, number | undefined, 3>): number | undefined => get(data, path);`,
    `(data: T${seed}) => {`,
    ...lines.map((line) => `/* T${seed} */ ${line}`),
    '};',
  ].join('\n');
}

/** Five types to a file, since a long one is too much for the compiler's flow analysis. */
function filesFor(first, count) {
  const files = {};
  for (let seed = first; seed < first + count; seed++) {
    const name = `seeds${seed - (seed % 5)}.ts`;
    files[name] = `${files[name] ?? HEADER}\n${programFor(seed)}`;
  }
  return files;
}

const batches = Array.from({ length: Math.ceil(COUNT / BATCH) }, (_, index) => [
  FIRST_SEED + index * BATCH,
  Math.min(BATCH, COUNT - index * BATCH),
]);

test.each(COMPILERS.flatMap((compiler) => batches.map((batch) => [compiler, ...batch])))(
  '%s: values have their types, from seed %i',
  { tags: 'bulk' },
  (compiler, first, count) => {
    expect(typeErrors(filesFor(first, count), compiler, { skipLibCheck: true })).toEqual([]);
  },
);

test.each([
  ['a step on null gives nothing', 'T extends Keyless ? undefined', 'T extends Keyless ? never'],
])('it is noticed if %s', { tags: 'bulk' }, (_name, right, wrong) =>
  inScratch((folder) => {
    cpSync(join(ROOT, 'dist/esm'), join(folder, 'broken'), { recursive: true });
    const step = join(folder, 'broken/resolver/step.types.d.ts');
    writeFileSync(step, readFileSync(step, 'utf8').replace(right, wrong));
    const paths = { surepath: ['./broken/index.js'], 'surepath/compile': ['./broken/compile.js'] };
    const errors = errorsIn(folder, filesFor(1, 10), 'typescript', { paths, skipLibCheck: true });
    expect(errors.join()).toContain("Argument of type 'undefined' is not assignable");
  }),
);
