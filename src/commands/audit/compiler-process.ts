// Does what `tsc --project` does, but checks one file alone. The command checks every file that
// this one leads to, which on most servers takes longer than the answers do.
import { createRequire } from 'node:module';
// eslint-disable-next-line no-restricted-imports -- Only types, of the project's own compiler.
import type * as TypeScript from 'typescript';
import { tuneEngine } from '../tune-engine.js';

const [library = '', tsconfig = '', checked = ''] = process.argv.slice(2);
const ts = createRequire(__filename)(library) as typeof TypeScript;
tuneEngine();

function diagnose(): readonly TypeScript.Diagnostic[] {
  const fatal: TypeScript.Diagnostic[] = [];
  const config = ts.getParsedCommandLineOfConfigFile(tsconfig, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic: (one) => fatal.push(one),
  });
  if (!config) return fatal;
  const { fileNames: rootNames, options, projectReferences = [], errors } = config;
  const host = ts.createCompilerHost(options);
  // Since 5.3, `tsc` skips the comments that give no type.
  if ('JSDocParsingMode' in ts) host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const program = ts.createProgram({ rootNames, options, projectReferences, host });

  // As in `tsc`, no type is checked after one of these, because a wrong one could pass for right.
  const syntactic = program.getSyntacticDiagnostics();
  if (syntactic.length > 0) return [...errors, ...syntactic];
  const general = [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()];
  if (general.length > 0) return [...errors, ...general];
  return [...errors, ...program.getSemanticDiagnostics(program.getSourceFile(checked))];
}

process.stdout.write(
  ts.formatDiagnostics(diagnose(), {
    getCanonicalFileName: (path) => path,
    getCurrentDirectory: () => process.cwd(),
    getNewLine: () => '\n',
  }),
);
