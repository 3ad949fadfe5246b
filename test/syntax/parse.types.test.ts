// The answers of the parsers and of formatPath, compiled as assertions about their type-level twins.
import { formatPath, parsePath, parsePointer } from 'surepath';
import { expect, test } from 'vitest';
import { anyText, fc, pathLike, pointerLike, textOf } from '../support/arbitraries.js';
import { COMPILERS, inParts, typeErrors } from '../support/tsc.js';

const literal = (text) => JSON.stringify(text).replaceAll('\u2028', '\\u2028');

function keysOrNothing(text, parse = parsePath) {
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}

function assertion(text) {
  const keys = keysOrNothing(text);
  if (!keys) return `// @ts-expect-error ${literal(text)}\nget(anything, ${literal(text)});`;
  // A type cannot decode `\u`, so for those paths only the grammar is compared.
  if (text.includes('\\u')) return `get(anything, ${literal(text)});`;
  const data = keys.reduceRight((inner, key) => `{ ${literal(String(key))}: ${inner} }`, '"found"');
  return `(data: ${data}): "found" => get(data, ${literal(text)});`;
}

const texts = [...new Set(fc.sample(fc.oneof({ arbitrary: pathLike, weight: 4 }, anyText), 4000))];

test('the sample holds many valid and many malformed strings', () => {
  const valid = texts.filter((text) => keysOrNothing(text)).length;
  expect(Math.min(valid, texts.length - valid)).toBeGreaterThan(1000);
});

test.each(COMPILERS)('%s reads strings as the runtime does', { tags: 'bulk' }, (compiler) => {
  const header = "import { get } from 'surepath';\ndeclare const anything: unknown;";
  expect(typeErrors(inParts(header, texts.map(assertion)), compiler)).toEqual([]);
});

test.each(COMPILERS)('%s reads pointers as the runtime does', (compiler) => {
  const lines = [...new Set(fc.sample(pointerLike, 600))].flatMap((text) => {
    const keys = keysOrNothing(text, parsePointer);
    if (!keys) return [];
    const call = `parsePointer(${literal(text)})`;
    // So long a number may be either, so there the type need only hold the value.
    if (/\d{16}/.test(text)) return [`(keys = ${call}) => { keys = ${literal(keys)} };`];
    return [`(): ${literal(keys)} => ${call};`];
  });
  expect(lines.length).toBeGreaterThan(200);
  const source = ["import { parsePointer } from 'surepath';", ...lines].join('\n');
  expect(typeErrors({ 'pointers.ts': source }, compiler)).toEqual([]);
});

test.each(COMPILERS)('%s spells Paths as formatPath does, and get reads them', (compiler) => {
  const keys = fc.oneof(textOf([...'.[]"\'\\ \n\t-07aex'], 4), fc.integer({ min: -2, max: 500 }));
  const lines = [...new Set(fc.sample(keys, 400))].map((key) => {
    const name = typeof key === 'number' ? `[${key}]` : literal(key);
    const data = `{ ${name}: { ${name}: 1 } }`;
    return `(data: ${data}, path: Paths<typeof data, 1> = ${literal(formatPath([key, key]))}): 1 => get(data, path);`;
  });
  const source = ["import { get, type Paths } from 'surepath';", ...lines].join('\n');
  expect(typeErrors({ 'paths.ts': source }, compiler)).toEqual([]);
});
