#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { messageOf } from '../diagnostics/report.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { loadGraphQL } from './load-graphql.js';
import { EXIT } from './terminal.js';

/** Set by the build. */
declare const VERSION: string;

const HELP = `Generates typed resolver signatures from GraphQL SDL.

Usage
  genever [--config FILE] [--watch | --check]
  genever audit [--config FILE] [--project FILE] [--format text|json] [--baseline FILE]
                [--server FILE[#EXPORT]]
  genever migrate [--to loose|required|strict] [--dry-run] [--allow-dirty]
                  [--config FILE] [--project FILE]
  genever scaffold DIR [--add] [--config FILE] [--project FILE]
  genever lsp --stdio [--config FILE] [--project FILE]
  genever init
  genever export [OUTPUT] [--config FILE] [--format sdl|json] > FILE

Commands
  audit                List the fields that nothing supplies. It also works on a
                       server that is on typescript-resolvers or its server preset.
  migrate              Move a server from typescript-resolvers to genever, as far as
                       mechanical edits go, and list what is left for you.
  scaffold             Write a module into DIR for each SDL file that has none there,
                       with a stub for each resolver that is owed.
  lsp                  Serve an editor, by the Language Server Protocol.
  init                 Set up this folder. No file is overwritten.
  export               Print the public schema. OUTPUT picks one key of "generates".

Options
  -c, --config FILE    The config. Default: the one that graphql-codegen finds.
  -w, --watch          Generate again after each change.
      --check          Write nothing, and fail if an output is stale.
      --format FORMAT  For export: sdl (the default), or json for an introspection result.
                       For audit: text (the default), or json.
      --project FILE   For audit, migrate, scaffold and lsp: the tsconfig. Default:
                       the nearest one above the output.
      --baseline FILE  For audit: fail only for findings that FILE lacks. A first run writes it.
      --server FILE    For audit: run FILE, and take the resolvers from the schema or the
                       maps that it exports. FILE#EXPORT names the export.
      --add            For scaffold: also insert stubs into the modules that exist.
      --to STEP        For migrate: stop at loose or required. Default: strict.
      --dry-run        For migrate: print the edits as a diff, and make none.
      --allow-dirty    For migrate: go on although git has uncommitted changes.
      --stdio          For lsp: talk over standard input and output.
  -h, --help           Print this text.
  -v, --version        Print the version.

Exit codes
  0  Done, perhaps with warnings.
  1  The schema or the config has errors, a hook failed, --check found a stale output,
     audit has a finding, or migrate could not start or would add an error.
  2  The command line is wrong.`;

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

async function main(): Promise<number> {
  let parsed;
  try {
    parsed = parseArgs({ options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const unknown = /^Unknown option '(.+?)'/.exec(messageOf(error))?.[1];
    if (!unknown) return misuse(messageOf(error));
    const flags = Object.keys(OPTIONS).map((name) => `--${name}`);
    return misuse(`${unknown} is not an option.`, didYouMean(unknown, flags)?.advice);
  }
  const { values: flags, positionals } = parsed;
  if (flags.help ?? flags.version) {
    console.log(flags.help ? HELP : VERSION);
    return EXIT.done;
  }

  const [name, ...operands] = positionals;
  const command = COMMANDS.get(name);
  if (!command) {
    const hint = didYouMean(
      name ?? '',
      [...COMMANDS.keys()].flatMap((one) => one ?? []),
    )?.advice;
    const isFlag = Object.hasOwn(OPTIONS, name ?? '');
    return misuse(`"${name}" is not a command.`, isFlag ? `Did you mean "--${name}"?` : hint);
  }
  const stray = Object.keys(flags).find((flag) => !command.flags.includes(flag));
  if (stray) return misuse(`--${stray} does not go with ${name ?? 'generating'}.`);
  if (operands.length > command.operands)
    return misuse(`"${operands.at(-1)}" is one word too many.`);
  if (flags.watch && flags.check) return misuse('--watch and --check do not go together.');
  const plainFormat = name === 'audit' ? 'text' : 'sdl';
  const { config, project, baseline, server, format = plainFormat, check = false } = flags;
  const isJson = format === 'json';
  if (format !== plainFormat && !isJson) return misuse(`--format takes ${plainFormat} or json.`);
  if (project === '' || baseline === '' || server === '')
    return misuse('--project, --baseline and --server each take a path.');
  const {
    to: goal = 'strict',
    'dry-run': isDryRun = false,
    'allow-dirty': allowsDirty = false,
  } = flags;
  if (goal !== 'loose' && goal !== 'required' && goal !== 'strict')
    return misuse('--to takes loose, required or strict.');
  const [operand = ''] = operands;
  if (name === 'scaffold' && operand === '')
    return misuse('scaffold needs a folder to write to.', 'Try genever scaffold src/resolvers.');

  if (name === 'lsp' && !flags.stdio) return misuse('lsp needs --stdio.', 'An editor starts it.');

  await loadGraphQL();
  // Each command is loaded on demand: start-up is most of a small run.
  if (name === 'audit')
    return (await import('./analysing.js')).runAudit({ config, project, baseline, server, isJson });
  if (name === 'migrate')
    return (await import('./analysing.js')).runMigrate({
      config,
      project,
      goal,
      isDryRun,
      allowsDirty,
    });
  if (name === 'scaffold')
    return (await import('./analysing.js')).runScaffold(operand, {
      config,
      project,
      adds: !!flags.add,
    });
  if (name === 'lsp')
    return (await import('./lsp/run-lsp.js')).runLsp({ config, project }, VERSION);
  if (name === 'init') return (await import('./init/init.js')).init();
  if (name === 'export')
    return (await import('./export.js')).exportSchema(config, operands[0], isJson ? 'json' : 'sdl');
  if (flags.watch) return (await import('./watch/watch.js')).watch(config);
  return (await import('./generate/run.js')).run(config, check);
}

function misuse(message: string, hint = 'See genever --help.'): number {
  console.error(`genever: ${message} ${hint}`);
  return EXIT.misuse;
}

void main().then((code) => {
  process.exitCode = code;
  // A module that the config ran may have left a connection open. What is printed comes first.
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
});
