#!/usr/bin/env node
import { readCommandLine, type Invocation } from './command-line.js';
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
  audit                List the fields that have no resolver, and that no model supplies.
                       It also works on typescript-resolvers and on its server preset.
  migrate              Move a server from typescript-resolvers to genever, as far as
                       mechanical edits go, and list what is left for you.
  scaffold             Write a module into DIR for each SDL file that has none there,
                       with a stub for each required resolver.
  lsp                  Run the language server. An editor starts it.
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

async function main(): Promise<number> {
  const request = readCommandLine();
  if (request === 'help' || request === 'version') {
    console.log(request === 'help' ? HELP : VERSION);
    return EXIT.done;
  }
  if ('problem' in request) {
    console.error(`genever: ${request.problem} ${request.hint ?? 'See genever --help.'}`);
    return EXIT.misuse;
  }
  await loadGraphQL();
  return runCommand(request);
}

/** Each command is loaded on demand, because start-up is most of a small run. */
async function runCommand({ command, operand, flags, goal }: Invocation): Promise<number> {
  const { config, project, baseline, server } = flags;
  const isJson = flags.format === 'json';
  switch (command) {
    case 'audit': {
      const { runAudit } = await import('./analysing.js');
      return runAudit({ config, project, baseline, server, isJson });
    }
    case 'migrate': {
      const { runMigrate } = await import('./analysing.js');
      const { 'dry-run': isDryRun = false, 'allow-dirty': allowsDirty = false } = flags;
      return runMigrate({ config, project, goal, isDryRun, allowsDirty });
    }
    case 'scaffold': {
      const { runScaffold } = await import('./analysing.js');
      return runScaffold(operand ?? '', { config, project, adds: !!flags.add });
    }
    case 'lsp':
      return (await import('./lsp/run-lsp.js')).runLsp({ config, project }, VERSION);
    case 'init':
      return (await import('./init/init.js')).init();
    case 'export':
      return (await import('./export.js')).exportSchema(config, operand, isJson ? 'json' : 'sdl');
    default:
      if (flags.watch) return (await import('./watch/watch.js')).watch(config);
      return (await import('./generate/run.js')).run(config, !!flags.check);
  }
}

void main().then((code) => {
  process.exitCode = code;
  // A module that the config ran may have left a connection open. What is printed comes first.
  process.stdout.write('', () => process.stderr.write('', () => process.exit()));
});
