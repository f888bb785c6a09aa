// The process that runs a server's module for `--server`. It answers once, and is then ended.
import { createRequire } from 'node:module';
import { Socket } from 'node:net';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { inspect } from 'node:util';
import { createJiti } from 'jiti';
import { ANSWER_FD, type LoadAnswer, type LoadRequest } from './messages.js';
import { readExport } from './read-export.js';

/** Compiling a big server is slow, so only the time that is spent waiting counts. */
const IDLE_SECONDS = 20;

const channel = new Socket({ fd: ANSWER_FD }).unref();
// An audit that was killed cannot end this process.
channel.on('close', () => process.kill(process.pid, 'SIGKILL')).resume();

function answer(message: LoadAnswer): void {
  channel.write(`${JSON.stringify(message)}\n`);
}

function fail(error: unknown): void {
  const { message = inspect(error), stack = '' } = error instanceof Error ? error : {};
  const [, frame] = /^\s+(at (?!.*(?:node:|jiti|server-process)).*)/m.exec(stack) ?? [];
  answer({ failure: `threw as it was loaded: ${message.trim()}${frame ? ` (${frame})` : ''}` });
}

async function load(request: LoadRequest): Promise<LoadAnswer> {
  const { file, exportName, tsconfigPath, required, configFolder } = request;
  for (const name of required) createRequire(join(configFolder, 'codegen.js'))(name);
  const jiti = createJiti(file, { tsconfigPaths: tsconfigPath, jsx: true });
  const module = Object(await jiti.import(file)) as Readonly<Record<string, unknown>>;
  // What CommonJS assigns to `module.exports` is its default export.
  const exportOf = (name: string): unknown =>
    name === 'default' ? (module.default ?? module) : module[name];
  const names = exportName === undefined ? ['schema', 'default'] : [exportName];
  for (const name of names) {
    const given = await exportOf(name);
    const server = readExport(
      typeof given === 'function' ? await (given as () => unknown)() : given,
    );
    // A module with no default export stands in for one, though its exports may be no types.
    const isModuleItself =
      name === 'default' &&
      !Object.hasOwn(module, name) &&
      !server?.typeNames.some((key) => /^[A-Z]/.test(key));
    if (server && !isModuleItself) return { server };
  }
  const wanted = names.map((name) => `\`${name}\``).join(' or ');
  const exported = Object.keys(module).join(', ') || 'nothing';
  return {
    failure: `has no export ${wanted} that is a schema, a resolver map or an array of maps. It exports ${exported}.`,
  };
}

process.on('uncaughtException', fail);
process.once('beforeExit', () =>
  answer({ failure: 'waits for a promise that nothing can settle.' }),
);
setInterval(() => {
  if (performance.eventLoopUtilization().idle > IDLE_SECONDS * 1000)
    answer({ failure: `gave no answer: it was still waiting after ${IDLE_SECONDS} seconds.` });
}, 1000).unref();

// The module sees no argument that it might take for its own.
const [request = ''] = process.argv.splice(2);
load(JSON.parse(request) as LoadRequest).then(answer, fail);
