import { defineConfig } from 'vitest/config';

const OTHER_COMPILERS = 'typescript-5.4 typescript-5.9 typescript-6';

export default defineConfig(({ mode }) => ({
  test: {
    // The matrix has tests of its own, and repeats the type tests on the other compilers.
    ...(mode === 'matrix'
      ? {
          include: ['test/matrix/*.test.ts', 'test/**/*.types.test.ts'],
          env: { COMPILERS: OTHER_COMPILERS },
        }
      : {
          include: ['test/**/*.test.ts'],
          exclude: ['test/matrix'],
          env: { COMPILERS: 'typescript' },
        }),
    globalSetup: 'test/support/pack.ts',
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
