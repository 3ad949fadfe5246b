// Types that list every path, each asked to check one path of a large published type.
import { diagnostics, instantiationsIn } from './tsc.js';

const PATIENCE_SECONDS = 40;

interface Export {
  module: string;
  name: string;
}

export const OUR_PATHS: Export = { module: 'surepath', name: 'Paths' };
export const PEER_PATHS: Export[] = [
  { module: 'type-fest', name: 'Paths' },
  { module: 'react-hook-form', name: 'Path' },
  { module: '@tanstack/form-core', name: 'DeepKeys' },
];

export const SUBJECTS: (Export & { path: string })[] = [
  {
    module: '@octokit/webhooks-types',
    name: 'PullRequestOpenedEvent',
    path: 'pull_request.head.repo.owner.login',
  },
  {
    module: 'kubernetes-types/apps/v1.js',
    name: 'Deployment',
    path: 'spec.template.metadata.name',
  },
  { module: 'estree', name: 'IfStatement', path: 'test.loc.start.line' },
];

/** The number of instantiations, or else why the check failed. */
export function costOfPaths(lister: Export, subject: (typeof SUBJECTS)[number]): number | string {
  const type = ({ module, name }: Export): string => `import('${module}').${name}`;
  const source = `export const path: ${type(lister)}<${type(subject)}> = '${subject.path}';`;
  const output = diagnostics(source, PATIENCE_SECONDS * 1000);
  const error = /error (TS\d+)/.exec(output)?.[1];
  return error ?? instantiationsIn(output) ?? `no end in ${PATIENCE_SECONDS} s`;
}
