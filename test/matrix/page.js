import { selfCheck } from '/self-check.mjs';

const violations = [];
document.addEventListener('securitypolicyviolation', (event) => violations.push(event.blockedURI));

const form = document.querySelector('form');
const realm = document.querySelector('iframe').contentWindow;
const foreign = realm.JSON.parse('{ "list": [1] }');

const DOM_CASES = [
  ['an inherited getter', document, ['body', 'firstElementChild', 'id'], 'login', true],
  ['a dataset', form, ['dataset', 'userId'], '7', true],
  ['a named element', document, ['forms', 'login', 'email', 'value'], 'ada@example.com', true],
  ['a collection index', form, ['children', 0, 'name'], 'email', true],
  ['past the end of a collection', form, ['children', 1, 'name'], undefined, false],
  ['a null node', form, ['firstChild', 'firstChild'], null, true],
  ['below a null node', form, ['firstChild', 'firstChild', 'id'], undefined, false],
  ['the constructor of a node', form, ['constructor'], undefined, false],
  ['the window', window, ['location', 'pathname'], '/page.html', true],
  ['a Map of a frame', new realm.Map([['mode', 'dev']]), ['mode'], 'dev', true],
  ['an array of a frame', foreign, ['list', 0], 1, true],
  ['an array method of a frame', foreign, ['list', 'map'], undefined, false],
  ['a prototype of a frame', foreign, ['__proto__'], undefined, false],
];

const payloads = await (await fetch('/payloads.json')).json();
const report = await selfCheck(payloads, DOM_CASES);
// Violations are reported in tasks of their own, which a round trip gives time to run.
await fetch('/package.json');
console.info(JSON.stringify({ report, violations }));
