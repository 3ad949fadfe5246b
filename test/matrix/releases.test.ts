// Each file in releases/ holds callers that one release accepted. They must compile and run for ever.
import { expect, test } from 'vitest';
import { installedProject } from '../support/install.js';
import { linkInto, node, readFiles } from '../support/project.js';
import { COMPILERS, errorsIn } from '../support/tsc.js';

const { project } = installedProject();
const releases = readFiles('test/matrix/releases', /\.ts$/);

test.each([...COMPILERS, 'typescript'])('the callers of every release hold on %s', (compiler) => {
  linkInto(project, ['@types/node']);
  const options = {
    declaration: true,
    noEmit: false,
    outDir: compiler,
    types: ['node'],
    skipLibCheck: true,
  };
  expect(errorsIn(project, releases, compiler, options)).toEqual([]);
  // Each throws on a wrong value.
  for (const name of Object.keys(releases))
    node([`${compiler}/${name.replace(/ts$/, 'js')}`], project);
});
