// Random types, each with a way to make its values. A type is `{ source, make }`, and `make` gives a
// node: `{ value, source, children }`, where each child is `[key, node, whether the key is branded]`.
import { seededPicker } from '../shared/random.js';

export const DECLARATIONS = `
  enum Rank { Low, High }
  enum Tone { Warm = 'warm', Cold = 'cold' }
  type Id = string & { brand: 'Id' };
  type Serial = number & { brand: 'Serial' };
  declare const tag: unique symbol;`;

export const TAG = Symbol('tag');

const NAMES = ['a', 'b', 'c', 'size', 'length', 'name'];
const ODD_NAMES = [
  '',
  'x.y',
  'a b',
  'q"',
  'b\\',
  '[0]',
  '007',
  '-1',
  '500',
  404,
  1.5,
  '$or',
  'é',
  TAG,
];

/** The type of a record's or a Map's keys, some keys of that type, and the cast that each needs. */
const KEY_TYPES = [
  ['string', ['a', 'x.y', '7', 'size']],
  ['number', [0, 7]],
  ["'a' | 'b'", ['a', 'b'], undefined, 'closed'],
  ['Rank', [0, 1], undefined, 'closed'],
  ['Tone', ['warm', 'cold'], 'Tone', 'closed'],
  // biome-ignore-start lint/suspicious/noTemplateCurlyInString: source code
  ['`x-${string}`', ['x-a', 'x-b.c']],
  ['`${number}`', ['7', '1.5']],
  // biome-ignore-end lint/suspicious/noTemplateCurlyInString: source code
  ['Id', ['u1', '7', 'u.2'], 'Id'],
  ['Serial', [0, 7], 'Serial'],
];

export const keySource = (key) => (key === TAG ? 'tag' : JSON.stringify(key));
const castKey = (key, cast) => (cast ? `${keySource(key)} as ${cast}` : keySource(key));
const leaf = (value) => ({ value, source: JSON.stringify(value) ?? 'undefined', children: [] });

const LEAVES = [
  ['string', ['', 'text']],
  ['number', [0, 7]],
  ['boolean', [true, false]],
  ["'on'", ['on']],
  ['1 | 2', [1, 2]],
];

function objectNode(children, cast) {
  const members = children.map(([key, node]) => `[${castKey(key, cast)}]: ${node.source}`);
  return {
    value: Object.fromEntries(children.map(([key, node]) => [key, node.value])),
    source: `{ ${members.join(', ')} }`,
    children,
  };
}

const sourcesOf = (nodes) => nodes.map((node) => node.source).join(', ');

function arrayNode(items) {
  const children = [...items.entries(), ['length', leaf(items.length)]];
  return { value: items.map((item) => item.value), source: `[${sourcesOf(items)}]`, children };
}

/** A type, and the declarations of the recursive types in it. Its name starts theirs. */
export function randomType(seed, name) {
  const pick = seededPicker(Math.imul(seed, 0x9e3779b1));
  const chance = (oneIn) => pick([...Array(oneIn).keys()]) === 0;
  const repeat = (counts, make) => Array.from({ length: pick(counts) }, make);
  const declarations = [];

  function objectWith(keys, typeOf) {
    const fields = [...new Set(keys)].map((key) => [key, typeOf(key), chance(3)]);
    const members = fields.map(
      ([key, type, isOptional]) => `[${keySource(key)}]${isOptional ? '?' : ''}: ${type.source}`,
    );
    const make = () =>
      objectNode(
        fields
          .filter(([, , isOptional]) => !isOptional || !chance(3))
          .map(([key, type]) => [key, type.make()]),
      );
    return { source: `{ ${members.join('; ')} }`, make };
  }

  const union = (...types) => ({
    source: `(${types.map((type) => type.source).join(' | ')})`,
    make: () => pick(types).make(),
  });
  const constant = (value) => ({ source: String(value), make: () => leaf(value) });

  const KINDS = {
    object: (inner) =>
      objectWith(
        repeat([1, 2, 3], () => pick(chance(3) ? ODD_NAMES : NAMES)),
        inner,
      ),
    nullable: (inner) => {
      const type = inner();
      return union(type, type, constant(pick([null, undefined])));
    },
    union: (inner) => union(inner(), inner()),
    intersection: (inner) => {
      const parts = [objectWith(['a', pick(ODD_NAMES)], inner), objectWith(['b'], inner)];
      return {
        source: `(${parts[0].source} & ${parts[1].source})`,
        make: () => objectNode(parts.flatMap((part) => part.make().children)),
      };
    },
    array: (inner) => {
      const item = inner();
      return {
        source: `${pick(['Array', 'ReadonlyArray'])}<${item.source}>`,
        make: () => arrayNode(repeat([0, 1, 2], item.make)),
      };
    },
    tuple: (inner) => {
      const [first, more, last] = [inner(), inner(), inner()];
      const [ending, makeEnding] = pick([
        [more.source, () => [more.make()]],
        [`(${more.source})?`, () => repeat([0, 1], more.make)],
        [`...(${more.source})[]`, () => repeat([0, 2], more.make)],
        [
          `...(${more.source})[], ${last.source}`,
          () => [...repeat([0, 2], more.make), last.make()],
        ],
      ]);
      return {
        source: `[${first.source}, ${ending}]`,
        make: () => arrayNode([first.make(), ...makeEnding()]),
      };
    },
    record: (inner) => {
      const [[keyType, keys, cast, isClosed], item] = [pick(KEY_TYPES), inner()];
      const isTotal = isClosed && chance(2);
      const record = `Record<${keyType}, ${item.source}>`;
      const isBranded = cast && !isClosed;
      const entries = () =>
        keys.filter(() => isTotal || chance(2)).map((key) => [key, item.make(), isBranded]);
      return {
        source: isClosed && !isTotal ? `Partial<${record}>` : record,
        make: () => objectNode(entries(), isBranded && cast),
      };
    },
    map: (inner) => {
      const [[keyType, keys, cast], item] = [pick(KEY_TYPES), inner()];
      const types = `<${keyType}, ${item.source}>`;
      const make = () => {
        const children = keys
          .filter(() => chance(2))
          .map((key) => [key, item.make(), Boolean(cast)]);
        const entries = children.map(([key, node]) => `[${castKey(key, cast)}, ${node.source}]`);
        const value = new Map(children.map(([key, node]) => [key, node.value]));
        return { value, source: `new Map${types}([${entries}])`, children };
      };
      return { source: `${pick(['Map', 'ReadonlyMap'])}${types}`, make };
    },
    set: (inner) => {
      const item = inner();
      const make = () => {
        const members = repeat([0, 1, 2], item.make);
        const value = new Set(members.map((member) => member.value));
        const source = `new Set<${item.source}>([${sourcesOf(members)}])`;
        return { value, source, children: [['size', leaf(value.size)]], members };
      };
      return { source: `Set<${item.source}>`, make };
    },
    recursive: (inner) => {
      const item = inner();
      const source = `${name}Link${declarations.length}`;
      declarations.push(`interface ${source} { a: ${item.source}; next: ${source} | null }`);
      const make = (links = pick([0, 1, 2])) =>
        objectNode([
          ['a', item.make()],
          ['next', links > 0 ? make(links - 1) : leaf(null)],
        ]);
      return { source, make: () => make() };
    },
  };
  const kinds = [...Object.values(KINDS), KINDS.object, KINDS.object, KINDS.union, KINDS.record];

  function typeAt(depth) {
    if (depth < 4 && (depth === 0 || !chance(4))) return pick(kinds)(() => typeAt(depth + 1));
    const [source, values] = pick(LEAVES);
    return { source: `(${source})`, make: () => leaf(pick(values)) };
  }

  const { source, make } = typeAt(0);
  return { declarations: [...declarations, `type ${name} = ${source};`], make, pick };
}
