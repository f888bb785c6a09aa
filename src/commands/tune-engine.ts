import { setFlagsFromString } from 'node:v8';

/**
 * Suits V8 to a short run that builds large trees. Call it once the config is loaded: Node compiles
 * its own modules without their code cache after any flag has changed.
 */
export function tuneEngine(): void {
  // Other runtimes imitate Node, and lack these flags.
  if ('bun' in process.versions || 'deno' in process.versions) return;
  // Inlining makes the optimizer take a third of the run's CPU time, for code that is soon done.
  setFlagsFromString('--no-turbo-inlining');
  // Most objects live to the end, so small steps of growth only copy them more often.
  setFlagsFromString('--semi-space-growth-factor=16');
}
