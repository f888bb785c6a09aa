import { basename, dirname } from 'node:path';
import { printProbe, type ProbePlan } from '../../../templates/probe/probe.js';
import { messageOf, type Report } from '../../diagnostics/report.js';
import { absolutePath } from '../../host/disk.js';
import { foldersUpFrom } from '../../host/paths.js';
import type { Project } from '../../typescript/project.js';
import { checkProject, runScript } from '../compiler.js';
import { linkReferences, referencedTsconfigs, type RunCompiler } from './references.js';
import type { ScratchFiles } from './scratch-files.js';
import { clearLeftovers } from './scratch-names.js';
import { addProbeTsconfig } from './scratch-tsconfig.js';

/** `templates/probe/questions.ts` has an example of each. */
type AnswerKind =
  | ('any' | 'open' | 'tagged' | 'plain')
  | ('absent' | 'partly' | 'nullable' | 'wide' | 'populated' | 'member' | 'method' | 'other')
  | ('declared' | 'empty' | 'mixed' | 'unloaded')
  | 'required'
  | 'failed';

export interface Answer {
  /** The first item of the tuple, or `failed` if the compiler gave up on the question. */
  readonly kind: AnswerKind;
  /** The second, as the compiler prints it. It is only ever shown, so it may be cut short. */
  readonly type: string;
}

/** Gives the answers by the index of their questions. */
export async function runCompiler(
  plan: ProbePlan,
  files: ScratchFiles,
  project: Project,
  report: Report,
): Promise<Map<number, Answer> | undefined> {
  const { text, firstQuestionLine } = printProbe(plan);
  const probe = files.add('probe.ts', text);
  clearLeftovers(scratchFolders(project, files));

  let firstOutput: string | undefined;
  async function ask(stop: AbortSignal): Promise<Map<number, Answer> | undefined> {
    // Of two compilers that are installed side by side, one may refuse the project's options.
    for (const compiler of project.compilers) {
      const run: RunCompiler = (...args) => {
        files.flush();
        return runScript([compiler.script, ...args, '--pretty', 'false'], stop);
      };
      const links = await linkReferences(project, files, compiler, run);
      const tsconfig = addProbeTsconfig(probe, links, project, files);
      files.flush();
      const printed = await checkProject(compiler, tsconfig, { only: [probe] }, stop);
      const answers = readAnswers(printed, probe, firstQuestionLine);
      if (answers.get(plan.questions.length)?.kind === 'plain') return answers;
      firstOutput ??= printed;
    }
    const cause = /.*error.*/i.exec(firstOutput ?? '')?.[0] ?? 'It printed no error.';
    report.add('compiler-failed', `tsc checked no type. ${cause.slice(0, 400)}`);
    return undefined;
  }

  try {
    return await files.whileWritten(ask);
  } catch (error) {
    const fix = 'Run the command where it may write: it removes its files again.';
    report.add('output-unwritable', messageOf(error), { fix });
    return undefined;
  }
}

function readAnswers(
  printed: string,
  probe: string,
  firstQuestionLine: number,
): Map<number, Answer> {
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
  return answers;
}

/** Wherever a run on this project can have written. */
function scratchFolders(project: Project, files: ScratchFiles): Set<string> {
  const { tsconfigPath } = project;
  const paths = [tsconfigPath, ...referencedTsconfigs(project), ...project.files, ...files.paths];
  const folders = new Set(paths.map((path) => dirname(path)));
  // The stand-in for a folder that was missing lies further up.
  const above = files.paths.flatMap((path) => foldersUpFrom(dirname(path)));
  return new Set([...folders, ...above.filter((folder) => folder.startsWith(absolutePath()))]);
}
