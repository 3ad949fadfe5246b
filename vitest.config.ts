import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === 'runtimes' ? 'test/runtimes/*.test.ts' : 'test/**/*.test.ts'],
    exclude: mode === 'runtimes' ? [] : ['test/runtimes/**'],
    // Many tests start a compiler or npm. No test measures time.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    // Node loads the build itself, as it does for users.
    server: { deps: { external: [/\/dist\//] } },
  },
}));
