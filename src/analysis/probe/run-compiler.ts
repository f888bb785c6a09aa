import type * as t from '@babel/types';
import { execFile } from 'node:child_process';
import { basename, dirname, parse } from 'node:path';
import { printProbe, type ProbePlan } from '../../../templates/probe/probe.js';
import { messageOf, type Report } from '../../diagnostics/report.js';
import { isDeclarationFile } from '../../host/paths.js';
import type { Project } from '../../typescript/project.js';
import { tryReadText } from '../../host/disk.js';
import { isTypeScriptFile, tryParseModule } from '../../typescript/parse-module.js';
import type { ScratchFiles } from './scratch-files.js';

/** `templates/probe/questions.ts` has an example of each. */
type AnswerKind =
  | ('any' | 'open' | 'tagged' | 'plain')
  | ('absent' | 'partly' | 'nullable' | 'wide' | 'populated' | 'member' | 'method' | 'other')
  | 'required'
  | 'failed';

export interface Answer {
  /** The first item of the tuple, or `failed` if the compiler gave up on the question. */
  readonly kind: AnswerKind;
  /** The second, as the compiler prints it. It is only ever shown, so it may be cut short. */
  readonly type: string;
}

/** What a project may have set that would write a file, or keep the compiler from answering. */
const SWITCHED_OFF = `composite incremental declaration declarationMap emitDeclarationOnly
  isolatedDeclarations noCheck checkJs`.split(/\s+/);
const UNSET = ['declarationDir', 'tsBuildInfoFile', 'outFile'];

/** Gives the answers by the index of their questions. */
export async function runCompiler(
  plan: ProbePlan,
  files: ScratchFiles,
  project: Project,
  report: Report,
): Promise<Map<number, Answer> | undefined> {
  const { text, firstQuestionLine } = printProbe(plan);
  const probe = files.add('probe.ts', text);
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

  const answers = new Map<number, Answer>();
  for (const [, path = '', line, message = ''] of printed.matchAll(
    /^(\S.*?)\((\d+),\d+\): error TS\d+: (.*)/gm,
  )) {
    if (basename(path) !== basename(probe) || Number(line) < firstQuestionLine) continue;
    // The compiler may cut a long tuple short, and then ends it with dots.
    const [, kind = 'failed', type = ''] =
      /\["(\w+)"(?:, (.*))?(?:\]|(?<=\.\.\.))'/.exec(message) ?? [];
    answers.set(Number(line) - firstQuestionLine, { kind: kind as AnswerKind, type });
  }
  if (answers.get(plan.questions.length)?.kind === 'plain') return answers;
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
  if (!isTypeScriptFile(path)) return false;
  const text = tryReadText(path) ?? '';
  // Most files are plainly modules that declare nothing, and need not be parsed.
  const hasLine = (start: string): boolean => text.startsWith(start) || text.includes(`\n${start}`);
  if (!text.includes('declare') && (hasLine('import ') || hasLine('export '))) return false;
  const statements = tryParseModule(path, text)?.body ?? [];
  const isModule = statements.some(
    ({ type }) => type.includes('Import') || type.includes('Export'),
  );
  const isAugmentation = (node: t.Node): boolean =>
    node.type === 'TSModuleDeclaration' &&
    (node.kind === 'global' || node.id.type === 'StringLiteral');
  return !isModule || statements.some(isAugmentation);
}

function outputOf(args: readonly string[]): Promise<string> {
  return new Promise((done) => {
    const child = execFile(process.execPath, args, { maxBuffer: Infinity }, (_, stdout, stderr) =>
      done(stdout + stderr),
    );
    process.once('exit', () => child.kill());
  });
}
