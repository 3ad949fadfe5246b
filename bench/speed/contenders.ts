import {
  asArguments,
  asMembers,
  asOptionalChain,
  asString,
  asTuple,
  type Key,
} from '../../test/shared/spelling.js';

/** A way to read a path, given as source so that each path gets a call site of its own. */
export interface Contender {
  module?: string;
  /** The export to use, which the source knows as `lib`. */
  member?: string;
  /** Evaluated once for each path, outside the timed loop. */
  prepare?: (keys: Key[]) => string;
  read: (keys: Key[], prepared: string) => string;
}

const byString = (keys: Key[]): string => `lib(obj, ${asString(keys)})`;
const byDots = (keys: Key[]): string => `lib(obj, ${JSON.stringify(keys.join('.'))})`;
const byTuple = (keys: Key[]): string => `lib(obj, ${asTuple(keys)})`;
const byPrepared = (_keys: Key[], prepared: string): string => `${prepared}(obj)`;

export const CONTENDERS: Record<string, Contender> = {
  'native `?.`': { read: (keys) => `obj${asOptionalChain(keys)}` },

  'surepath, string': { module: 'surepath', member: 'get', read: byString },
  'surepath/lodash, string': { module: 'surepath/lodash', read: byString },
  'lodash.get, string': { module: 'lodash.get', read: byString },
  'es-toolkit/compat, string': { module: 'es-toolkit/compat', member: 'get', read: byString },
  'dot-prop, string': { module: 'dot-prop', member: 'getProperty', read: byString },
  'object-path, string': { module: 'object-path', member: 'get', read: byDots },
  'dlv, string': { module: 'dlv', read: byDots },
  'property-expr, string': {
    module: 'property-expr',
    member: 'getter',
    read: (keys) => `lib(${asString(keys)}, true)(obj)`,
  },

  'surepath, tuple': { module: 'surepath', member: 'get', read: byTuple },
  'surepath/lodash, tuple': { module: 'surepath/lodash', read: byTuple },
  'lodash.get, tuple': { module: 'lodash.get', read: byTuple },
  'es-toolkit/compat, tuple': { module: 'es-toolkit/compat', member: 'get', read: byTuple },
  'dot-prop, tuple': { module: 'dot-prop', member: 'getProperty', read: byTuple },
  'object-path, tuple': { module: 'object-path', member: 'get', read: byTuple },
  'dlv, tuple': { module: 'dlv', read: byTuple },
  'remeda prop': {
    module: 'remeda',
    member: 'prop',
    read: (keys) => `lib(obj, ${asArguments(keys)})`,
  },

  'surepath, builder': {
    module: 'surepath',
    member: 'safe',
    read: (keys) => `lib(obj)${asMembers(keys)}.$get()`,
  },
  'ts-optchain': {
    module: 'ts-optchain',
    member: 'oc',
    read: (keys) => `lib(obj)${asMembers(keys)}()`,
  },

  'surepath/compile': {
    module: 'surepath/compile',
    member: 'compile',
    prepare: (keys) => `lib(${asString(keys)})`,
    read: byPrepared,
  },
  'property-expr, prepared': {
    module: 'property-expr',
    member: 'getter',
    prepare: (keys) => `lib(${asString(keys)}, true)`,
    read: byPrepared,
  },
};

/** What a contender's source knows as `lib`. */
export async function libraryOf({ module, member = 'default' }: Contender): Promise<unknown> {
  const exported = module && (await import(module));
  return exported?.[member] ?? exported?.default[member];
}

/** Whether it refuses to step out of plain data, into a prototype or a constructor. */
export async function guardsPrototype(contender: Contender): Promise<boolean> {
  const lib = await libraryOf(contender);
  return ['__proto__', 'constructor'].every((key) => {
    const keys = ['a', key];
    const source = `const path = ${contender.prepare?.(keys)}; return ${contender.read(keys, 'path')}`;
    return new Function('lib', 'obj', source)(lib, { a: {} }) === undefined;
  });
}
