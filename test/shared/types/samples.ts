// Random paths through published types. The type tests use them too.
import ts from 'typescript-5.9';
import { seededPicker } from '../random.js';
import { compilerPath } from '../scratch.js';

import type { Key } from '../spelling.js';

export interface Sample {
  /** The name of a variable that `PRELUDE` declares. */
  root: string;
  keys: Key[];
  /** The same path with one key misspelt, where that makes a key the type does not have. */
  typo: Key[] | undefined;
}

const ROOTS: Record<string, string[]> = {
  '@octokit/webhooks-types': [
    'PushEvent',
    'PullRequestOpenedEvent',
    'IssuesEvent',
    'ReleasePublishedEvent',
    'WorkflowRunCompletedEvent',
  ],
  'kubernetes-types/core/v1.js': ['Pod', 'Service', 'Node'],
  'kubernetes-types/apps/v1.js': ['Deployment', 'StatefulSet'],
  estree: ['Program', 'FunctionDeclaration', 'ClassDeclaration', 'CallExpression', 'TryStatement'],
};
const MAX_DEPTH = 6;

/** Declares one variable for each root type. */
export const PRELUDE: string = Object.entries(ROOTS)
  .flatMap(([module, names]) =>
    names.map((name) => `declare const a${name}: import('${module}').${name};`),
  )
  .join('\n');

function loadRoots(): { checker: ts.TypeChecker; roots: [string, ts.Type][] } {
  const fileName = compilerPath('prelude.ts');
  const options: ts.CompilerOptions = { strict: true, module: ts.ModuleKind.NodeNext, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === fileName ? PRELUDE : ts.sys.readFile(name));
  const program = ts.createProgram([fileName], options, host);
  const checker = program.getTypeChecker();
  const statements = [...(program.getSourceFile(fileName)?.statements ?? [])];
  const roots = statements
    .filter(ts.isVariableStatement)
    .flatMap((statement) => [...statement.declarationList.declarations])
    .map((node): [string, ts.Type] => [node.name.getText(), checker.getTypeAtLocation(node)]);
  return { checker, roots };
}

/** The steps that `?.` can take from a type: keys on every member, and index signatures. */
function stepsFrom(checker: ts.TypeChecker, nullable: ts.Type): [Key, ts.Type][] {
  const type = nullable.getNonNullableType();
  const members = type.isUnion() ? type.types : [type];
  const isObject = ts.TypeFlags.Object | ts.TypeFlags.Intersection;
  if (!members.every((member) => member.flags & isObject)) return [];

  const item = type.getNumberIndexType();
  if (item && members.every((member) => checker.isArrayLikeType(member))) return [[0, item]];
  const steps = checker
    .getPropertiesOfType(type)
    .map((property): [Key, ts.Type] => [property.name, checker.getTypeOfSymbol(property)])
    .filter(([name]) => /^[\w$]+$/.test(String(name)));
  const entry = type.getStringIndexType();
  return entry ? [...steps, ['entry', entry]] : steps;
}

function isClosed(nullable: ts.Type): boolean {
  const type = nullable.getNonNullableType();
  return (type.isUnion() ? type.types : [type]).every((member) => !member.getStringIndexType());
}

/** Distinct paths, each aiming at a depth from 1 to 6 drawn evenly. */
export function samplePaths(count: number, seed: number): Sample[] {
  const { checker, roots } = loadRoots();
  const pick = seededPicker(seed);
  const depths = Array.from({ length: MAX_DEPTH }, (_, index) => index + 1);
  const samples = new Map<string, Sample>();

  while (samples.size < count) {
    const [root, rootType] = pick(roots);
    const depth = pick(depths);
    const keys: Key[] = [];
    const misspellable: number[] = [];
    let type = rootType;
    while (keys.length < depth) {
      const steps = stepsFrom(checker, type);
      if (steps.length === 0) break;
      // Most keys hold leaves, so an unguided walk would seldom get deep.
      const onward = steps.filter(([, next]) => stepsFrom(checker, next).length > 0);
      const [key, next] = pick(keys.length < depth - 1 && onward.length > 0 ? onward : steps);
      if (typeof key === 'string' && isClosed(type)) misspellable.push(keys.length);
      keys.push(key);
      type = next;
    }
    const at = misspellable.length > 0 ? pick(misspellable) : undefined;
    const typo =
      at === undefined ? undefined : keys.map((key, index) => (index === at ? `${key}x` : key));
    samples.set(`${root} ${keys}`, { root, keys, typo });
  }
  return [...samples.values()];
}
