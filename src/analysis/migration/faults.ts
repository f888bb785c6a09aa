// Tells the errors that a draft adds from those that the project had before.
import { ensure, groupBy } from '../../common/objects.js';
import type { Diagnostic } from '../../diagnostics/report.js';
import { countBelow } from '../../diagnostics/search.js';
import { tryReadWithoutBom } from '../../host/disk.js';
import { moduleTable } from '../../typescript/module-table.js';
import { holds, tryParseModule } from '../../typescript/parse-module.js';
import { lineStartsOf, type CompilerError, type CompilerPosition } from './compiler-errors.js';
import type { Draft } from './draft.js';

/** Something that stands against a draft. */
export interface Fault {
  /** The same in every draft that has the fault. */
  readonly id: string;
  /** Empty if it is in no file. */
  readonly path: string;
  /** In the file as it is now. Undefined in a generated or a new file. */
  readonly offset: number | undefined;
  /** The message, and then each line that elaborates on the one before it. */
  readonly lines: readonly string[];
  /** The generated declarations that the fault is in, or that the compiler points to. */
  readonly declarations: readonly string[];
  /** Set if the fault is that this resolver is required, and is not found. */
  readonly missing?: string;
}

/** The errors of a draft that `before` does not account for. */
export function newFaults(
  errors: readonly CompilerError[],
  before: readonly CompilerError[],
  draft: Draft,
): Fault[] {
  const texts = new DraftTexts(draft);
  // The words of an old error change with the types, so it is known by its line.
  const slotOf = (error: CompilerError, line: number): string =>
    `${error.path}:${texts.isHandWritten(error.path) ? line : error.lines[0]}`;
  const allowed = groupBy(before, (error) => slotOf(error, error.line));
  const placed = errors.map((error) => ({ error, ...texts.originalPlaceOf(error) }));
  const bySlot = groupBy(placed, ({ error, line }) => slotOf(error, line));
  return [...bySlot]
    .flatMap(([slot, found]) => (found.length > (allowed.get(slot)?.length ?? 0) ? found : []))
    .map(({ error, offset }) => {
      const { path, lines, related } = error;
      const declarations = [error, ...related].flatMap((place) => texts.declarationAt(place) ?? []);
      const id = `${path}:${offset ?? declarations[0] ?? lines[0]}`;
      return { id, path, offset, lines, declarations };
    });
}

export function generatorFault({ message, span, configPath = [] }: Diagnostic): Fault {
  const { path = '', body = '' } = span?.source ?? {};
  const definitions = body
    .slice(0, span?.end)
    .matchAll(/\b(?:type|interface|union|enum|input|scalar)\s+(\w+)/g);
  const declarations = [
    ...configPath.slice(1, 2),
    ...Array.from(definitions, ([, name = '']) => name).slice(-1),
  ];
  return { id: message, path, offset: span?.start, lines: [message], declarations };
}

/** Finds the compiler's places in a draft's files. */
class DraftTexts {
  readonly #draft: Draft;
  readonly #lineStarts = new Map<string, number[]>();
  readonly #tables = new Map<string, ReturnType<typeof moduleTable> | null>();

  constructor(draft: Draft) {
    this.#draft = draft;
  }

  isHandWritten(path: string): boolean {
    const { generated, check } = this.#draft;
    return path !== '' && !generated.files?.has(path) && !(check?.isNew && check.path === path);
  }

  originalPlaceOf(place: CompilerPosition): { line: number; offset: number | undefined } {
    const { path, line } = place;
    if (!this.isHandWritten(path)) return { line, offset: undefined };
    const edited = this.#draft.edited.get(path);
    if (!edited)
      return {
        line,
        offset: this.#offsetOf(place, tryReadWithoutBom(path) ?? ''),
      };
    const offset = edited.offsetBefore(this.#offsetOf(place, edited.text));
    return { line: countBelow(this.#startsOf(edited.original), offset + 1), offset };
  }

  declarationAt(place: CompilerPosition): string | undefined {
    const text = this.#draft.generated.files?.get(place.path);
    if (text === undefined) return undefined;
    const table = ensure(this.#tables, place.path, () => {
      const program = tryParseModule(place.path, text);
      return program ? moduleTable(program) : null;
    });
    const offset = this.#offsetOf(place, text);
    for (const [name, nodes] of table?.declarations ?? [])
      if (nodes.some((node) => holds(node, offset))) return name;
    return undefined;
  }

  #offsetOf({ line, column }: CompilerPosition, text: string): number {
    return (this.#startsOf(text)[line - 1] ?? 0) + column - 1;
  }

  #startsOf(text: string): number[] {
    return ensure(this.#lineStarts, text, () => lineStartsOf(text));
  }
}
