import { spawn, spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

export const GENEVER = resolve('dist/cjs/cli.js');
export const STOCK_CLI = resolve('node_modules/.bin/graphql-codegen');
export const TSC = {
  6: resolve('node_modules/typescript/bin/tsc'),
  7: resolve('node_modules/typescript-7/bin/tsc'),
};

const PEAK_MEMORY = resolve('bench/peak-memory.cjs');
// Whoever runs the benchmark may have these set, and they change what graphql and the CLIs do.
export const env = { ...process.env, NODE_ENV: undefined, NODE_OPTIONS: undefined };

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/** One cold process: its wall time in milliseconds, its peak memory in megabytes, and its output. */
export function runNode(args, cwd) {
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ['--require', PEAK_MEMORY, ...args], {
    cwd,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
    maxBuffer: 1 << 28,
  });
  const time = performance.now() - start;
  if (status !== 0)
    throw new Error(
      `${args.join(' ')} failed in ${cwd}:\n${(output[1] + output[2]).slice(0, 2000)}`,
    );
  return { time, memory: Number(output[3]) / 1024, stdout: output[1] };
}

/** Runs the contenders in turn, after one round to warm the disk's cache. Gives samples by name. */
export async function inTurn(rounds, contenders) {
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    // Going first can help or harm, so the order alternates.
    const order = Object.entries(contenders);
    for (const [name, run] of round % 2 ? order.reverse() : order) {
      const sample = await run();
      if (round > 0) samples[name].push(sample);
    }
  }
  return samples;
}

/** Starts a watcher. `save` edits the schema and times how long the new output takes to appear. */
export async function startWatcher(bin, { folder, edit }) {
  const stamp = () => statSync(join(folder, 'generated.ts'), { throwIfNoEntry: false })?.mtimeMs;
  async function save() {
    const before = stamp();
    edit();
    const start = performance.now();
    while (stamp() === before) {
      if (child.exitCode !== null) throw new Error(`The watcher in ${folder} stopped.`);
      await sleep(2);
    }
    const time = performance.now() - start;
    // The watcher must be idle again before the other one is timed.
    await sleep(1000);
    return { time };
  }
  const child = spawn(process.execPath, [bin, '--watch'], { cwd: folder, env, stdio: 'ignore' });
  await save();
  await sleep(2000);
  return { save, stop: () => child.kill() };
}
