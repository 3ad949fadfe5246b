// The quick read: a whole plan, written out as one generated function. It handles only good data. At the
// first problem it returns `undefined`, and the selector starts again with a full read, which explains the
// problem. Each `write…` function adds lines of code, and gives the name of the variable that holds their
// result. `writeField`, `writeFields` and `writeItems` mirror `readField`, `readFields` and `readItems` in
// select/read.ts.
import { abandonIfThenable, mistakeOfGuard, type Validator } from '../check/check.js';
import { generate, literalOf, plainTestSource, stepSource } from '../codegen/generate.js';
import type { Keys, Plan } from '../select/plan.js';
import { checkSource } from './check-source.js';
import { fullReads, keepNote, type Notes } from './notes.js';

/**
 * The most entries in `code.lines`. Past this the function is too large for the engine to optimise, and may
 * not fit on the stack.
 */
const MAX_STATEMENTS = 4000;

/** Gives the result, or `undefined` if the data may have a problem. It adds to `notes`. */
type QuickReader = (data: unknown, notes: Notes) => unknown;

interface Code {
  lines: string[];
  /**
   * Checks, fallbacks and symbols, by the names that the code uses for them. They are passed in, never
   * written out.
   */
  constants: Record<string, unknown>;
  /** How many names have been given out. */
  names: number;
  /** For each open block, a map from an expression to the variable that already holds its value. */
  shared: Map<string, string>[];
}

const nullishTestSource = (value: string): string =>
  `(${value} === undefined || ${value} === null)`;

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

/**
 * Writes an expression only if no variable in scope holds it yet. So `db.host` and `db.port` read `db` once.
 */
function once(code: Code, expression: string, write: () => string): string {
  const name = code.shared.find((done) => done.has(expression))?.get(expression) ?? write();
  code.shared[code.shared.length - 1]?.set(expression, name);
  return name;
}

function writeStep(code: Code, value: string, key: PropertyKey): string {
  const literal = literalOf(key);
  if (!literal) {
    return variable(
      code,
      `${nullishTestSource(value)} ? undefined : step(${value}, ${constant(code, key)})`,
    );
  }
  return once(code, `${value}[${literal}]`, () => {
    // `??=` runs the test once for each object, however many of its keys are read. The test runs after the
    // first property read, because the engine then knows the object's shape and can often leave the test out.
    const test = plainTestSource(value, key);
    const cachedTest = `${once(code, test, () => variable(code))} ??= ${test}`;
    const found = variable(code);
    code.lines.push(
      `if (!${nullishTestSource(value)}) { ${stepSource(found, value, literal, cachedTest)} }`,
    );
    return found;
  });
}

function writeCheck(code: Code, validator: Validator, value: string): string {
  const output = variable(code, value);
  const source = checkSource(validator, output, (object) => constant(code, object));
  code.lines.push(`if (!${nullishTestSource(output)}) { ${source} turn++; }`);
  return output;
}

/** The result is the first value that is present after its check. It is nullish if every path misses. */
function writePaths(code: Code, { paths, validator }: Plan, from: string): string {
  const writePath = (keys: Keys): string => {
    const value = keys.reduce((outer: string, key) => writeStep(code, outer, key), from);
    return validator ? writeCheck(code, validator, value) : value;
  };
  const [first = [], ...others] = paths;
  if (others.length === 0) return writePath(first);
  const found = variable(code, writePath(first));
  for (const keys of others) {
    block(code, `if ${nullishTestSource(found)}`, () =>
      code.lines.push(`${found} = ${writePath(keys)};`),
    );
  }
  return found;
}

function writeFields(code: Code, plans: readonly Plan[], from: string): string {
  code.lines.push(
    `if (typeof ${from} !== "object" && typeof ${from} !== "function" && ${from} !== undefined) return;`,
  );
  const properties = plans.map((plan) => {
    // In an object literal, `__proto__: x` sets the prototype. Only a computed key makes it a property.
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

function writeField(code: Code, plan: Plan, from: string): string {
  const found = writePaths(code, plan, from);
  const writeContent = (): string => {
    if (plan.fields) return writeFields(code, plan.fields, found);
    return plan.each ? writeItems(code, plan.each, found) : found;
  };
  if (!plan.hasFallback) {
    if (!plan.fields) code.lines.push(`if ${nullishTestSource(found)} return;`);
    return writeContent();
  }
  const result = variable(code);
  const fallback = constant(code, plan.fallback);
  const fresh = plan.copy ? `${constant(code, plan.copy)}(${fallback})` : fallback;
  code.lines.push(`if ${nullishTestSource(found)} { ${result} = ${fresh}; hasFallenBack = true; }`);
  block(code, 'else', () => code.lines.push(`${result} = ${writeContent()};`));
  return result;
}

/**
 * Gives `undefined` if no code can be generated. For speed, the code calls `refusalOfPromise` only if a field
 * took its fallback. On a promise, every field that reads a key misses, and a miss without a fallback ends the
 * quick read anyway. A field with the empty path does not miss. But one such field is enough to make
 * `refusalOfPromise` accept the promise, so the full read would accept it too.
 */
export function generateFields(
  root: Plan,
  refusalOfPromise: (data: unknown) => unknown,
): QuickReader | undefined {
  const code: Code = { lines: [], constants: {}, names: 0, shared: [new Map()] };
  const result = writeField(code, root, 'data');
  if (code.lines.length > MAX_STATEMENTS) return undefined;
  // `turn` counts the checks that have run, and `seen` is the last known count of full reads. See notes.ts.
  const source = `return (data, notes) => {
    let answer, seen = fullReads.count, turn = 0, hasFallenBack = false;
    ${code.lines.join('\n')}
    return hasFallenBack && refusalOfPromise(data) ? undefined : ${result};
  };`;
  const helpers = { abandonIfThenable, mistakeOfGuard, refusalOfPromise, fullReads, keepNote };
  return generate<QuickReader>(source, { ...helpers, ...code.constants });
}
