// Follows the override of lodash.get in docs/migration.md with each package manager.
import { mkdtempSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { blocksOf } from '../support/examples.js';
import { temporaryFolder } from '../support/install.js';
import { ROOT, writeFiles } from '../support/project.js';
import { MANAGERS, shellWith } from './managers.js';

const workspace = temporaryFolder();
const PAGE = readFileSync(join(ROOT, 'docs/migration.md'), 'utf8');
const DEPENDENT = '@sinonjs/samsam';
const CHECK = blocksOf('docs/migration.md', 'sh')[0].trim().replace('some-package', DEPENDENT);

const PROBE = `const { createMatcher } = require('${DEPENDENT}');
  const theirs = require('node:module').createRequire(require.resolve('${DEPENDENT}'))('lodash.get');
  const matcher = createMatcher.hasNested('a[0].b', 7);
  console.log(theirs === require('surepath/lodash'), matcher.test({ a: [{ b: 7 }] }), matcher.test({ a: [] }));`;

function addOverride(project, managerName) {
  for (const [, name, text] of PAGE.matchAll(/^- `([\w.]+)` holds `(.*)`\.$/gm))
    writeFiles(project, { [`vendor/lodash.get/${name}`]: text });
  const step = `^With [\\w ]*\\b${managerName}\\b[\\w ]*, add \\w+ to \`(.+?)\`:\n\n\`{3}\\w+\n(.*?)\`{3}`;
  const [, file, lines] = PAGE.match(new RegExp(step, 'ms'));
  if (file !== 'package.json') return writeFiles(project, { [file]: lines });
  const manifest = JSON.parse(readFileSync(join(project, file), 'utf8'));
  for (const [key, added] of Object.entries(JSON.parse(lines)))
    manifest[key] = { ...manifest[key], ...added };
  writeFiles(project, { [file]: JSON.stringify(manifest) });
}

test.each(Object.entries(MANAGERS))(
  'with %s, a package that depends on lodash.get loads surepath',
  (_label, manager) => {
    const home = mkdtempSync(join(workspace, 'user-'));
    const [shell, project] = [shellWith(manager, home), join(home, 'project')];
    const withNode = (command) => shell(command.replace('node', manager.node ?? 'node'), project);
    writeFiles(project, { 'package.json': '{ "private": true }', 'probe.cjs': PROBE });

    shell(`${manager.name} add surepath@${inject('tarball')} ${DEPENDENT}@8.0.2`, project);
    expect([CHECK, 'node probe.cjs'].map(withNode)).toEqual(['false\n', 'false true false\n']);

    addOverride(project, manager.name);
    shell(`${manager.name} install`, project);
    expect([CHECK, 'node probe.cjs'].map(withNode)).toEqual(['true\n', 'true true false\n']);
  },
);
