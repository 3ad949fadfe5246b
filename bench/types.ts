import { editorFor } from '../test/shared/types/editor.js';
import { OUR_FORMS, PEER_FORMS } from '../test/shared/types/forms.js';
import { wideObject } from '../test/shared/types/large.js';
import { score } from '../test/shared/types/measure.js';
import { costOfPaths, OUR_PATHS, PEER_PATHS, SUBJECTS } from '../test/shared/types/path-unions.js';
import { samplePaths } from '../test/shared/types/samples.js';
import {
  LARGE_SUBJECTS,
  LARGE_UNIONS,
  program,
  UNION_READERS,
} from '../test/shared/types/stress.js';
import { costOf, diagnostics } from '../test/shared/types/tsc.js';
import { printTable } from './table.js';

const samples = samplePaths(300, 1);
const typos = samples.filter((sample) => sample.typo).length;
const meanDepth = samples.reduce((sum, { keys }) => sum + keys.length, 0) / samples.length;

console.log(`${samples.length} paths, ${meanDepth.toFixed(1)} keys on average\n`);
printTable(
  ['', 'same type as `?.`', 'typos refused', 'instantiations a call'],
  [...OUR_FORMS, ...PEER_FORMS].map((form) => {
    const { wrongTypes, acceptedTypos, instantiationsPerCall } = score(form, samples);
    return [
      form.name,
      samples.length - wrongTypes.length,
      `${typos - acceptedTypos.length} of ${typos}`,
      Math.round(instantiationsPerCall),
    ];
  }),
);

printTable(
  ['instantiations to check one path', ...SUBJECTS.map(({ name }) => name)],
  [OUR_PATHS, ...PEER_PATHS].map((lister) => [
    `${lister.module} \`${lister.name}\``,
    ...SUBJECTS.map((subject) => costOfPaths(lister, subject).toLocaleString('en')),
  ]),
);

printTable(
  ['instantiations to read any path', ...Object.keys(LARGE_UNIONS)],
  Object.entries(UNION_READERS).map(([library, reader]) => [
    library,
    ...Object.values(LARGE_UNIONS).map(([declarations, type, value]) =>
      costOf(program(declarations, reader(type, value))).toLocaleString('en'),
    ),
  ]),
);

const bestOfThree = (measure: () => number): number => Math.min(measure(), measure(), measure());

printTable(
  ['seconds to check one `get`', 'right', 'misspelt'],
  Object.entries(LARGE_SUBJECTS).map(([name, { declarations, root, right, misspelt }]) => [
    name,
    ...[right, misspelt].map((keys) => {
      const source = program(declarations, `get(${root}, '${keys.join('.')}');`);
      return bestOfThree(() => Number(/Check time:\s+([\d.]+)/.exec(diagnostics(source))?.[1]));
    }),
  ]),
);

const editor = editorFor(program(wideObject(2000), ''));
function millisecondsToComplete(code: string): number {
  const start = performance.now();
  editor.completions(code);
  return Math.round(performance.now() - start);
}

printTable(
  ['milliseconds to complete', 'a half-typed path', 'the builder'],
  [
    ['2,000 keys', "get(wide, 'key|')", 'safe(wide).key|'],
    ['document.body', "get(document.body, 'style.col|')", 'safe(document.body).style.col|'],
  ].map(([name = '', ...codes]) => [
    name,
    ...codes.map((code) => bestOfThree(() => millisecondsToComplete(code))),
  ]),
);

printTable(
  ['`Paths<Stripe.Event>` at depth', 'paths', 'seconds to check one'],
  [3, 4, 5].map((depth) => {
    const all = `type All = import('surepath').Paths<import('stripe').Stripe.Event, unknown, ${depth}>;`;
    const seconds = /Check time:\s+([\d.]+)/.exec(
      diagnostics(`${all} 'data.object' satisfies All;`),
    )?.[1];
    return [depth, editorFor(all).unionSize('type |Size = All'), seconds ?? ''];
  }),
);
