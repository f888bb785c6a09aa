import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from './folders.js';
import { runNode } from './processes.js';
import { hasTypeScript, TSC } from './versions.js';

export { TSC };

export const STRICTEST = {
  strict: true,
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  verbatimModuleSyntax: true,
  ...(hasTypeScript('5.8') && { erasableSyntaxOnly: true }),
  ...(hasTypeScript('5.5') && { isolatedDeclarations: true }),
  declaration: true,
  skipLibCheck: true,
  module: 'nodenext',
  target: 'es2022',
  lib: ['es2023', 'dom', ...(hasTypeScript('5.2') ? ['esnext.disposable'] : [])],
  types: [],
};

/** Unused names, TypeScript enums and inferred exports, which only generated code must avoid. */
const STYLE = /^(6133|619\d|1294|90\d\d)$/;

export interface CompileError {
  file: string;
  line: number;
  /** The text of that line. */
  at: string;
  message: string;
  /** All that the compiler printed for it. */
  text: string;
}

/** Runs the real compiler, which writes JavaScript beside the sources. */
export async function compile(folder: string, options: object = {}): Promise<CompileError[]> {
  const compilerOptions = { ...STRICTEST, ...options, pretty: false };
  writeFiles(folder, { 'tsconfig.json': JSON.stringify({ compilerOptions }) });
  const { stdout, stderr, code } = await runNode([TSC, '--project', '.'], folder);
  if (code !== 0 && !stdout) throw new Error(`tsc did not run: ${stderr}`);
  return stdout
    .split(/^(?=\S)/m)
    .filter((text) => text.trim())
    .flatMap((text) => {
      const [, file, line, number, message] =
        /^(.+?)\((\d+),\d+\): error TS(\d+): (.*)/s.exec(text) ?? [];
      if (!file) throw new Error(`tsc: ${text}`);
      if (STYLE.test(number) && !file.includes('generated')) return [];
      const at = readFileSync(join(folder, file), 'utf8').split('\n')[Number(line) - 1].trim();
      return { file, line: Number(line), at, message: message.trim(), text: text.trim() };
    });
}
