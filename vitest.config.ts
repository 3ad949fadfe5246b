import { defineConfig } from 'vitest/config';
import { compilerPath } from './test/shared/scratch.js';

const OTHER_COMPILERS = 'typescript-5.4 typescript-5.9 typescript-6';

/** In KB. With this stack, Node on x64 reads a few levels fewer of a tree than Node on ARM64 does. */
const ARM64_STACK_SIZE = '780';

/** Tests read these files through the build or the compiler, so watch mode cannot see who needs them. */
const NOT_IMPORTED = ['src/**', 'test/**/*.test-d.ts', 'README.md', 'docs/*'];

export default defineConfig(({ mode }) => ({
  // Each run writes these folders, which must not start another run of watch mode.
  server: { watch: { ignored: ['dist/**', '.scratch/**'].map(compilerPath) } },
  test: {
    // The matrix has tests of its own. It also repeats the type tests on the other compilers, and the tests of
    // depth on a smaller stack.
    ...(mode === 'matrix'
      ? {
          include: ['test/matrix/*.test.ts', 'test/**/*.{types,depth}.test.ts'],
          env: { COMPILERS: OTHER_COMPILERS, STACK_SIZE: ARM64_STACK_SIZE },
        }
      : {
          include: ['test/**/*.test.ts'],
          exclude: ['test/matrix'],
          // TypeScript 7 is written in Go, and its short runs are faster if it collects garbage less often.
          env: { COMPILERS: 'typescript', GOGC: '400' },
        }),
    globalSetup: 'test/support/set-up.ts',
    // This replaces the default, which would react to each `package.json` that the build writes.
    forceRerunTriggers: NOT_IMPORTED.map(compilerPath),
    tags: [{ name: 'bulk', description: 'Slow, and so left out of npm run test:quick' }],
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
    // Files share their workers, and so load each large package once.
    isolate: false,
    // Many tests start a compiler or npm. No test measures time.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    // Node loads the build itself, as it does for users.
    server: { deps: { external: [/\/dist\//] } },
  },
}));
