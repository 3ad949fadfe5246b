// Types of the size that real applications reach, as source code.

const times = (count: number, make: (index: number) => string): string[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** Declares `wide`, with the keys `key0` and on. */
export const wideObject = (keys: number): string =>
  `declare const wide: { ${times(keys, (n) => `key${n}: number`).join('; ')} };`;

/** Declares `action`, a union whose members share `type` and `payload` and little else. */
export const wideUnion = (members: number): string =>
  `declare const action: ${times(members, (n) => `{ type: 't${n}'; payload: { id: number; own${n}: string } }`).join(' | ')};`;

/** Declares `link`, through which a path can be of any length. */
export const CHAIN = 'interface Link { id: number; next: Link } declare const link: Link;';

/** `E0` and 11 more, each with 10 scalars and 4 nullable relations. */
export const ENTITIES: string = times(12, (entity) => {
  const scalars = times(10, (n) => `e${entity}field${n}: ${n % 2 ? 'string' : 'number'}`);
  const relations = times(4, (n) => `relation${n}: E${(entity + 2 ** n) % 12} | null`);
  return `interface E${entity} { ${[...scalars, ...relations].join('; ')} }`;
}).join('\n');

const group = (count: number, name: string, value: string): string =>
  `{ ${times(count, (n) => `${name}${n}: ${value}`).join(', ')} }`;

/** Declares `en`, with 25 by 20 by 10 messages. */
export const MESSAGES: string = `const en = ${group(25, 'page', group(20, 'part', group(10, 'text', "''")))};`;
