// Builds dist/, and writes the files that older tools need.
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
for (const project of ['src/tsconfig.json', 'src/tsconfig.cjs.json']) {
  const args = ['node_modules/typescript/bin/tsc', '-p', project];
  execFileSync(process.execPath, args, { stdio: 'inherit' });
}
writeFileSync('dist/cjs/package.json', JSON.stringify({ type: 'commonjs', sideEffects: false }));

const TOO_OLD = 'dist/needs-typescript-5.4-or-later.d.ts';
writeFileSync(
  TOO_OLD,
  `// Older compilers are sent here. They report that this file is not a module, and so show its name,
// in place of the many errors that the real declarations would give them.
`,
);

/** Tools that do not know `exports`, such as webpack 4 and Jest 27, look for a folder of the entry's name. */
function writeStub(entry: string, file: string, more: object = {}): void {
  const stub = { main: `../dist/cjs/${file}.js`, types: `../dist/cjs/${file}.d.ts`, ...more };
  mkdirSync(entry, { recursive: true });
  writeFileSync(`${entry}/package.json`, JSON.stringify(stub));
}

writeStub('compile', 'compile', {
  // The compiler heeds `typesVersions` only if `types` names a place inside the folder.
  types: 'index.d.ts',
  typesVersions: { '<5.4': { '*': [`../${TOO_OLD}`] }, '*': { '*': ['../dist/cjs/compile.d.ts'] } },
});
writeStub('lodash', 'lodash-require');
