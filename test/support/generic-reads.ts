// Reads in classes and generic functions. Each can be written with `?.` and `??`, with `get` and with `safe`.

export const HEADER = `import { get, safe } from 'surepath';
  type Mode = 'dark' | 'light';
  interface Page { size: 10 | 20 }
  declare function some<Value>(): Value;
  declare function useState<State>(initial: State | (() => State)): [State, (next: State) => void];`;

const inFunction = (head) => (members, body) =>
  `${head(`{ ${members.join('; ')} }`)} => { ${body} };`;

/** Each puts a body where the data `x` has these members. */
export const SOURCES = {
  'a plain type': inFunction((type) => `(x: ${type})`),
  this: (members, body) =>
    `(class { declare ${members.join('; declare ')}; f() { const x = this; ${body} } });`,
  'T extends': inFunction((type) => `<T extends ${type}>(x: T)`),
  'a T inside': inFunction((type) => `<T extends ${type}>(x: { item?: T })`),
  'Partial<T>': inFunction((type) => `<T extends ${type}>(x: Partial<T>)`),
  'T & {…}': inFunction((type) => `<T extends object>(x: T & ${type})`),
  'T & {…}, with no constraint': inFunction((type) => `<T>(x: T & ${type})`),
};

/** An ordinary key, and then keys that a function, a string, an array, a symbol or a Map has too. */
const KEYS = ['title', 'name', 'length', 'size', 'description', 'keys'];

/** For a key, the members of the data and the keys to read. `member` declares a key. */
const PLACES = {
  top: (key, member) => [[member(key)], [key]],
  nested: (key, member) => [[`inner?: { ${member(key)} }`], ['inner', key]],
  beside: (key, member) => [[member(key), member('port')], ['port']],
};

/** The value's type, the fallback, the type of the result, and a use of one of its members. */
const VALUES = {
  'a number': ['number', '0', 'number', '.toFixed()'],
  'a number with no fallback': ['number', '', 'number | undefined', '?.toFixed()'],
  'a number or null': ['number', 'null', 'number | null', '?.toFixed()'],
  'a number or a text': ['number', "''", 'number | string', ".toLocaleString('en')"],
  'a text': ['string', "''", 'string', '.trim()'],
  'a literal': ['Mode', "'dark'", 'Mode', '.trim()'],
  'a list': ['string[]', '[]', 'string[]', ".includes('a')"],
  'a page': ['Page', '{ size: 10 }', 'Page', '.size.toFixed()'],
  'a page or {}': ['Page', '{}', 'Partial<Page>', '.size'],
  'anything but null': ['{} | null', '{}', '{}', '.toString()'],
  'a function': ['(() => unknown)', '', '(() => unknown) | undefined', '?.()'],
};

/** `written` is the result's type if the user writes it out, and is otherwise empty. */
const USES = {
  returned: ({ code, type }) => `((): ${type} => ${code});`,
  stored: ({ code, type, written }) =>
    `const got${written && `: ${written}`} = ${code}; got satisfies ${type};`,
  'a member': ({ code, member, written }) =>
    `const got${written && `: ${written}`} = ${code}; got${member};`,
  reassigned: ({ code, type, written }) =>
    `let got${written && `: ${written}`} = ${code}; got = some<${type}>();`,
  'a state': ({ code, type, written }) =>
    `useState${written && `<${written}>`}(${code})[1](some<${type}>());`,
};

const orElse = (code, fallback) => (fallback ? `${code} ?? (${fallback})` : code);

const FORMS = {
  '?.': (data, keys, fallback) => orElse(`${data}?.${keys.join('?.')}`, fallback),
  string: (data, keys, fallback) => `get(${data}, '${keys.join('.')}', ${fallback})`,
  array: (data, keys, fallback) => `get(${data}, ${JSON.stringify(keys)}, ${fallback})`,
  builder: (data, keys, fallback) =>
    `safe(${data}).${keys.join('.')}.${fallback ? `$or(${fallback})` : '$get()'}`,
};

/** One line of source. The last three options are the remedies. */
export function sourceOf(read) {
  const { source, key, isOptional, place, value, use, form } = read;
  const { writesType, copiesData, usesOperator } = read;
  const [declared, fallback, type, member] = VALUES[value];
  // Under `exactOptionalPropertyTypes`, a Map fits `{ size?: number }` only if that allows `undefined`.
  const [members, ownKeys] = PLACES[place](key, (name) =>
    isOptional ? `${name}?: ${declared} | undefined` : `${name}: ${declared}`,
  );
  const keys = source === 'a T inside' ? ['item', ...ownKeys] : ownKeys;
  const copy = copiesData ? `const copy: Partial<{ ${members.join('; ')} }> = x; ` : '';
  const write = (given) => FORMS[form](copiesData ? 'copy' : 'x', keys, given);
  const code = usesOperator ? orElse(write(''), fallback) : write(fallback);
  return SOURCES[source](
    members,
    copy + USES[use]({ code, type, member, written: writesType ? type : '' }),
  );
}

/** An object for each way to pick one entry of every list. */
const cross = (lists) =>
  Object.entries(lists).reduce(
    (picks, [name, list]) =>
      picks.flatMap((pick) => list.map((entry) => ({ ...pick, [name]: entry }))),
    [{}],
  );

const EVERYWHERE = {
  source: Object.keys(SOURCES),
  isOptional: [false, true],
  form: ['string', 'array', 'builder'],
};

// Crossing everything would give 40,000 reads. So all keys meet the values that can make a type look like a
// built-in one, and one such key meets all values and uses.
export const READS = [
  ...cross({
    ...EVERYWHERE,
    key: KEYS,
    place: Object.keys(PLACES),
    value: ['a number', 'a text', 'a function'],
    use: ['returned'],
  }),
  ...cross({
    ...EVERYWHERE,
    key: ['name'],
    place: ['top'],
    value: Object.keys(VALUES).filter((value) => value !== 'a function'),
    use: Object.keys(USES),
  }),
];
