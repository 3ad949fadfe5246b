// Calls on large types. The benchmark prints their cost, and the tests bound it.
import { CHAIN, ENTITIES, MESSAGES, wideObject, wideUnion } from './large.js';

const IMPORTS = `import { get, getAll, getIf, getOrThrow, has, lookup, type Paths, safe, select } from 'surepath';
  import { compile } from 'surepath/compile';`;

export const program = (declarations: string, code: string): string =>
  `${IMPORTS}\n${declarations}\n${code}`;

/** A read of `keys` from `root` in each operation and form, one to a line. */
export function everyRead(root: string, keys: string[]): string[] {
  const [text, tuple] = [keys.join('.'), keys].map((path) => JSON.stringify(path));
  return [
    ...['get', 'has', 'lookup', 'getOrThrow', 'getAll'].map((name) => `${name}(${root}, ${text});`),
    `get(${root}, ${tuple}, null);`,
    `getIf(${root}, ${text}, (value): value is string => true, '');`,
    `select(${root}, { value: ${text} });`,
    `compile(${text})(${root});`,
    `safe(${root}).$at(${tuple?.slice(1, -1)});`,
    `safe(${root}).${keys.join('.')};`,
  ];
}

export interface Subject {
  declarations: string;
  root: string;
  right: string[];
  misspelt: string[];
}

const wide = (keys: number): Subject => ({
  declarations: wideObject(keys),
  root: 'wide',
  right: ['key7'],
  misspelt: ['kye7'],
});

const NEXTS = Array<string>(49).fill('next');

export const LARGE_SUBJECTS: Record<string, Subject> = {
  '1,000 keys': wide(1000),
  '2,000 keys': wide(2000),
  '10,000 keys': wide(10_000),
  'document.body': {
    declarations: '',
    root: 'document.body',
    right: ['style', 'color'],
    misspelt: ['style', 'colr'],
  },
  'a union of 1,000': {
    declarations: wideUnion(1000),
    root: 'action',
    right: ['payload', 'own7'],
    misspelt: ['payload', 'onw7'],
  },
  'a path of 50 keys': {
    declarations: CHAIN,
    root: 'link',
    right: [...NEXTS, 'id'],
    misspelt: [...NEXTS, 'di'],
  },
};

/** A function that reads any path of a type, by each library's own types. */
export const UNION_READERS: Record<string, (type: string, value: string) => string> = {
  surepath: (type, value) => `(data: ${type}, path: Paths<${type}, ${value}>) => get(data, path);`,
  'react-hook-form': (type) => `import type { Path, PathValue } from 'react-hook-form';
    declare function read<T, P extends Path<T>>(data: T, path: P): PathValue<T, P>;
    (data: ${type}, path: Path<${type}>) => read(data, path);`,
  'type-fest': (type) => `import type { Get, Paths as All } from 'type-fest';
    declare function read<T, P extends string>(data: T, path: P): Get<T, P>;
    (data: ${type}, path: All<${type}> & string) => read(data, path);`,
};

export const LARGE_UNIONS: Record<string, [declarations: string, type: string, value: string]> = {
  '12 related entities': [ENTITIES, 'E0', 'unknown'],
  '5,000 messages': [MESSAGES, 'typeof en', 'string'],
};
