// Bad data that makes a failure large: wide, deep, or with long keys. `size` 1 is about 200 KB of JSON or less.
import { lazy, type Selector, selector } from 'surepath/compile';
import { z } from 'zod';

type Failure = (size: number) => [read: Selector<unknown>, data: unknown];

const strings = z.array(z.string());
const numbers = (count: number): number[] => Array(count).fill(0);

const readTree: Selector<unknown> = selector(
  { kids: { path: 'kids', each: { check: lazy(() => readTree) }, fallback: [] } },
  { strict: '' },
);

const readComment: Selector<unknown> = selector({
  text: { path: 'body.text', check: z.string() },
  replies: { path: 'replies', each: { check: lazy(() => readComment) }, fallback: [] },
});

function below(levels: number, leaf: object, key = 'kids'): object {
  let tree = leaf;
  for (let level = 0; level < levels; level++) tree = { [key]: [tree] };
  return tree;
}

export const BAD_DATA: Record<string, Failure> = {
  'wide: 100,000 numbers for strings': (size) => [
    selector({ all: { path: '', check: strings } }),
    numbers(100_000 * size),
  ],
  'wide: 100 lists of 1,000 bad items': (size) => [
    readTree,
    { kids: Array.from({ length: 100 * size }, () => ({ kids: numbers(1000) })) },
  ],
  'deep: 1,000 bad items, 100 levels down': (size) => [
    readTree,
    below(100 * size, { kids: numbers(1000 * size) }),
  ],
  'deep: 47 branches of 300 levels, each level bad': (size) => [
    readComment,
    { replies: Array.from({ length: 47 * size }, () => below(299, {}, 'replies')) },
  ],
  'long: 80,000 numbers under a key of 16,000 dots': (size) => [
    selector({ all: { path: '', check: z.record(z.string(), strings) } }),
    // More keys, and not a longer list, since zod itself overflows the stack at about 120,000 issues in one.
    Object.fromEntries(numbers(size).map((_, n) => [n + '.'.repeat(16_000), numbers(80_000)])),
  ],
  'long: a stray key of 9,000 control characters, 100 levels down': (size) => [
    readTree,
    below(100 * size, { ['\u0001'.repeat(9000 * size)]: 0 }),
  ],
};
