import { execFile } from 'node:child_process';
import { resolve } from 'node:path';

export const GENEVER = resolve('node_modules/genever/dist/cjs/cli.js');
export const STOCK_CLI = resolve('node_modules/.bin/graphql-codegen');

export function runProgram(program: string, args: string[], cwd: string, extraEnv: object = {}) {
  const env = {
    ...process.env,
    FORCE_COLOR: undefined,
    NO_COLOR: undefined,
    NODE_ENV: undefined,
    ...extraEnv,
  };
  return new Promise<{ stdout: string; stderr: string; code: unknown }>((done) => {
    execFile(program, args, { cwd, env, maxBuffer: 1 << 28 }, (error, stdout, stderr) =>
      done({ stdout, stderr, code: error ? error.code : 0 }),
    );
  });
}

export function runNode(args: string[], cwd: string, env?: object) {
  return runProgram(process.execPath, args, cwd, env);
}

export function genever(cwd: string, ...args: string[]) {
  return runNode([GENEVER, ...args], cwd);
}

export function stockCli(cwd: string, ...args: string[]) {
  return runNode([STOCK_CLI, ...args], cwd);
}
