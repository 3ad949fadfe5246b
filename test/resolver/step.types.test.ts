import { formatPath } from 'surepath';
import { describe, expect, test } from 'vitest';
import { COMPILERS, FLAG_SETS, typeErrors } from '../support/tsc.js';
import { DECLARATIONS, REFUSED, ROWS } from '../support/type-rows.js';

const RESERVED = ['$or', 'then'];

/** With the flag on, only `$at` gets through an index signature, so properties are tried without it. */
function reads(keys, needsAt) {
  const literals = keys.map((key) => JSON.stringify(key));
  const forms = [
    `get(data, [${literals}])`,
    `get(data, ${JSON.stringify(formatPath(keys))})`,
    `safe(data)${literals.map((key) => `.$at(${key})`).join('')}.$get()`,
  ];
  if (needsAt || keys.some((key) => RESERVED.includes(key))) return forms;
  return [...forms, `safe(data)${literals.map((key) => `[${key}]`).join('')}.$get()`];
}

function rowsSource(checksIndexes) {
  const lines = ROWS.flatMap(([type, keys, result, needsAt]) =>
    reads(keys, checksIndexes || needsAt).map((read) =>
      result === REFUSED
        ? `// @ts-expect-error ${type}: ${read}\n(data: ${type}) => ${read};`
        : `(data: ${type}) => { const got = ${read}; expectTypeOf<typeof got>().toEqualTypeOf<${result}>() };`,
    ),
  );
  return `import { expectTypeOf } from 'expect-type';
    import { get, safe } from 'surepath';
    ${DECLARATIONS}
    ${lines.join('\n')}`;
}

describe.each(COMPILERS)('%s', (compiler) => {
  test.each(FLAG_SETS)('the rows hold under %j', (flags) => {
    const files = { 'rows.ts': rowsSource(flags.noUncheckedIndexedAccess) };
    expect(typeErrors(files, compiler, { ...flags, skipLibCheck: true })).toEqual([]);
  });

  test('without strictNullChecks, and without the library dom.iterable', () => {
    const source = `import { expectTypeOf } from 'expect-type';
      import { get, getAll, lookup, type Paths } from 'surepath';
      const result = lookup({ port: 80 }, 'port');
      export const either: string | number = !result.ok ? result.message + result.at.length : result.value;
      declare const url: URL;
      expectTypeOf(get(url, 'searchParams.size')).toEqualTypeOf<string | undefined>();
      expectTypeOf(getAll(url, 'searchParams.*')).toEqualTypeOf<string[]>();
      'searchParams.page' satisfies Paths<URL>;`;
    for (const strict of [false, true]) {
      const options = { strict, lib: ['es2022', 'dom'], skipLibCheck: true };
      expect(typeErrors({ 'loose.ts': source }, compiler, options)).toEqual([]);
    }
  });
});
