// Edits a config's text, and checks the result by running it.
import { isUtf8 } from 'node:buffer';
import { isDeepStrictEqual } from 'node:util';
import { isObject } from '../../../common/objects.js';
import { Report } from '../../../diagnostics/report.js';
import { readBytes } from '../../../host/disk.js';
import { countUses, removeImport } from '../../../typescript/module-text.js';
import { isCodeFile, parseModule } from '../../../typescript/parse-module.js';
import { applySplices } from '../../../typescript/splices.js';
import { configFrom, keysToProject, type ConfigFile } from '../config-file.js';
import { evaluateConfig } from '../evaluate-config.js';
import { readOutputs } from '../outputs.js';
import { editText } from './edit-text.js';
import { Plan, type OutputChange } from './plan-steps.js';
import { afterStep, valueAt, type Step } from './steps.js';

/** The file's whole new text, or undefined if it cannot be edited safely. */
export async function editConfig(
  file: ConfigFile,
  changes: readonly OutputChange[],
): Promise<string | undefined> {
  const { path, source } = file;
  const mark = byteOrderMarkOf(path);
  if (mark === undefined || path.endsWith('.toml')) return undefined;
  const plan = new Plan(file.value, changes);
  const body = await afterSteps(file, plan.steps);
  if (body === undefined) return undefined;

  const edited = await configFrom(path, { ...source, body }, new Report());
  const expected = meaningOf({ ...file, value: plan.value });
  return edited && isDeepStrictEqual(meaningOf(edited), expected) ? mark + body : undefined;
}

async function afterSteps(file: ConfigFile, steps: readonly Step[]): Promise<string | undefined> {
  const { path, source, project } = file;
  let value = await evaluateConfig(path, source, new Report());
  const top = keysToProject(file, (keys) => !!valueAt(value, keys));
  if (project) top.push('extensions', 'codegen');
  let text: string | undefined = source.body;
  try {
    for (const step of steps) {
      const from = step.kind === 'copy' && { from: [...top, ...step.from] };
      const placed = { ...step, ...from, path: [...top, ...step.path] };
      text = await editText({ path, text, value }, placed);
      if (text === undefined) return undefined;
      value = afterStep(value, placed);
    }
    return isCodeFile(path) ? withoutUnusedImports(path, source.body, text) : text;
  } catch {
    // Syntax that was not foreseen can make edits overlap, or leave a text that does not parse.
    return undefined;
  }
}

/** Removes the imports that only the edited parts used, such as a preset's `defineConfig`. */
function withoutUnusedImports(path: string, before: string, after: string): string {
  const usedBefore = countUses(parseModule(path, before));
  let text = after;
  for (const [name, count] of countUses(parseModule(path, after))) {
    if (count === 1 && (usedBefore.get(name) ?? 0) > 1)
      text = applySplices(text, removeImport(parseModule(path, text), text, name));
  }
  return text;
}

/** Undefined for a file that is not in UTF-8, as its new text would be. */
function byteOrderMarkOf(path: string): string | undefined {
  try {
    const bytes = readBytes(path);
    if (!isUtf8(bytes) || bytes.includes(0)) return undefined;
    return bytes.toString().startsWith('\uFEFF') ? '\uFEFF' : '';
  } catch {
    return undefined;
  }
}

/** What two runs of a config must agree on. */
function meaningOf(file: ConfigFile): unknown {
  return comparable(readOutputs(file, new Report()), []);
}

/** Functions go by their text. An option that is null or undefined is one that is not set. */
function comparable(value: unknown, within: readonly unknown[]): unknown {
  if (typeof value === 'function' || value instanceof RegExp) return { code: String(value) };
  if (!isObject(value)) return value;
  if (within.includes(value)) return { cycle: within.indexOf(value) };
  const inner = (one: unknown): unknown => comparable(one, [...within, value]);
  if (Array.isArray(value)) return value.map(inner);
  const entries = Object.entries(value).filter(([, one]) => one !== null && one !== undefined);
  return new Map(entries.map(([key, one]) => [key, inner(one)]));
}
