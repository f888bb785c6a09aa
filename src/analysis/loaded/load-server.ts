import { spawn, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { withCleanUp } from '../../host/clean-up.js';
import { ANSWER_FD, type LoadAnswer, type LoadRequest } from './messages.js';

/** The process notices by itself that it waits too long. This is for one that is kept busy. */
const LIMIT_MINUTES = 5;

/** Runs the module in a process of its own, which is gone, with all that it started, on return. */
export async function loadServerModule(request: LoadRequest): Promise<LoadAnswer> {
  const hasGroups = process.platform !== 'win32';
  const script = join(__dirname, 'server-process.js');
  const child = spawn(process.execPath, [script, JSON.stringify(request)], {
    stdio: ['ignore', 2, 2, 'pipe'],
    detached: hasGroups,
  });
  const end = (): void => {
    try {
      if (child.pid) process.kill(hasGroups ? -child.pid : child.pid, 'SIGKILL');
    } catch {
      // It has ended already.
    }
  };
  const exited = new Promise((done) => child.once('exit', done).once('error', done));
  // What the module started could hold the pipe open after the process itself has ended.
  child.on('exit', end);
  try {
    return await withCleanUp(end, () => answerOf(child));
  } finally {
    await exited;
  }
}

function answerOf(child: ChildProcess): Promise<LoadAnswer> {
  return new Promise((done) => {
    let text = '';
    (child.stdio[ANSWER_FD] as Readable).setEncoding('utf8').on('data', (part: string) => {
      text += part;
      if (part.includes('\n')) done(JSON.parse(text.slice(0, text.indexOf('\n'))) as LoadAnswer);
    });
    child.on('error', ({ message }) => done({ failure: `could not be run: ${message}` }));
    child.on('close', (code, signal) =>
      done({
        failure: `ended the process (${signal ?? `exit code ${code}`}) before it answered.`,
      }),
    );
    const failure = `gave no answer in ${LIMIT_MINUTES} minutes.`;
    setTimeout(done, LIMIT_MINUTES * 60_000, { failure }).unref();
  });
}
