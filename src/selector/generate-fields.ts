// A plan as one generated function. It serves good data only: at the first problem it gives `undefined`,
// and the reader of `select` starts over and explains. It follows select/read.ts, function by function.
import { abandonIfThenable, mistakeOfGuard, type Validator } from '../check/check.js';
import { ZodValidator, zodSource } from '../check/zod.js';
import { generate, isPlainSource, literalOf, stepSource } from '../codegen/generate.js';
import type { Keys, Plan } from '../select/plan.js';
import { fullReads, keepNote, type Notes } from './notes.js';

/** Past this the function is too large for the engine to optimise, and may not fit on the stack. */
const MAX_STATEMENTS = 4000;

/** Gives the result, or `undefined` if the data may have a problem. It adds to `notes`. */
type QuickReader = (data: unknown, notes: Notes) => unknown;

interface Code {
  lines: string[];
  /** Checks, fallbacks and symbols. The code names them, and holds none of their text. */
  constants: Record<string, unknown>;
  names: number;
  /** For each open block, the variables that hold work already done, by that work. */
  shared: Map<string, string>[];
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

/** Asks a check of `value`, and puts its output there. Each line counts, since a long function is not optimised. */
function checkSource(code: Code, validator: Validator, value: string): string {
  const check = constant(code, validator);
  const note = (answer: string): string => `seen = keepNote(notes, turn, ${check}, ${answer});`;
  const noteIfNested = (answer: string): string => `if (fullReads.count !== seen) ${note(answer)}`;
  if (typeof validator === 'function') {
    return `answer = ${check}(${value});
      ${noteIfNested('answer')}
      if (answer !== true && (!answer || mistakeOfGuard(answer, ${value}))) return;`;
  }
  if (validator instanceof ZodValidator) {
    return zodSource(
      { check, schema: constant(code, validator.schema), value },
      note,
      noteIfNested,
    );
  }
  return `answer = ${check}.validate(${value});
    ${noteIfNested('answer')}
    if ((answer.then !== undefined && abandonIfThenable(answer)) || answer.issues) return;
    ${value} = answer.value;`;
}

/** Gives the variable with the check's output. */
function writeCheck(code: Code, validator: Validator, value: string): string {
  const output = variable(code, value);
  code.lines.push(`if (!${isNullish(output)}) { ${checkSource(code, validator, output)} turn++; }`);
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
  code.lines.push(`if ${isNullish(found)} { ${result} = ${fresh}; hasFallenBack = true; }`);
  block(code, 'else', () => code.lines.push(`${result} = ${writeContent()};`));
  return result;
}

/** A forgotten `await` gives only fallbacks, so `isUnawaited` is asked only after one. */
export function generateFields(
  root: Plan,
  isUnawaited: (data: unknown) => unknown,
): QuickReader | undefined {
  const code: Code = { lines: [], constants: {}, names: 0, shared: [new Map()] };
  const result = writeField(code, root, 'data');
  if (code.lines.length > MAX_STATEMENTS) return undefined;
  const source = `return (data, notes) => {
    let answer, seen = fullReads.count, turn = 0, hasFallenBack = false;
    ${code.lines.join('\n')}
    return hasFallenBack && isUnawaited(data) ? undefined : ${result};
  };`;
  const helpers = { abandonIfThenable, mistakeOfGuard, isUnawaited, fullReads, keepNote };
  return generate<QuickReader>(source, { ...helpers, ...code.constants });
}
