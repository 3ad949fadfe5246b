// The runtime parser's answers, compiled as assertions about the type-level parser.
import { parsePath } from 'surepath';
import { expect, test } from 'vitest';
import { anyText, fc, pathLike } from '../support/arbitraries.js';
import { COMPILERS, typeErrors } from '../support/tsc.js';

const literal = (text) => JSON.stringify(text).replaceAll('\u2028', '\\u2028');

function keysOrNothing(text) {
  try {
    return parsePath(text).map(String);
  } catch {
    return undefined;
  }
}

function assertion(text) {
  const keys = keysOrNothing(text);
  if (!keys) return `// @ts-expect-error ${literal(text)}\nget(anything, ${literal(text)});`;
  // A type cannot decode `\u`, so for those paths only the grammar is compared.
  if (text.includes('\\u')) return `get(anything, ${literal(text)});`;
  const data = keys.reduceRight((inner, key) => `{ ${literal(key)}: ${inner} }`, '"found"');
  return `(data: ${data}): "found" => get(data, ${literal(text)});`;
}

const texts = [...new Set(fc.sample(fc.oneof({ arbitrary: pathLike, weight: 4 }, anyText), 4000))];

test('the sample holds many valid and many malformed strings', () => {
  const valid = texts.filter(keysOrNothing).length;
  expect(Math.min(valid, texts.length - valid)).toBeGreaterThan(1000);
});

test.each(COMPILERS)('%s reads strings as the runtime does', (compiler) => {
  const header = "import { get } from 'surepath';\ndeclare const anything: unknown;";
  // In parts, since one long file is too much for the compiler's flow analysis.
  const files = Object.fromEntries(
    Array.from({ length: Math.ceil(texts.length / 500) }, (_, part) => [
      `part${part}.ts`,
      [header, ...texts.slice(part * 500, part * 500 + 500).map(assertion)].join('\n'),
    ]),
  );
  expect(typeErrors(files, compiler)).toEqual([]);
});
