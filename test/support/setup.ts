// A worker runs many test files, so that it loads graphql and the stock CLI only once.
// A file must therefore leave the process as it found it.
import { afterAll, expect, vi } from 'vitest';

// The tests' own modules hold state and register hooks, so each file gets them anew.
vi.resetModules();

afterAll(async () => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  // An open subscription would change what the loaders of later files keep.
  await vi.waitFor(() => {
    expect(globalThis[Symbol.for('genever.freshness')]?.subscriptions ?? 0).toBe(0);
  });
});
