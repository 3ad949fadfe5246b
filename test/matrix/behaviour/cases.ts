// Every case has a name and a `run(own, release)`, where `own` is the copy of surepath under test.
import { inspect } from 'node:util';
import { z } from 'zod';
import { fc } from '../../support/arbitraries.js';
import { data as anyData, fields as anyFields } from '../../support/random-fields.js';
import { refusingWith } from '../../support/refusing.js';
import { FUNCTION_KEYS, FUNCTIONS } from './functions.js';
import {
  afterFullList,
  CHECKED_FIELDS,
  CHECKS,
  DATA,
  LARGE_FIELDS,
  PATHS,
  PLAIN_FIELDS,
  TEXTS,
} from './inputs.js';

function caught(run) {
  try {
    return run();
  } catch (error) {
    return error;
  }
}

const validate = (read, data) => read['~standard'].validate(data);

const OF_FIELDS = {
  select: (own, data, fields) => own.select(data, fields),
  selector: (own, data, fields) => own.selector(fields)(data),
  'strict selector': (own, data, fields) => own.selector(fields, { strict: '' })(data),
  schema: (own, data, fields) => validate(own.selector(fields), data),
  'strict schema': (own, data, fields) => validate(own.selector(fields, { strict: '' }), data),
};

// A program may hold two copies, and give the error of one to the other.
const ACROSS_COPIES = {
  "formatError of the release's error": (own, data, fields, release) =>
    own.formatError(caught(() => release.select(data, fields))),
  "the release's formatError": (own, data, fields, release) =>
    release.formatError(caught(() => own.select(data, fields))),
};

const builderAt = (own, data, path) =>
  path.reduce((builder, key) => builder.$at(key), own.safe(data));

const OF_PATH = {
  get: (own, data, path) => [own.get(data, path), own.has(data, path), own.getAll(data, path)],
  lookup: (own, data, path, check) => own.lookup(data, path, check),
  getOrThrow: (own, data, path, check) => own.getOrThrow(data, path, check),
  getIf: (own, data, path, check = () => true) => own.getIf(data, path, check, 'none'),
  builder: (own, data, path, check = () => true) =>
    builderAt(own, data, path).$as(check).$orThrow(),
  $map: (own, data, path) =>
    builderAt(own, data, path)
      .$map(() => undefined)
      .$lookup(),
  'get with a fallback': (own, data, path) => own.get(data, path, 'none'),
  'a wildcard': (own, data, path) => own.getAll(data, ['*', ...path]),
  compile: (own, data, path) => [own.compile(path)(data), own.compile(path, 'none')(data)],
  '$get, $or and $orElse': (own, data, path) => {
    const builder = builderAt(own, data, path);
    return [builder.$get(), builder.$or('none'), builder.$orElse(() => 'none')];
  },
  'surepath/lodash': (own, data, path) =>
    [path, path.join('.')].flatMap((each) => [
      own.lodashGet(data, each),
      own.lodashGet(data, each, 'none'),
    ]),
};

const TAKEN = Symbol();

/** Has every key, and knows the keys that led to it. */
const tracer = (keys) =>
  new Proxy({}, { get: (_, key) => (key === TAKEN ? keys : tracer([...keys, key])) });

const OF_TEXT = {
  parsePath: (own, text) => [own.parsePath(text), own.formatPath(own.parsePath(text))],
  parsePointer: (own, text) => [own.parsePointer(text), own.formatPointer(own.parsePointer(text))],
  'surepath/lodash': (own, text) => own.lodashGet(tracer([]), text)[TAKEN],
};

const throwing = (text) =>
  z.any().transform(() => {
    throw new Error(text);
  });

/** What a program may catch, and give to `formatError`. */
const CAUGHT = {
  'an error': (text) => new Error(text),
  'a string': (text) => text,
  'a refusal': (message, own) => own.lookup(1, '', refusingWith({ message })),
  'an error inside zod': (text, own) => caught(() => own.lookup(1, '', throwing(text))),
};
const MESSAGES = {
  'plain text': 'No such file: C:\\größe',
  'lines and tabs': 'a\n\tb\r\nc',
  joiners: 'نمی\u200cشود 👩\u200d💻',
  'control characters': '\u001b[2J\r\u202e',
};

/** A case for each way to pick an entry of every table. */
function cross(tables, run, names = [], parts = []) {
  const [table, ...rest] = tables;
  if (!table) return [{ name: names.join(' | '), run: (...copies) => run(...parts, ...copies) }];
  return Object.entries(table).flatMap(([name, part]) =>
    cross(rest, run, [...names, name], [...parts, part]),
  );
}

const only = (table, ...names) => Object.fromEntries(names.map((name) => [name, table[name]]));
const byText = (list) => Object.fromEntries(list.map((item) => [JSON.stringify(item), item]));
const paths = byText(PATHS);
const functionKeys = Object.fromEntries(FUNCTION_KEYS.map((key) => [String(key), [key]]));
const keysOf = (own, path) => (Array.isArray(path) ? path : own.parsePath(path));
const PLACES = { 'the root': (value, keys) => [value, keys] };
PLACES.inside = (value, keys) => [{ in: value }, ['in', ...keys]];

const withCheck = (operate, lay, value, check, own, release) =>
  operate(own, ...lay(value, check(own, release), own, release), release);

const random = fc.sample(fc.tuple(anyData, anyFields), 1500);

export const CASES = [
  ...cross([OF_FIELDS, CHECKED_FIELDS, DATA, CHECKS], withCheck),
  ...cross([ACROSS_COPIES, CHECKED_FIELDS, only(DATA, 'bad JSON', 'null'), CHECKS], withCheck),
  ...cross(
    [
      { ...OF_FIELDS, ...ACROSS_COPIES },
      LARGE_FIELDS,
      only(DATA, 'good JSON', 'bad JSON', 'null'),
      only(CHECKS, 'zod'),
    ],
    withCheck,
  ),
  ...cross([OF_FIELDS, CHECKS], (operate, check, own, release) =>
    operate(own, ...afterFullList(check(own, release))),
  ).map(({ name, run }) => ({ name: `${name} | after 1,000 problems`, run })),
  ...cross([OF_TEXT, byText(TEXTS)], (operate, text, own) => operate(own, text)),
  ...cross([CAUGHT, MESSAGES], (make, text, own) => own.formatError(make(text, own))),
  ...cross([OF_FIELDS, PLAIN_FIELDS, DATA, paths, PLACES], (operate, lay, value, path, at, own) => {
    const [data, keys] = at(value, keysOf(own, path));
    return operate(own, data, lay(keys));
  }),
  ...cross([OF_PATH, DATA, paths, PLACES], (operate, value, path, at, own) =>
    operate(own, ...at(value, keysOf(own, path))),
  ),
  ...cross([OF_PATH, FUNCTIONS, functionKeys], (operate, value, keys, own) =>
    operate(own, value, keys),
  ),
  ...cross(
    [OF_FIELDS, only(PLAIN_FIELDS, 'required', 'optional'), FUNCTIONS, functionKeys],
    (operate, lay, value, keys, own) => operate(own, value, lay(keys)),
  ),
  ...cross(
    [only(OF_PATH, 'lookup', 'getOrThrow', 'getIf', 'builder'), DATA, CHECKS],
    (operate, value, check, own, release) =>
      operate(own, { in: value }, ['in'], check(own, release)),
  ),
  ...cross(
    [OF_FIELDS, Object.fromEntries(random.map((pair, index) => [`random ${index}`, pair]))],
    (operate, [data, fields], own) => operate(own, data, fields),
  ),
];

const ALL = { depth: null, maxArrayLength: null, maxStringLength: null, breakLength: Infinity };
const textOf = (value) => inspect(value, { ...ALL, compact: true });

/** All that a program can see of an error or a miss, a line for each part. */
function linesOf(problem, own) {
  const { name = 'miss', message, reason, path, at, issues, errors } = problem;
  return [
    `${name}: ${message}`,
    ...(at ? [`where: ${textOf({ reason, path, at })}`] : []),
    ...(issues ?? []).map(
      (issue) => `issue of a check: ${textOf([issue.message, issue.path, issue.code])}`,
    ),
    ...(errors ?? []).flatMap((error) => linesOf(error, own)),
    `formatError: ${own.formatError(problem)}`,
  ];
}

/** What a case does in one copy, as text. */
export function resultOf({ name, run }, own, release) {
  let result: unknown;
  try {
    result = run(own, release);
  } catch (error) {
    return linesOf(error, own).join('\n');
  }
  if (name.match(/^(lookup|\$map)/) && !result.ok) return linesOf(result, own).join('\n');
  if (!name.includes('schema |') || !result.issues) return `value: ${textOf(result)}`;
  return result.issues.map((issue) => `issue: ${textOf(issue)}`).join('\n');
}
