// `strict` on what real loaders of config give.

import minimist from 'minimist';
import { parse as parseToml } from 'smol-toml';
import { selector } from 'surepath/compile';
import { expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import yargs from 'yargs';
import { inScratch } from '../shared/scratch.js';
import { node, writeFiles } from '../support/project.js';
import { thrownBy } from '../support/thrown.js';

const FIELDS = {
  port: { path: 'http.port', fallback: 80 },
  hosts: { path: 'hosts', each: 'name', fallback: [] },
  gone: { path: 'pages.404', fallback: null },
  since: { path: 'since', fallback: null },
};
const read = selector(FIELDS, { strict: '' });
const GOOD = { port: 1, hosts: ['eu'], gone: 'gone.html', since: expect.any(Date) };

const yaml = (text) => parseYaml(text, { version: '1.1' });
const yamlMaps = (text) => parseYaml(text, { version: '1.1', mapAsMap: true });
const YAML =
  'http: { port: 1 }\nhosts:\n  - name: eu\npages: { 404: gone.html }\nsince: 2020-01-01';
const TOML =
  'since = 2020-01-01\nhttp.port = 1\n[[hosts]]\nname = "eu"\n[pages]\n404 = "gone.html"';

test.each([
  [yaml, YAML],
  [yamlMaps, YAML],
  [parseToml, TOML],
])('a good file passes, and so does an empty one (%#)', (parse, text) => {
  expect(read(parse(text))).toEqual(GOOD);
  expect(read(parse('# nothing yet')).port).toBe(80);
});

test.each([
  [yaml, 'http:\n  prot: 1', 'http.prot is not read by any field (did you mean "port"?)'],
  [yaml, 'http: 2020-01-01', 'http is a Date, not an object'],
  [yaml, 'http: !!set { port }', 'http is a Set, not an object'],
  [yaml, 'http: !!binary e30=', 'http is binary data, not an object'],
  [yaml, 'http:\n  port:1', 'http is a string, not an object'],
  [yaml, 'http:\n  - port: 1', 'http is an array, not an object'],
  [
    yaml,
    'http.port: 1',
    '["http.port"] is not read by any field (it looks like a path: nest its keys)',
  ],
  [yamlMaps, 'pages: { 4.04: a }', 'pages["4.04"] is not read by any field'],
  [yamlMaps, 'http: { on: 1 }', 'http has a key that is a boolean, which no field can read'],
  [parseToml, '[http]\nprot = 1', 'http.prot is not read by any field (did you mean "port"?)'],
  [parseToml, 'http = 07:30:00', 'http is a Date, not an object'],
  [parseToml, '[hosts]\nname = "eu"', 'hosts is an object, not an array'],
  [
    parseToml,
    '"http.port" = 1',
    '["http.port"] is not read by any field (it looks like a path: nest its keys)',
  ],
])('a slip in a file is one problem (%#)', (parse, text, why) => {
  const { errors } = thrownBy(() => read(parse(text)));
  expect(errors.map(({ message }) => message.replace(/^.*?: /, ''))).toEqual([why]);
});

test.each([
  [{ http: { port: 1 }, hosts: [{ name: 'eu' }] }, '1 eu'],
  [
    { http: { prot: 1 } },
    'Cannot read http.prot: http.prot is not read by any field (did you mean "port"?)',
  ],
])('node-config, before and after its get has frozen it (%#)', (settings, printed) => {
  const script = `import config from 'config';
    import { selector } from 'surepath/compile';
    const read = selector(${JSON.stringify(FIELDS)}, { strict: '' });
    for (const _ of ['before', 'after']) {
      try { console.log(read(config).port, ...read(config).hosts) } catch (error) { console.log(error.message) }
      config.get('http');
    }`;
  inScratch((folder) => {
    writeFiles(folder, { 'config/default.json': JSON.stringify(settings), 'main.js': script });
    expect(node(['main.js'], folder)).toBe(`${printed}\n${printed}\n`);
  });
});

test.each([
  [() => minimist(['--log-level=1']), ['_']],
  [() => yargs(['--log-level=1']).parse(), ['$0', '_', 'logLevel']],
  [() => import('data:text/javascript,export default {}'), ['default']],
])('the keys that a loader adds are refused too (%#)', async (load, keys) => {
  const readFlags = selector({ level: { path: 'log-level', fallback: 0 } }, { strict: '' });
  const { issues } = readFlags['~standard'].validate(await load());
  expect(issues.flatMap(({ path }) => path).sort()).toEqual(keys);
});
