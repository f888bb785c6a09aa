// Carries out one step on a config's text. What other outputs share is overridden, never changed.
import { isCodeFile, tryParseModule } from '../../../typescript/parse-module.js';
import { applySplices, type Splice } from '../../../typescript/splices.js';
import { parseYaml } from '../parse-yaml.js';
import { copyOf, type Draft } from './copy-value.js';
import { editableModule } from './editable-module.js';
import { editableYaml } from './editable-yaml.js';
import type { Collection, Editable, Member } from './editable.js';
import { valueAt, type Keys, type Step } from './steps.js';

/** Splices that carry out the step, or that only prepare for it. */
interface Progress {
  readonly splices: readonly Splice[];
  readonly isDone?: boolean;
  /** A key that was removed may have hidden one that is merged in. */
  readonly hasRemoved?: boolean;
}

/** The new text, or undefined if the syntax gives no way to make the step. */
export async function editText(draft: Draft, step: Step): Promise<string | undefined> {
  let { text } = draft;
  let hasRemoved = false;
  // Each key on the way may take a few rounds to become this output's own.
  for (let round = 0; round <= 3 * step.path.length; round++) {
    const editable = await parseEditable(draft.path, text);
    const progress: Progress | undefined =
      editable && (await advance({ ...draft, text }, editable, step, hasRemoved));
    if (!progress) return undefined;
    text = applySplices(text, progress.splices);
    if (progress.isDone) return text;
    hasRemoved ||= !!progress.hasRemoved;
  }
  return undefined;
}

async function parseEditable(path: string, text: string): Promise<Editable | undefined> {
  if (!isCodeFile(path)) return editableYaml(await parseYaml(text));
  const program = tryParseModule(path, text);
  return program && editableModule(program, text);
}

async function advance(
  draft: Draft,
  editable: Editable,
  step: Step,
  hasRemoved: boolean,
): Promise<Progress | undefined> {
  /** Writes the value at a path somewhere else, by reference if that can be done. */
  async function borrow(
    path: Keys,
    usedAt: number,
    write: (value: unknown) => Splice[],
  ): Promise<Splice[]> {
    const reference = editable.refer(path, valueAt(draft.value, path), usedAt);
    if (!reference) return write(await copyOf(draft, path));
    return [...reference.splices, ...write(reference.value)];
  }

  let collection: Collection | undefined = editable.root;
  let holder: Member | undefined;
  for (const [depth, key] of step.path.entries()) {
    if (!collection) return undefined;
    const parent: Collection = collection;
    const [above, path] = [step.path.slice(0, depth), step.path.slice(0, depth + 1)];
    const siblings = valueAt(draft.value, above);
    const isList = Array.isArray(siblings);
    const isLast = path.length === step.path.length;
    const member = parent.member(key, isList ? siblings.length : 0);
    const put = (value: unknown): Splice[] => member?.replace(value) ?? parent.insert(key, value);
    const usedAt = member?.start ?? parent.end;
    const renames = isLast && step.kind === 'rename';

    // Neither an item nor a key's name can be overridden, so whatever holds them is written out.
    if (!member && (isList || renames))
      return holder && { splices: holder.replace(await copyOf(draft, above)) };
    if (member?.lent && !renames) {
      const isRewritten = path.length >= step.path.length - Number(step.kind === 'rename');
      const wrapped = isRewritten ? undefined : member.lent.wrap?.();
      return { splices: wrapped ?? member.lent.handOver(await copyOf(draft, path)) };
    }
    if (!isLast) {
      [collection, holder] = [member?.open(), member];
      if (collection) continue;
      return { splices: await borrow(path, usedAt, put) };
    }

    if (step.kind === 'set') return { splices: put(step.value), isDone: true };
    if (step.kind === 'replace') {
      const kept: Record<string, unknown> = {};
      for (const name of step.keeps) kept[name] = await copyOf(draft, [...path, name]);
      return { splices: put({ ...kept, ...step.value }), isDone: true };
    }
    if (step.kind === 'copy')
      return { splices: await borrow(step.from, usedAt, put), isDone: true };
    if (step.kind === 'rename') return { splices: member?.rename(step.to) ?? [], isDone: true };
    if (member) return { splices: member.remove(), isDone: isList, hasRemoved: true };
    return { splices: hasRemoved && !parent.inherits(key) ? [] : put(undefined), isDone: true };
  }
  return undefined;
}
