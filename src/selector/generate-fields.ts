// A plan as one generated function. It serves good data only: at the first problem it gives `undefined`,
// and the reader of `select` starts over and explains. It follows select/read.ts, function by function.
import { abandonIfThenable, mistakeOfGuard, type Validator } from '../check/check.js';
import {
  generate,
  isPlainSource,
  literalOf,
  type Reader,
  stepSource,
} from '../codegen/generate.js';
import type { Keys, Plan } from '../select/plan.js';

/** Past this the function is too large for the engine to optimise, and may not fit on the stack. */
const MAX_STATEMENTS = 4000;

/** For a check that is itself a selector, its reader of good data. */
export type QuickReaderOf = (validator: Validator) => Reader | undefined;

interface Code {
  lines: string[];
  /** Checks, fallbacks and symbols. The code names them, and holds none of their text. */
  constants: Record<string, unknown>;
  names: number;
  /** For each open block, the variables that hold work already done, by that work. */
  shared: Map<string, string>[];
  quickReaderOf: QuickReaderOf;
}

const isNullish = (value: string): string => `(${value} === undefined || ${value} === null)`;

function constant(code: Code, value: unknown): string {
  const name = `c${code.names++}`;
  code.constants[name] = value;
  return name;
}

function variable(code: Code, initial = 'undefined'): string {
  const name = `v${code.names++}`;
  code.lines.push(`let ${name} = ${initial};`);
  return name;
}

function block(code: Code, head: string, writeBody: () => void): void {
  code.lines.push(`${head} {`);
  code.shared.push(new Map());
  writeBody();
  code.shared.pop();
  code.lines.push('}');
}

function once(code: Code, work: string, write: () => string): string {
  const name = code.shared.find((done) => done.has(work))?.get(work) ?? write();
  code.shared[code.shared.length - 1]?.set(work, name);
  return name;
}

function writeStep(code: Code, value: string, key: PropertyKey): string {
  const literal = literalOf(key);
  if (!literal) {
    return variable(
      code,
      `${isNullish(value)} ? undefined : step(${value}, ${constant(code, key)})`,
    );
  }
  return once(code, `${value}[${literal}]`, () => {
    // Asked once for each value, and after a read, from which the engine may know the answer.
    const test = isPlainSource(value, key);
    const isPlain = `${once(code, test, () => variable(code))} ??= ${test}`;
    const found = variable(code);
    code.lines.push(`if (!${isNullish(value)}) { ${stepSource(found, value, literal, isPlain)} }`);
    return found;
  });
}

/** Gives the variable with the check's output. */
function writeCheck(code: Code, validator: Validator, value: string): string {
  const output = variable(code, value);
  const inner = code.quickReaderOf(validator);
  const check = constant(code, inner ?? validator);
  let test: string;
  if (inner) {
    test = `${output} = ${check}(${value});
      if (${output} === undefined) return;`;
  } else if (typeof validator === 'function') {
    test = `const answer = ${check}(${value});
      if (answer !== true && (!answer || mistakeOfGuard(answer, ${value}))) return;`;
  } else {
    test = `const outcome = ${check}.validate(${value});
      if ((outcome.then !== undefined && abandonIfThenable(outcome)) || outcome.issues) return;
      ${output} = outcome.value;`;
  }
  code.lines.push(`if (!${isNullish(value)}) { ${test} }`);
  return output;
}

/** Gives the variable with the first value that is present after its check, or else a nullish one. */
function writePaths(code: Code, { paths, validator }: Plan, from: string): string {
  const writePath = (keys: Keys): string => {
    const value = keys.reduce((outer: string, key) => writeStep(code, outer, key), from);
    return validator ? writeCheck(code, validator, value) : value;
  };
  const [first = [], ...others] = paths;
  if (others.length === 0) return writePath(first);
  const found = variable(code, writePath(first));
  for (const keys of others) {
    block(code, `if ${isNullish(found)}`, () => code.lines.push(`${found} = ${writePath(keys)};`));
  }
  return found;
}

function writeFields(code: Code, plans: readonly Plan[], from: string): string {
  code.lines.push(
    `if (typeof ${from} !== "object" && typeof ${from} !== "function" && ${from} !== undefined) return;`,
  );
  const properties = plans.map((plan) => {
    // Unless it is computed, `__proto__` would set the prototype.
    const literal = plan.name === '__proto__' ? undefined : literalOf(plan.name);
    return `${literal ?? `[${constant(code, plan.name)}]`}: ${writeField(code, plan, from)}`;
  });
  return variable(code, `{ ${properties.join(', ')} }`);
}

function writeItems(code: Code, plan: Plan, list: string): string {
  code.lines.push(`if (!Array.isArray(${list})) return;`);
  const [items, length] = [variable(code, '[]'), variable(code, `${list}.length`)];
  const index = variable(code, '0');
  block(code, `for (; ${index} < ${length}; ${index}++)`, () => {
    const item = variable(code);
    code.lines.push(stepSource(item, list, index, 'true'));
    code.lines.push(`${items}.push(${writeField(code, plan, item)});`);
  });
  return items;
}

/** Gives the variable with the field's value. */
function writeField(code: Code, plan: Plan, from: string): string {
  const found = writePaths(code, plan, from);
  const writeContent = (): string => {
    if (plan.fields) return writeFields(code, plan.fields, found);
    return plan.each ? writeItems(code, plan.each, found) : found;
  };
  if (!plan.hasFallback) {
    if (!plan.fields) code.lines.push(`if ${isNullish(found)} return;`);
    return writeContent();
  }
  const result = variable(code);
  const fallback = constant(code, plan.fallback);
  const fresh = plan.copy ? `${constant(code, plan.copy)}(${fallback})` : fallback;
  code.lines.push(`if ${isNullish(found)} ${result} = ${fresh};`);
  block(code, 'else', () => code.lines.push(`${result} = ${writeContent()};`));
  return result;
}

/** A function that gives the result of `root`, or `undefined` for data with a problem. */
export function generateFields(root: Plan, quickReaderOf: QuickReaderOf): Reader | undefined {
  const code: Code = { lines: [], constants: {}, names: 0, shared: [new Map()], quickReaderOf };
  const result = writeField(code, root, 'data');
  if (code.lines.length > MAX_STATEMENTS) return undefined;
  // Whether a promise is meant is left to the full reader.
  const source = `return (data) => {
    if (data instanceof Promise) return;
    ${code.lines.join('\n')}
    return ${result};
  };`;
  return generate(source, { abandonIfThenable, mistakeOfGuard, ...code.constants });
}
