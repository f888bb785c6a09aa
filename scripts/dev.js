// Generates after each edit of the schema, and restarts the example after each change to its code.
import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';

const tsx = createRequire(import.meta.url).resolve('tsx/cli');
const children = [
  ['dist/cjs/cli.js', '--watch'],
  [tsx, 'watch', '--clear-screen=false', 'src/example/main.ts'],
].map((args) => spawn(process.execPath, args, { stdio: 'inherit' }));

function stop() {
  for (const child of children) child.kill();
}

for (const child of children) child.on('exit', stop);
process.on('SIGINT', stop).on('SIGTERM', stop);
