import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['editors/test/*.test.ts'],
    // Each test of an editor goes on from the state that the one before it left.
    bail: 1,
    // Nothing waits for a fixed time, so these only bound a failure.
    testTimeout: 150_000,
    hookTimeout: 150_000,
    expect: { poll: { timeout: 60_000, interval: 200 } },
  },
});
