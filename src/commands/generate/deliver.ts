import { dirname } from 'node:path';
import { Report } from '../../diagnostics/report.js';
import { currentHost, statOf } from '../../host/disk.js';
import { runHook, type Hooks } from '../../workspace/config/hooks.js';
import type { Output } from '../../workspace/config/outputs.js';
import { showDiagnostics } from '../terminal.js';
import { isCurrent, writeAtomically } from '../../host/write-file.js';

/** Writes or checks one output, with the hooks for one file: its own, and then the root's. */
export async function deliver(
  { output, outputPath, overwrites, hooks }: Output,
  text: string,
  rootHooks: Hooks,
  check: boolean,
): Promise<boolean> {
  const leave = (why: string): true => {
    console.log(`${output} ${why}.`);
    return true;
  };
  if (isCurrent(outputPath, text)) return leave('is up to date');
  if (!overwrites && statOf(outputPath)) return leave('is left as it is, because of "overwrite"');
  if (check) {
    console.error(`${output} is stale. Run genever to update it.`);
    return false;
  }

  let content = text;
  for (const { beforeOneFileWrite } of [hooks, rootHooks]) {
    if (beforeOneFileWrite.scripts.length > 0) makeFolderFor(outputPath);
    content = await runHook(beforeOneFileWrite, [outputPath], content);
  }
  if (content !== text && isCurrent(outputPath, content)) return leave('is up to date');
  const report = new Report();
  writeAtomically(outputPath, content, report);
  showDiagnostics(report.diagnostics);
  if (report.errorCount > 0) return false;
  console.log(`Wrote ${output}.`);
  for (const { afterOneFileWrite } of [hooks, rootHooks])
    await runHook(afterOneFileWrite, [output]);
  return true;
}

/** Under the stock CLI, a hook finds the folder there. */
function makeFolderFor(path: string): void {
  try {
    currentHost().makeFolder(dirname(path));
  } catch {
    // Writing will report it.
  }
}
