import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, dirname, parse } from 'node:path';
import { messageOf, type Report } from '../../diagnostics/report.js';
import { isDeclarationFile } from '../../host/paths.js';
import type { Project } from '../../typescript/project.js';
import type { ScratchFiles } from './scratch-files.js';

export interface Answer {
  /** The first item of the tuple, or `failed` if the compiler gave up on the question. */
  readonly word: string;
  /** The second, as the compiler prints it. It is only ever shown, so it may be cut short. */
  readonly type: string;
}

/** What a project may have set that would write a file, or keep the compiler from answering. */
const SWITCHED_OFF = `composite incremental declaration declarationMap emitDeclarationOnly
  isolatedDeclarations noCheck checkJs`.split(/\s+/);
const UNSET = ['declarationDir', 'tsBuildInfoFile', 'outFile'];

/** Each question is a type, and a line that compiles only if the type is 0. Gives answers by index. */
export async function runCompiler(
  head: string,
  questions: readonly string[],
  files: ScratchFiles,
  project: Project,
  report: Report,
): Promise<Map<number, Answer> | undefined> {
  // The compiler checks no type after a syntax error, so the last line must always fail.
  const lines = [...questions, "['done']"].map(
    (type, index) => `export const q${index}: 0 = null! as ${type};`,
  );
  const probe = files.add('probe.ts', [head, ...lines].join('\n'));
  const folder = dirname(project.tsconfigPath);
  const tsconfig = files.add('tsconfig.json', JSON.stringify(tsconfigFor(probe, project)), folder);
  let printed: string;
  try {
    const args = [project.tscPath, '--project', tsconfig, '--pretty', 'false'];
    printed = await files.whileWritten(() => outputOf(args));
  } catch (error) {
    const fix = 'Run the command where it may write: it removes its files again.';
    report.add('output-unwritable', messageOf(error), { fix });
    return undefined;
  }

  const firstLine = head.split('\n').length + 1;
  const answers = new Map<number, Answer>();
  for (const [, path = '', line, message = ''] of printed.matchAll(
    /^(\S.*?)\((\d+),\d+\): error TS\d+: (.*)/gm,
  )) {
    if (basename(path) !== basename(probe) || Number(line) < firstLine) continue;
    // The compiler may cut a long tuple short, and then ends it with dots.
    const [, word = 'failed', type = ''] =
      /\["(\w+)"(?:, (.*))?(?:\]|(?<=\.\.\.))'/.exec(message) ?? [];
    answers.set(Number(line) - firstLine, { word, type });
  }
  if (answers.has(questions.length)) return answers;
  const cause = printed.split('\n').find((line) => /error/i.test(line)) ?? 'It printed no error.';
  report.add('compiler-failed', `tsc checked no type. ${cause.slice(0, 400)}`);
  return undefined;
}

function tsconfigFor(probe: string, { tsconfigPath, compilerOptions, files }: Project): object {
  // An older compiler refuses an option that it does not know, so only those that are set are changed.
  const changing = (names: readonly string[], value: unknown): object =>
    Object.fromEntries(names.filter((name) => compilerOptions[name]).map((name) => [name, value]));
  return {
    extends: `./${basename(tsconfigPath)}`,
    compilerOptions: {
      ...changing(SWITCHED_OFF, false),
      ...changing(UNSET, null),
      noEmit: true,
      noUnusedLocals: false,
      rootDir: parse(probe).root,
      skipLibCheck: true,
      strictFunctionTypes: true,
      strictNullChecks: true,
    },
    // Only what the probe imports is checked, beside what declares types for the whole project.
    files: [probe, ...files.filter(declaresGlobally)],
    include: [],
  };
}

function declaresGlobally(path: string): boolean {
  if (isDeclarationFile(path)) return true;
  if (!/\.[cm]?tsx?$/.test(path)) return false;
  const text = readFileSync(path, 'utf8');
  return /^\s*declare\s+(global|module)\b/m.test(text) || !/^\s*(import|export)\b/m.test(text);
}

function outputOf(args: readonly string[]): Promise<string> {
  return new Promise((done) => {
    const child = execFile(process.execPath, args, { maxBuffer: Infinity }, (_, stdout, stderr) =>
      done(stdout + stderr),
    );
    process.once('exit', () => child.kill());
  });
}
