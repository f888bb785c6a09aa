import { createRequire } from 'node:module';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Vite would pick graphql 16's ESM build and Node its CommonJS one, and the two do not mix.
  resolve: {
    alias: [{ find: /^graphql$/, replacement: createRequire(import.meta.url).resolve('graphql') }],
  },
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: ['test/support/link-compiler.ts'],
    setupFiles: ['test/support/setup.ts'],
    isolate: false,
    server: { deps: { external: [/\/\.scratch\//, /\/dist\//] } },
    // Workers mostly wait for tsc and other processes, so no core is held back.
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 180_000,
  },
});
