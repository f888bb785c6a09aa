// Runs the project's own compiler, in a process of its own.
import { execFile } from 'node:child_process';
import { totalmem } from 'node:os';
import { join } from 'node:path';
import type { Compiler } from '../typescript/compilers.js';

export interface CheckOptions {
  /** The files whose errors matter. A compiler that has no API checks the others too. */
  readonly only?: readonly string[] | undefined;
  /** Whether to print as `--pretty` does, which adds the related places of each error. */
  readonly isPretty?: boolean;
  /** Whether to report what would keep declarations from being emitted. */
  readonly emits?: boolean;
}

/** What the process of `commands/compiler-process.ts` reads from its standard input. */
export interface CheckRequest extends CheckOptions {
  readonly library: string;
  readonly tsconfig: string;
}

/** Gives what the compiler printed. */
export function checkProject(
  { library, script }: Compiler,
  tsconfig: string,
  options: CheckOptions,
  stop: AbortSignal,
): Promise<string> {
  if (!library)
    return runScript([script, '--project', tsconfig, '--pretty', `${!!options.isPretty}`], stop);
  const request: CheckRequest = { library, tsconfig, ...options };
  return runScript([join(__dirname, 'compiler-process.js')], stop, JSON.stringify(request));
}

export function runScript(args: readonly string[], stop: AbortSignal, input = ''): Promise<string> {
  return new Promise((done) => {
    const env = { ...collectorSettings(), ...process.env };
    const options = { maxBuffer: Infinity, signal: stop, env };
    const child = execFile(process.execPath, args, options, (_, out, error) => done(out + error));
    // A process that has ended already says why in what it printed.
    child.stdin?.on('error', () => undefined).end(input);
  });
}

/** TypeScript 7 is a Go program. It is a quarter quicker if it collects less often while memory is plentiful. */
function collectorSettings(): NodeJS.ProcessEnv {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return { GOGC: '400', GOMEMLIMIT: String(Math.floor(memory / 2)) };
}
