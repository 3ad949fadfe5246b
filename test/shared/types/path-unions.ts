// Types that list every path, each asked to check one path of a large published type.
import { costOf } from './tsc.js';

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

export function costOfPaths(lister: Export, subject: (typeof SUBJECTS)[number]): number | string {
  const type = ({ module, name }: Export): string => `import('${module}').${name}`;
  return costOf(`export const path: ${type(lister)}<${type(subject)}> = '${subject.path}';`);
}
