// Does what `tsc --project` does, but can check some files alone. `tsc` checks every file that
// those lead to, which on most servers takes longer than the answers do.
import { createRequire } from 'node:module';
import { text } from 'node:stream/consumers';
// eslint-disable-next-line no-restricted-imports -- Only types, of the project's own compiler.
import type * as TypeScript from 'typescript';
import type { CheckRequest } from '../analysis/compiler.js';
import { tuneEngine } from './tune-engine.js';

function diagnose(
  ts: typeof TypeScript,
  { tsconfig, only, emits }: CheckRequest,
): readonly TypeScript.Diagnostic[] {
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

  const files = only?.flatMap((path) => program.getSourceFile(path) ?? []) ?? [undefined];
  const semantic = files.flatMap((file) => program.getSemanticDiagnostics(file));
  const declares = options.declaration && emits ? files : [];
  const declarations = declares.flatMap((file) => program.getDeclarationDiagnostics(file));
  return [...errors, ...semantic, ...declarations];
}

void text(process.stdin).then((input) => {
  const request = JSON.parse(input) as CheckRequest;
  const ts = createRequire(__filename)(request.library) as typeof TypeScript;
  tuneEngine();
  const format = request.isPretty ? ts.formatDiagnosticsWithColorAndContext : ts.formatDiagnostics;
  process.stdout.write(
    format(diagnose(ts, request), {
      getCanonicalFileName: (path) => path,
      getCurrentDirectory: () => process.cwd(),
      getNewLine: () => '\n',
    }),
  );
});
