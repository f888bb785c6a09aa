import { delimiter } from 'node:path';
import type { ConfigValue } from '../../core/options/readers.js';
import { messageOf, type ConfigPath } from '../../diagnostics/report.js';
import { absolutePath } from '../../host/disk.js';

const HOOK_NAMES = [
  'afterStart',
  'onWatchTriggered',
  'beforeAllFileWrite',
  'beforeOneFileWrite',
  'afterOneFileWrite',
  'afterAllFileWrite',
  'beforeDone',
  'onError',
] as const;

type Script = string | ((...args: string[]) => unknown);

interface Hook {
  readonly configPath: ConfigPath;
  readonly scripts: readonly Script[];
}

export type Hooks = Readonly<Record<(typeof HOOK_NAMES)[number], Hook>>;

export class HookFailure extends Error {
  readonly configPath: ConfigPath;

  constructor({ configPath }: Hook, cause: unknown) {
    super(`The hook ${configPath.at(-1)} failed: ${messageOf(cause).trim()}`);
    this.configPath = configPath;
  }
}

export function readHooks(hooks: ConfigValue): Hooks {
  if (!hooks.isRecord) hooks.refuse('an object');
  const readScript = (script: ConfigValue): Script | undefined =>
    typeof script.raw === 'string' || typeof script.raw === 'function'
      ? (script.raw as Script)
      : script.refuse('a command or a function');
  const entries = HOOK_NAMES.map((name) => {
    const hook = hooks.at(name);
    const scripts = Array.isArray(hook.raw) ? hook.list(readScript) : [readScript(hook) ?? []];
    return [name, { configPath: hook.path, scripts: scripts.flat() }];
  });
  return Object.fromEntries(entries) as Hooks;
}

/** Whether a hook, such as a formatter, may change an output after it is written. */
export function mayRewrite({ afterOneFileWrite, afterAllFileWrite }: Hooks): boolean {
  return afterOneFileWrite.scripts.length + afterAllFileWrite.scripts.length > 0;
}

/** Runs each script in turn. A function also gets `content`, and may return another. */
export async function runHook<Content extends string | undefined = undefined>(
  hook: Hook,
  args: readonly string[] = [],
  content?: Content,
): Promise<Content> {
  try {
    for (const script of hook.scripts) {
      if (typeof script === 'string') await runInShell([script, ...args.map(quote)].join(' '));
      else if (content === undefined) await script(...args);
      else {
        const result = await script(...args, content);
        if (typeof result === 'string') content = result as Content;
      }
    }
  } catch (error) {
    throw new HookFailure(hook, error);
  }
  return content as Content;
}

function quote(word: string): string {
  if (/^[\w./-]+$/.test(word)) return word;
  return process.platform === 'win32'
    ? `"${word.replaceAll('"', '""')}"`
    : `'${word.replaceAll("'", "'\\''")}'`;
}

/** As under the stock CLI, what a command prints is shown only if it fails. */
async function runInShell(command: string): Promise<void> {
  const { exec } = await import('node:child_process');
  const PATH = [process.env.PATH, absolutePath('node_modules/.bin')].join(delimiter);
  await new Promise<void>((done, fail) => {
    exec(
      command,
      { cwd: absolutePath(), env: { ...process.env, PATH }, maxBuffer: Infinity },
      (error, stdout) => (error ? fail(new Error(`${error.message}${stdout}`)) : done()),
    );
  });
}
