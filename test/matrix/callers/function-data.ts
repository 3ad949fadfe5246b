// Functions that hold data, constraints that only have the methods of Object, and keys beside a pattern.
import { OPERATIONS } from './generics.js';
import { READERS } from './paths.js';
import { forEachOf, got, product } from './product.js';

const ROWS = '(() => void) & { [n: number]: { q: number } }';
const PATTERN = `Record<'title' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | \`x-\${string}\`, number>`;

/** The type of a member `it`, and a path through it. */
const READS = {
  'a key below an index in an array': [ROWS, "['it', 0, 'q']"],
  'a typo below an index': [ROWS, "'it[0].x'"],
  'a name beside an index': [ROWS, "'it.rows'"],
  'any key beside an index': [ROWS, "['it', text]"],
  'an absent index': ['{ (): void; version: number }', "'it[0]'"],
  'any key': ['{ (): void; version: number }', "['it', text]"],
  'a getter of a subclass': ['Function & { readonly label: string }', "'it.label'"],
  'call of a subclass': ['Function & { readonly label: string }', "'it.call'"],
  'a key beside a pattern': [PATTERN, "'it.title'"],
  'a key of a pattern': [PATTERN, "'it.x-a'"],
  'a typo beside a pattern': [PATTERN, "'it.titel'"],
  'an open start beside a pattern': [PATTERN, `\`it.\${text}\``],
};

/** The type of a member `it`, and a path to a number that spells a key in its other way. */
const RESPELLED = {
  'an index': ['(() => void) & { [n: number]: number }', "'it[0]'"],
  'below an index': [ROWS, "'it[0].q'"],
  'below a dotted index': [ROWS, "'it.0.q'"],
  'below a template index': [ROWS, `\`it.\${count}.q\``],
  'a numeric key as text': ['{ (): void; 404: number }', "'it.404'"],
  'a quoted key as a number': ["{ (): void; '404': number }", "['it', 404]"],
};

const BUILDERS = {
  'by a property': 'safe(data).it[0].q.$get()',
  'by $at': "safe(data).it.$at(0, 'q').$get()",
  'by $at with text': "safe(data).it.$at('0', 'q').$get()",
};

/** It compiles only if the read gives a number. */
const usedAsNumber = (type, read) => got('true', `(data: { it: ${type} }) => ${read}?.toFixed();`);

/** The operations that give the value its type from the data. */
const { $at: _, ...BY_PATH } = OPERATIONS;

/** A constraint, a path, and the type that the result is returned as. */
const CONSTRAINED = {
  'Object, by a path': ['Object', "['user', 'name']", 'unknown'],
  'Object, by a key': ['Object', "['user']", 'unknown'],
  'Object, by its method': ['Object', "['toString']", '(() => string) | undefined'],
  'Object, by its constructor': ['Object', "['constructor']", 'Function | undefined'],
  'Object with a name': ['Object & { name: string }', "['name']", 'string'],
  'Object with a name, by a typo': ['Object & { name: string }', "['nmae']", 'unknown'],
  'a toString': ['{ toString(): string }', "['toString']", '(() => string) | undefined'],
  'a valueOf': ['{ valueOf(): number }', "['valueOf']", '(() => number) | undefined'],
  'a constructor': [
    '{ constructor: { name: string } }',
    "['constructor', 'name']",
    'string | undefined',
  ],
  'a function with an index': [ROWS, "[0, 'q']", 'number | undefined'],
};

/** Functions with a numeric key, each read by a type parameter for any of its keys. */
const INDEXED = {
  'an index': '{ (): void; [n: number]: string; size: number }',
  'a number': '{ (): void; 0: string; size: number }',
  'a quoted number': "{ (): void; '0': string; size: number }",
  'a static': '{ new (): object; 404: string; ok: number }',
};

export const FUNCTION_DATA_CALLERS = [
  ...product(
    'function data',
    READERS,
    forEachOf(READS, ([type, path]) => ({
      '': ({ read }) => got(read('data', path), `declare const data: { it: ${type} };`),
    })),
  ),
  ...product(
    'a respelled key of a function',
    BY_PATH,
    forEachOf(RESPELLED, ([type, path]) => ({
      '': ({ read, open }) => usedAsNumber(type, open(read('data', path))),
    })),
  ),
  ...product('an index of a function', BUILDERS, { builder: (read) => usedAsNumber(ROWS, read) }),
  ...product(
    'a constraint',
    OPERATIONS,
    forEachOf(CONSTRAINED, ([constraint, path, type]) => ({
      '': ({ read, open }) =>
        got('true', `<T extends ${constraint}>(data: T): ${type} => ${open(read('data', path))};`),
    })),
  ),
  ...product('generic code on a function', BY_PATH, {
    ...forEachOf(INDEXED, (type) => ({
      '': ({ read, open }) =>
        got(
          'true',
          `type Fn = ${type}; <K extends keyof Fn>(data: Fn, key: K): Fn[K] | undefined => ${open(read('data', '[key]'))};`,
        ),
    })),
    'an item': ({ read, open }) =>
      got(
        'true',
        `<Row>(data: { (): void; [n: number]: Row }): Row | undefined => ${open(read('data', "['0']"))};`,
      ),
  }),
  ...product('a constraint, by a string', READERS, {
    Object: ({ read }) =>
      got('true', `<T extends Object>(data: T) => ${read('data', "'user.name'")};`),
  }),
];
