// Hints on real names: a key that is absent gets none toward its siblings, and a typo gets the right one.
import { lookup } from 'surepath';
import { selector } from 'surepath/compile';
import { describe, expect, test } from 'vitest';
import { PAYLOADS } from '../shared/payloads.js';

function keysIn(value, keys = new Set()) {
  if (typeof value !== 'object' || value === null) return keys;
  for (const [key, inner] of Object.entries(value)) {
    if (!Array.isArray(value)) keys.add(key);
    keysIn(inner, keys);
  }
  return keys;
}

const words = (text) => text.trim().split(/\s+/);
const SETTINGS = words('HOST PORT USER PASS PASSWORD NAME URL PATH TIMEOUT POOL_MIN POOL_MAX');
const VARIABLES = [
  ...words('DB DATABASE REDIS SMTP MYSQL POSTGRES MONGO LDAP PROXY').flatMap((service) =>
    SETTINGS.map((setting) => `${service}_${setting}`),
  ),
  ...words(`HOME HOST PORT PATH USER LANG TERM SHELL PWD TZ CI DEBUG TMPDIR HOSTNAME NODE_ENV NODE_PATH
    NODE_OPTIONS APP_ENV APP_KEY APP_URL API_KEY API_URL LOG_LEVEL LOG_FILE LOG_DIR PGHOST PGPORT PGUSER
    PGDATA PGPASSWORD PGDATABASE HTTP_PROXY HTTPS_PROXY NO_PROXY FTP_PROXY AWS_REGION AWS_PROFILE
    AWS_ACCESS_KEY_ID AWS_SECRET_ACCESS_KEY S3_BUCKET JWT_SECRET CLIENT_ID CLIENT_IP CLIENT_SECRET TLS_KEY
    TLS_CERT TLS_CA MIN_WORKERS MAX_WORKERS GITHUB_REF GITHUB_SHA GITHUB_ENV GITHUB_JOB GITHUB_TOKEN
    JAVA_HOME XDG_DATA_HOME XDG_CACHE_HOME XDG_STATE_HOME LC_ALL LC_TIME LC_NAME NODE_1_URL NODE_2_URL`),
];

const hintIn = (text) => /did you mean "(.*?)"/.exec(text)?.[1];

/** Each gives the hint where the data has the key `given`, and the program wants `wanted`. */
const HINTS = {
  'a miss': (wanted) => (given) => hintIn(lookup({ [given]: 1 }, [wanted]).message),
  strict(wanted) {
    const read = selector({ value: { path: [wanted], fallback: 0 } }, { strict: '' });
    return (given) => hintIn(read['~standard'].validate({ [given]: 1 }).issues[0].message);
  },
};

/** Each letter left out, doubled, swapped with the next, and replaced. */
const TYPOS = {
  'left out': (start, _letter, end) => start + end,
  doubled: (start, letter, end) => start + letter + letter + end,
  swapped: (start, letter, end) => /^[a-z]/i.test(end) && start + end[0] + letter + end.slice(1),
  wrong: (start, letter, end) => start + (letter < 'a' ? 'Q' : 'q') + end,
};

const typosOf = (key, slip) =>
  [...key.matchAll(/[a-z]/gi)]
    .map(({ 0: letter, index }) => slip(key.slice(0, index), letter, key.slice(index + 1)))
    .filter((typo) => typo && typo !== key);

describe.each([
  ['the keys of the GitHub payloads', [...keysIn(PAYLOADS)]],
  ['common variables', VARIABLES],
])('%s', { tags: 'bulk' }, (_name, keys) => {
  test.each(Object.entries(HINTS))('in %s', (_form, hintFor) => {
    const confused = keys.flatMap((wanted) => {
      const hint = hintFor(wanted);
      return keys
        .filter((other) => other > wanted && hint(other))
        .map((other) => `${wanted}/${other}`);
    });
    const kept = Object.entries(TYPOS).map(([kind, slip]) => {
      const hints = keys.flatMap((key) => typosOf(key, slip).map(hintFor(key)));
      return `${kind}: ${hints.filter(Boolean).length} of ${hints.length}`;
    });
    const counts = `${keys.length} keys, ${confused.length} pairs confused. Typos with a hint: ${kept.join(', ')}`;
    expect(`${counts}\n${confused.join(' ')}`).toMatchSnapshot();
  });
});

describe.each(Object.entries(HINTS))('in %s', (_form, hintFor) => {
  test.each([
    ['DB_PORT', 'DB_HOST'],
    ['db.port', 'db.host'],
    ['PGPORT', 'PGHOST'],
    ['maxWait', 'minWait'],
    ['max_wait', 'minWait'],
    ['userID', 'userIP'],
    ['x_min', 'y_min'],
    ['field_10011', 'field_10012'],
    ['v1_2', 'v12'],
    ['address', 'address2'],
  ])('%s is not %s', (a, b) => {
    expect([hintFor(a)(b), hintFor(b)(a)]).toEqual([undefined, undefined]);
  });

  test.each([
    ['DB_PORT', 'DB_PROT'],
    ['DB_PORT', 'DB_POST'],
    ['DB_PORT', 'BD_PORT'],
    ['DB_PORT', 'dbPort'],
    ['DB_PORT', 'db.port'],
    ['DATABASE_URL', 'DATABSE_ULR'],
    ['field_10011', 'feild_10011'],
    ['user_id', 'user_di'],
    ['$ref', 'ref'],
  ])('%s may be misspelt as %s', (wanted, given) => {
    expect(hintFor(wanted)(given)).toBeDefined();
  });
});
