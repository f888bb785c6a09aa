// Reads the arguments of `genever`, and says what is wrong with them.
import { parseArgs } from 'node:util';
import type { Step } from '../analysis/migration/migrate-output.js';
import { messageOf } from '../diagnostics/report.js';
import { didYouMean } from '../diagnostics/suggest.js';

const OPTIONS = {
  config: { type: 'string', short: 'c' },
  watch: { type: 'boolean', short: 'w' },
  check: { type: 'boolean' },
  format: { type: 'string' },
  project: { type: 'string' },
  baseline: { type: 'string' },
  server: { type: 'string' },
  add: { type: 'boolean' },
  to: { type: 'string' },
  'dry-run': { type: 'boolean' },
  'allow-dirty': { type: 'boolean' },
  stdio: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

const COMMANDS = new Map([
  [undefined, { flags: ['config', 'watch', 'check'], operands: 0 }],
  ['audit', { flags: ['config', 'project', 'format', 'baseline', 'server'], operands: 0 }],
  ['migrate', { flags: ['config', 'project', 'to', 'dry-run', 'allow-dirty'], operands: 0 }],
  ['scaffold', { flags: ['config', 'project', 'add'], operands: 1 }],
  ['lsp', { flags: ['config', 'project', 'stdio'], operands: 0 }],
  ['init', { flags: [], operands: 0 }],
  ['export', { flags: ['config', 'format'], operands: 1 }],
]);

type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

export interface Invocation {
  /** Undefined for generating, which has no name. */
  readonly command: string | undefined;
  readonly operand: string | undefined;
  readonly flags: Flags;
  /** The value of `--to`. */
  readonly goal: Step;
}

export interface Misuse {
  readonly problem: string;
  readonly hint?: string | undefined;
}

export function readCommandLine(): Invocation | Misuse | 'help' | 'version' {
  let parsed;
  try {
    parsed = parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return explainParseError(messageOf(error));
  }
  const { values: flags, positionals } = parsed;
  if (flags.help) return 'help';
  if (flags.version) return 'version';

  const [command, ...operands] = positionals;
  const misuse = checkShape(command, operands, flags) ?? checkValues(command, operands, flags);
  if (misuse) return misuse;
  const { to: goal = 'strict' } = flags;
  if (goal !== 'loose' && goal !== 'required' && goal !== 'strict')
    return { problem: '--to takes loose, required or strict.' };
  return { command, operand: operands[0], flags, goal };
}

function explainParseError(message: string): Misuse {
  const unknown = /^Unknown option '(.+?)'/.exec(message)?.[1];
  if (!unknown) return { problem: message };
  const flags = Object.keys(OPTIONS).map((name) => `--${name}`);
  return { problem: `${unknown} is not an option.`, hint: didYouMean(unknown, flags)?.advice };
}

/** Checks that the command exists, and takes these flags and this many operands. */
function checkShape(
  command: string | undefined,
  operands: readonly string[],
  flags: Flags,
): Misuse | undefined {
  const takes = COMMANDS.get(command);
  if (!takes) return explainUnknownCommand(command ?? '');
  const stray = Object.keys(flags).find((flag) => !takes.flags.includes(flag));
  if (stray) return { problem: `--${stray} does not go with ${command ?? 'generating'}.` };
  if (operands.length > takes.operands)
    return { problem: `"${operands.at(-1)}" is one word too many.` };
  if (flags.watch && flags.check) return { problem: '--watch and --check do not go together.' };
  return undefined;
}

function explainUnknownCommand(word: string): Misuse {
  const problem = `"${word}" is not a command.`;
  if (Object.hasOwn(OPTIONS, word)) return { problem, hint: `Did you mean "--${word}"?` };
  const commands = [...COMMANDS.keys()].flatMap((name) => name ?? []);
  return { problem, hint: didYouMean(word, commands)?.advice };
}

function checkValues(
  command: string | undefined,
  operands: readonly string[],
  flags: Flags,
): Misuse | undefined {
  const plainFormat = command === 'audit' ? 'text' : 'sdl';
  const { project, baseline, server, format = plainFormat } = flags;
  if (format !== plainFormat && format !== 'json')
    return { problem: `--format takes ${plainFormat} or json.` };
  if (project === '' || baseline === '' || server === '')
    return { problem: '--project, --baseline and --server each take a path.' };
  if (command === 'scaffold' && !operands[0])
    return {
      problem: 'scaffold needs a folder to write to.',
      hint: 'Try genever scaffold src/resolvers.',
    };
  if (command === 'lsp' && !flags.stdio)
    return { problem: 'lsp needs --stdio.', hint: 'An editor starts it.' };
  return undefined;
}
