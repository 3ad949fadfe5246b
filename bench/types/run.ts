import { printTable } from '../table.js';
import { OUR_FORMS, PEER_FORMS } from './forms.js';
import { score } from './measure.js';
import { costOfPaths, OUR_PATHS, PEER_PATHS, SUBJECTS } from './path-unions.js';
import { samplePaths } from './samples.js';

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
