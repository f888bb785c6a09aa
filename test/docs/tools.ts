// Runs the tools that a project of the manual needs, as its reader would.
import { mkdirSync, symlinkSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { expect, vi } from 'vitest';
import { run } from '../../src/commands/generate/run.js';
import { writeFiles } from '../support/folders.js';
import { genever, runNode, runProgram, stockCli } from '../support/processes.js';
import type { Command, Project } from './snippets.js';

const PRISMA_HEADER = `
  generator client {
    provider            = "prisma-client"
    output              = "./prisma"
    engineType          = "client"
    moduleFormat        = "esm"
    importFileExtension = "js"
  }
  datasource db {
    provider = "postgresql"
    url      = env("DATABASE_URL")
  }
`;

// Generating needs no native engine, but Prisma downloads each one that it is not given a path to.
const PRISMA_OFFLINE = {
  PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
  PRISMA_QUERY_ENGINE_LIBRARY: process.execPath,
  CHECKPOINT_DISABLE: '1',
};

/** Runs each generator of the project, and gives genever's warnings and errors. */
export async function generateIn(folder: string, files: Project['files']) {
  linkWorkspaces(folder, files);
  if ('schema.prisma' in files) await generatePrismaClient(folder, files['schema.prisma']);
  const hasPreset = files['codegen.ts']?.includes('preset:');
  return hasPreset ? generateWithBothCommands(folder) : generateInProcess(folder);
}

/** Makes the links that `npm install` would. */
function linkWorkspaces(folder: string, files: Project['files']) {
  for (const [path, text] of Object.entries(files)) {
    if (!path.endsWith('/package.json')) continue;
    const link = join(folder, 'node_modules', JSON.parse(text).name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(folder, dirname(path)), link);
  }
}

/** A process for each of the manual's projects would take longer than all the rest. */
async function generateInProcess(folder: string) {
  const start = process.cwd();
  const log = vi.spyOn(console, 'log').mockReturnValue();
  const error = vi.spyOn(console, 'error').mockReturnValue();
  vi.stubEnv('NO_COLOR', '1');
  process.chdir(folder);
  try {
    await run(undefined, false);
    return error.mock.calls.join('\n').trim();
  } finally {
    process.chdir(start);
    vi.unstubAllEnvs();
    log.mockRestore();
    error.mockRestore();
  }
}

async function generateWithBothCommands(folder: string) {
  const { stderr } = await genever(folder);
  const check = await stockCli(folder, '--check');
  expect(check.code, stderr + check.stdout + check.stderr).toBe(0);
  return stderr.replace(/^.* so genever hands it over .*$/m, '').trim();
}

async function generatePrismaClient(folder: string, models: string) {
  writeFiles(folder, { 'schema.prisma': PRISMA_HEADER + models });
  const prisma = resolve('node_modules/prisma/build/index.js');
  const { code, stderr } = await runNode([prisma, 'generate'], folder, PRISMA_OFFLINE);
  expect(code, stderr).toBe(0);
}

export async function runVitest(folder: string) {
  const vitest = resolve('node_modules/vitest/vitest.mjs');
  const { code, stdout, stderr } = await runNode([vitest, 'run', '.test.ts'], folder);
  expect(code, stdout + stderr).toBe(0);
}

export async function runNodeTests(folder: string, sources: string[]) {
  const compiled = sources.map((path) => path.replace(/ts$/, 'js'));
  const { code, stdout, stderr } = await runNode(['--test', ...compiled], folder);
  expect(code, stdout + stderr).toBe(0);
}

/** Runs installed tools without `npx`, which is slow and would download one that is missing. */
export async function runCommands(folder: string, commands: Command[]) {
  const env = { PATH: resolve('node_modules/.bin') + delimiter + process.env.PATH };
  for (const { command, prints } of commands) {
    const line = command.replace(/^npx /, '');
    const { code, stdout, stderr } = await runProgram('sh', ['-c', line], folder, env);
    expect(code, stdout + stderr).toBe(0);
    // A page leaves out a bundler's report, whose sizes and times vary.
    if (prints) expect(stdout.trim()).toBe(prints);
  }
}
