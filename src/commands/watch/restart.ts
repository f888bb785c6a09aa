// Node never unloads a module, so a config that has changed is run in a new process.
import { fork } from 'node:child_process';
import { EXIT } from '../terminal.js';

const RESTARTED = 'GENEVER_RESTARTED';
const WANTS_RESTART = 75;

/** As it was before a config could change it. */
const env = { ...process.env };

export const isRestarted: boolean = RESTARTED in env && !!process.send;
Reflect.deleteProperty(process.env, RESTARTED);
if (isRestarted) {
  process.on('disconnect', () => process.kill(process.pid, 'SIGTERM'));
  process.channel?.unref();
}

/** Runs this command again. The first process stays as the parent of each later one. */
export async function restart(): Promise<number> {
  if (isRestarted) process.exit(WANTS_RESTART);
  const [, script = '', ...args] = process.argv;
  for (;;) {
    const child = fork(script, args, { env: { ...env, [RESTARTED]: '1' } });
    const code = await new Promise<number | null>((done) => child.on('exit', done));
    if (code !== WANTS_RESTART) return code ?? EXIT.failed;
  }
}
