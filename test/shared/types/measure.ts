import { asOptionalChain } from '../spelling.js';
import type { Form } from './forms.js';
import { PRELUDE, type Sample } from './samples.js';
import { diagnostics, instantiationsIn } from './tsc.js';

const SAME = `type Same<A, B> =
  (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;`;

interface Outcome {
  /** The lines that have an error. */
  refused: string[];
  instantiations: number;
}

function compileLines(form: Form, lines: string[]): Outcome {
  const header = [form.imports, PRELUDE, SAME].join('\n').split('\n');
  const stdout = diagnostics([...header, ...lines].join('\n'));

  const errorLines = new Set(
    [...stdout.matchAll(/^main\.ts\((\d+),/gm)].map(
      (match) => Number(match[1]) - 1 - header.length,
    ),
  );
  const instantiations = instantiationsIn(stdout);
  if (instantiations === undefined || [...errorLines].some((line) => line < 0)) {
    throw new Error(`Could not compile the set-up for ${form.name}:\n${stdout}`);
  }
  return {
    refused: lines.filter((_, index) => errorLines.has(index)),
    instantiations,
  };
}

export interface Score {
  /** Reads whose type is not that of `?.`. */
  wrongTypes: string[];
  acceptedTypos: string[];
  instantiationsPerCall: number;
}

export function score(form: Form, samples: Sample[]): Score {
  const calls = samples.map(({ root, keys }, n) => `const got${n} = ${form.read(root, keys)};`);
  const comparisons = samples.map(
    ({ root, keys }, n) =>
      `${calls[n]} const want${n} = ${root}${asOptionalChain(keys)}; ` +
      `const same${n}: Same<typeof got${n}, typeof want${n}> = true;`,
  );
  const typos = samples.flatMap(({ root, typo }) => (typo ? [`${form.read(root, typo)};`] : []));
  const refusedTypos = compileLines(form, typos).refused;
  return {
    wrongTypes: compileLines(form, comparisons).refused,
    acceptedTypos: typos.filter((line) => !refusedTypos.includes(line)),
    instantiationsPerCall: compileLines(form, calls).instantiations / samples.length,
  };
}
