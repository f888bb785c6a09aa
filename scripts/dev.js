// Generates after each edit of the schema, and restarts the example after each change to its code.
import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';

// A second signal makes tsx kill the service outright. So the children are kept from the
// terminal's signals, and get one from here.
const options = { detached: process.platform !== 'win32', stdio: ['ignore', 'inherit', 'inherit'] };
const tsx = createRequire(import.meta.url).resolve('tsx/cli');
const children = [
  ['dist/cjs/cli.js', '--watch'],
  [tsx, 'watch', '--clear-screen=false', 'src/example/main.ts'],
].map((args) => spawn(process.execPath, args, options));

function stop() {
  for (const child of children) if (!child.killed) child.kill();
}

for (const child of children) child.on('exit', stop);
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
