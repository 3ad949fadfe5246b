// How each library spells a read of the same path.
import { asArguments, asMembers, asString, asTuple, type Key } from '../spelling.js';

export interface Form {
  name: string;
  imports: string;
  read: (root: string, keys: Key[]) => string;
}

/** Record keys go through `$at`, as they must under `noUncheckedIndexedAccess`. */
const builderSteps = (keys: Key[]): string =>
  asMembers(keys).replace(/\.entry\b/g, '.$at("entry")');

export const OUR_FORMS: Form[] = [
  {
    name: 'surepath, tuple',
    imports: "import { get } from 'surepath';",
    read: (root, keys) => `get(${root}, ${asTuple(keys)})`,
  },
  {
    name: 'surepath, string',
    imports: "import { get } from 'surepath';",
    read: (root, keys) => `get(${root}, ${asString(keys)})`,
  },
  {
    name: 'surepath, builder',
    imports: "import { safe } from 'surepath';",
    read: (root, keys) => `safe(${root})${builderSteps(keys)}.$get()`,
  },
];

export const PEER_FORMS: Form[] = [
  {
    name: 'lodash.get, string',
    imports: "import get from 'lodash.get';",
    read: (root, keys) => `get(${root}, ${asString(keys)})`,
  },
  {
    name: 'ts-toolbelt Object.Path',
    imports: `import type { O } from 'ts-toolbelt';
      declare function get<T, const P extends readonly PropertyKey[]>(obj: T, path: P): O.Path<T, P>;`,
    read: (root, keys) => `get(${root}, ${asTuple(keys)})`,
  },
  {
    name: 'type-fest Get',
    imports: `import type { Get } from 'type-fest';
      declare function get<T, P extends string>(obj: T, path: P): Get<T, P>;`,
    read: (root, keys) => `get(${root}, ${asString(keys)})`,
  },
  {
    name: 'remeda prop',
    imports: "import { prop } from 'remeda';",
    read: (root, keys) => `prop(${root}, ${asArguments(keys)})`,
  },
];
