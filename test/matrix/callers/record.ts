// Reads and writes record.txt, which says what each release made of each caller.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CALLERS, REFUSED, SETTINGS } from './judge.js';
import { PRELUDE } from './prelude.js';

const FILE = join(import.meta.dirname, 'record.txt');
const [FIRST_SETTING] = Object.keys(SETTINGS);
const THEN = ' > ';

const DIGEST = createHash('sha256')
  .update(JSON.stringify([PRELUDE, CALLERS, SETTINGS]))
  .digest('hex')
  .slice(0, 16);

const INTRODUCTION = `# Written by \`npm run record\`. Below each group of ways stand the types that its callers got.
# "a > b > c" gives one for each release, ending with the last. A lone type holds in all, and "-" is a refusal.
# The first line holds for every subject. Later ones override it for their subjects and [settings].
# The releases before a subject's "since" lacked it, and are left out.`;

const subjectOf = ({ way, subject }) => `${way.split(':')[0]}: ${subject}`;

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups];
}

function linesOf(callers, historyOf) {
  const [[usual]] = groupBy(callers, (caller) => historyOf(caller, FIRST_SETTING)).sort(
    ([, a], [, b]) => b.length - a.length,
  );
  const departures = callers.flatMap((caller) => {
    const first = historyOf(caller, FIRST_SETTING);
    const others = groupBy(Object.keys(SETTINGS), (setting) => historyOf(caller, setting))
      .filter(([history]) => history !== first)
      .map(([history, settings]) => `[${settings.join(', ')}] = ${history}`);
    return [...(first === usual ? [] : [`= ${first}`]), ...others].map((text) => ({
      caller,
      text,
    }));
  });
  const lines = groupBy(departures, ({ text }) => text)
    .sort(([a], [b]) => a.startsWith('[') - b.startsWith('['))
    .map(([text, group]) => {
      const subjects = group.map(({ caller }) => caller.subject);
      return subjects.length === callers.length ? text : `${subjects.join(', ')} ${text}`;
    });
  return [`= ${usual}`, ...lines].map((line) => `  ${line}`);
}

/** `outcomes[release][setting]` is what `judge` gave. */
export function writeRecord(outcomes) {
  const releases = Object.keys(outcomes);
  const indexes = new Map(CALLERS.map((caller, index) => [caller, index]));
  const typeOf = (caller, release, setting) => outcomes[release][setting][indexes.get(caller)];
  const isAccepted = (caller, release) =>
    Object.keys(SETTINGS).some((setting) => typeOf(caller, release, setting) !== REFUSED);
  const since = new Map(
    groupBy(CALLERS, subjectOf).map(([subject, callers]) => [
      subject,
      releases.find((release) => callers.some((caller) => isAccepted(caller, release))) ??
        releases[0],
    ]),
  );
  const historyOf = (caller, setting) => {
    const types = releases
      .slice(releases.indexOf(since.get(subjectOf(caller))))
      .map((release) => typeOf(caller, release, setting));
    return new Set(types).size === 1 ? types[0] : types.join(THEN);
  };
  const blocks = groupBy(CALLERS, ({ way }) => way).map(([way, callers]) => [
    way,
    linesOf(callers, historyOf).join('\n'),
  ]);
  const shared = groupBy(blocks, ([, lines]) => lines).map(([lines, group]) =>
    [...group.map(([way]) => way), lines].join('\n'),
  );
  const firsts = releases.map((release) => {
    const subjects = [...since.keys()].filter((subject) => since.get(subject) === release);
    return `since ${release} = ${subjects.join(', ')}`;
  });
  const header = [INTRODUCTION, `digest ${DIGEST}`, ...firsts].join('\n');
  writeFileSync(FILE, `${[header, ...shared].join('\n\n')}\n`);
}

/** For each caller, an object of its outcome in each release. */
export function readRecord(setting) {
  const [header, ...blocks] = readFileSync(FILE, 'utf8').trimEnd().split('\n\n');
  if (!header.includes(DIGEST)) throw new Error('The callers have changed: run `npm run record`');
  const releases = [...header.matchAll(/^since (\S+) = (.*)$/gm)];
  const rules = new Map();
  for (const lines of blocks.map((block) => block.split('\n'))) {
    const parsed = lines.flatMap((line) => {
      const match = /^ {2}(.*?) ?(?:\[(.*?)\] )?= (.*)$/.exec(line);
      return match ? [match.slice(1)] : [];
    });
    for (const way of lines.slice(0, -parsed.length)) rules.set(way, parsed);
  }
  const covers = (list, name) => !list || list.split(', ').includes(name);
  return CALLERS.map((caller) => {
    const { way, subject } = caller;
    const [, , history] = rules
      .get(way)
      .findLast(([subjects, settings]) => covers(subjects, subject) && covers(settings, setting));
    const types = history.split(THEN);
    const first = releases.findIndex(
      ([, , subjects]) => subjects && covers(subjects, subjectOf(caller)),
    );
    return Object.fromEntries(
      releases.map(([, release], index) => [
        release,
        index < first ? REFUSED : (types[index - first] ?? types[0]),
      ]),
    );
  });
}
