// What an installed copy must get right. It is bundled without surepath, and run in each runtime.
import { getIf, has, lookup, parsePointer, safe, select } from 'surepath';
import { selector } from 'surepath/compile';
import { get as lodashGet } from 'surepath/lodash';
import { CASES } from './cases.js';
import { FORMS, PRESENT_FORMS } from './forms.js';
import { pathsOf } from './paths.js';

const FALLBACK = {};
const isText = (value) => typeof value === 'string';

/** The number of comparisons made, and the names of those that failed. */
export async function selfCheck(payloads, moreCases = []) {
  const report = { compared: 0, failures: [] };
  const compare = (name, actual, expected) => {
    report.compared++;
    if (!Object.is(actual, expected)) report.failures.push(name);
  };

  for (const [name, data, keys, value, exists] of [...CASES, ...moreCases]) {
    for (const [form, read] of Object.entries(FORMS)) {
      compare(`${name}, ${form}`, read(data, keys), value);
      compare(`${name}, ${form} with a fallback`, read(data, keys, FALLBACK), value ?? FALLBACK);
    }
    for (const [form, read] of Object.entries(PRESENT_FORMS)) {
      compare(`${name}, ${form}`, read(data, keys), value ?? undefined);
    }
    const ifText = isText(value) ? value : FALLBACK;
    compare(`${name}, getIf with a fallback`, getIf(data, keys, isText, FALLBACK), ifText);
    compare(`${name}, has`, has(data, keys), exists);
  }

  for (const payload of payloads) {
    for (const [keys, value] of pathsOf(payload)) {
      for (const [form, read] of Object.entries(FORMS)) {
        compare(`${keys}, ${form}`, read(payload, keys.map(String)), value);
      }
    }
  }

  const config = { db: { Pool: { max: 1 }, port: null } };
  const hint = 'Cannot read db.pool.max: db has no key "pool" (did you mean "Pool"?)';
  compare('a message', lookup(config, 'db.pool.max').message, hint);
  compare('a pointer', lookup(config, parsePointer('#/db/Pool/max')).value, 1);
  const problems = await Promise.resolve()
    .then(() => select(config, { a: 'db.pool.max', b: 'db.port' }))
    .catch((error) => error);
  compare('select', problems.message, `${hint}\nCannot read db.port: db.port is null`);
  compare("select's errors", problems.errors[1].reason, 'null');
  const readMax = selector({ max: 'db.Pool.max' }, { strict: 'db.Pool' });
  compare('a selector', readMax(config).max, 1);
  const { issues } = readMax['~standard'].validate({ db: { Pool: { max: 1, min: 0 } } });
  compare('a strict selector', issues[0].path.join(), 'db,Pool,min');
  compare('an awaited builder', String(await safe(config).db.port), 'safe(db.port)');
  compare('lodash keeps null', lodashGet(config, 'db.port', 80), null);
  compare('lodash falls back', lodashGet(config, 'db[0]', 80), 80);
  return report;
}
