import type * as t from '@babel/types';
import { basename, dirname } from 'node:path';
import { literal } from '../../../templates/literals.js';
import { printExport, printCopyHelpers, printUnchecked } from '../../../templates/probe/probe.js';
import { ensure } from '../../common/objects.js';
import { tryReadText } from '../../host/disk.js';
import { isDeclarationFile } from '../../host/paths.js';
import { moduleTable, specifierIn, type ModuleTable } from '../../typescript/module-table.js';
import { isTypeScriptFile } from '../../typescript/parse-module.js';
import type { Project } from '../../typescript/project.js';
import { specifierOf } from '../../typescript/specifiers.js';
import type { WrittenResolver } from '../resolver-index.js';
import type { AssignedKeys } from './assigned-keys.js';
import { captureResolver } from './capture-resolver.js';
import { revealValues, spliced } from './reveal-values.js';
import type { ScratchFiles } from './scratch-files.js';
import { rangeOf } from '../../typescript/code-style.js';
import type { Splice } from '../../typescript/splices.js';

interface SourceFile {
  readonly path: string;
  readonly text: string;
  readonly program: t.Program;
  readonly table: ModuleTable;
  readonly splices: readonly Splice[];
  readonly hides: boolean;
  readonly assignedKeys: AssignedKeys;
  /** The project's files that it takes values from, each with the specifier that names it. */
  readonly imports: readonly { readonly path: string; readonly node: t.Node }[];
  /** The lines that are added to its copy. */
  readonly exports: Set<string>;
}

/** How many files that hide nothing may lie between two that do. Each costs a parse. */
const LONGEST_DETOUR = 1;
const PASSES_ON = /^export\s+(?:type\s+)?(?:\*|\{[^}]*\})\s+from\s+['"]([^'"]+)/gm;

/**
 * Copies of the resolvers' files, and of the files that they call, in which no generated type
 * hides a value. The copies import each other, so a value is followed through its functions.
 */
export class RevealingCopies {
  readonly #project: Project;
  readonly #scratch: ScratchFiles;
  readonly #isGenerated: Map<string, boolean>;
  readonly #files = new Map<string, SourceFile | undefined>();
  readonly #entries = new Set<SourceFile>();
  #copied: ReadonlySet<SourceFile> = new Set();

  constructor(project: Project, generatedPaths: readonly string[], scratch: ScratchFiles) {
    this.#project = project;
    this.#scratch = scratch;
    this.#isGenerated = new Map(generatedPaths.map((path) => [path, true]));
  }

  /** Where the probe finds a resolver. Undefined if nothing leads to it. */
  locate({ access, at }: WrittenResolver): { module: string; keys: string[] } | undefined {
    const path = access?.file ?? at.source.path;
    const file = path === undefined ? undefined : this.#read(path);
    if (!file) {
      const exported = access && this.#scratch.exportOf(access);
      return exported && { module: exported.module, keys: [exported.name, ...access.keys] };
    }
    let keys: string[];
    if (access) {
      const name = access.isExported ? access.binding : `audited_${access.binding}`;
      if (!access.isExported) file.exports.add(printExport(access.binding, name));
      keys = [name, ...access.keys];
    } else {
      const capture = captureResolver(file.program, at.start, (node) => printIn(file, node));
      if (!capture) return undefined;
      const lines = [...file.exports];
      const known = lines.findIndex((line) => line.endsWith(` = ${capture.expression};`));
      const name = `captured_${known < 0 ? lines.length : known}`;
      file.exports.add(`export const ${name} = ${capture.expression};`);
      keys = [name, 'captured', ...capture.keys];
    }
    this.#entries.add(file);
    return { module: this.#scratch.specifierOf(this.#add(file, '')), keys };
  }

  /** Adds the copies to the scratch files, once every resolver has been located. */
  finish(): void {
    const copied = this.#filesToCopy();
    this.#copied = copied;
    const paths = new Map([...copied].map((file) => [file.path, this.#add(file, '')]));
    for (const file of copied) {
      const redirects = file.imports.flatMap(({ path, node }) => {
        const copy = paths.get(path);
        return copy
          ? { ...rangeOf(node), text: literal(specifierOf(copy, dirname(file.path))) }
          : [];
      });
      const text = spliced(file.text, [...file.splices, ...redirects]);
      this.#add(
        file,
        printUnchecked(text.replace(/^\uFEFF?(#!.*)?/, ''), printCopyHelpers(), ...file.exports),
      );
    }
  }

  /** Whether a copied file may assign the key to what these resolvers, or else any, return. */
  assigns(key: string, resolvers: readonly WrittenResolver[] | undefined): boolean {
    const copied = [...this.#copied];
    if (copied.some(({ assignedKeys }) => assignedKeys.shared.has(key))) return true;
    const assigning = copied.filter(({ assignedKeys }) => assignedKeys.local.has(key));
    if (assigning.length === 0 || !resolvers) return assigning.length > 0;
    const reached = new Set(resolvers.map(({ access, at }) => access?.file ?? at.source.path));
    for (const path of reached)
      for (const one of this.#files.get(path ?? '')?.imports ?? []) reached.add(one.path);
    return assigning.some(({ path }) => reached.has(path));
  }

  /** Those that hide a value, and those through which a resolver reaches them. */
  #filesToCopy(): Set<SourceFile> {
    const detours = new Map<SourceFile, number>();
    const importers = new Map<SourceFile, SourceFile[]>();
    const pending = [...this.#entries].map((file) => ({ file, detour: 0 }));
    for (const { file, detour } of pending) {
      if ((detours.get(file) ?? Infinity) <= detour) continue;
      detours.set(file, detour);
      for (const { path } of file.imports) {
        const isLast = detour === LONGEST_DETOUR;
        const next = isLast && !this.#mayHide(path) ? undefined : this.#read(path);
        if (!next) continue;
        const { hides } = next;
        // A class that is declared twice is two types.
        if (!hides && declaresClass(next)) continue;
        const further = hides ? 0 : detour + (next.table.declarations.size > 0 ? 1 : 0);
        if (further > LONGEST_DETOUR) continue;
        ensure(importers, next, () => []).push(file);
        pending.push({ file: next, detour: further });
      }
    }
    const hiding = [...detours.keys()].filter(({ hides }) => hides);
    const copied = new Set([...this.#entries, ...hiding]);
    for (const file of copied) for (const one of importers.get(file) ?? []) copied.add(one);
    return copied;
  }

  /** A look at the text spares most files their parse. */
  #mayHide(path: string): boolean {
    if (this.#files.has(path)) return true;
    const text = tryReadText(path) ?? '';
    return [...text.matchAll(/\bfrom\s+['"]([^'"]+)/g)].some(([, from = '']) =>
      this.#holdsGenerated(this.#project.resolve(from, path)),
    );
  }

  #read(path: string): SourceFile | undefined {
    if (!this.#files.has(path)) this.#files.set(path, this.#parse(path));
    return this.#files.get(path);
  }

  #parse(path: string): SourceFile | undefined {
    const text = isTypeScriptFile(path) && !isDeclarationFile(path) && tryReadText(path);
    const program = text ? this.#project.parse(path, text) : undefined;
    if (!text || !program) return undefined;
    const table = moduleTable(program);
    const resolve = (from: string): string | undefined => this.#project.resolve(from, path);

    const names = new Set<string>();
    const isGenerated = (type: string): boolean =>
      (type.match(/[\w$]+/g) ?? []).some((word) => names.has(word) || /Resolvers/.test(word));
    for (const [name, { from }] of table.imports)
      if (this.#holdsGenerated(resolve(from))) names.add(name);
    for (const [name, [node]] of table.declarations) {
      const isType = node?.type.startsWith('TS') && node.type !== 'TSEnumDeclaration';
      if (isType && isGenerated(text.slice(node?.start ?? 0, node?.end ?? 0))) names.add(name);
    }

    const imports = program.body.flatMap((statement) => {
      const node = 'source' in statement ? statement.source : undefined;
      const isType = 'importKind' in statement && statement.importKind === 'type';
      const target = node && !isType && resolve(specifierIn(statement) ?? '');
      return target && !this.#holdsGenerated(target) ? { path: target, node } : [];
    });
    const revealed = revealValues(program, text, isGenerated);
    return { path, text, program, table, imports, ...revealed, exports: new Set() };
  }

  /** Whether it is a generated file, or passes on the exports of one. */
  #holdsGenerated(path: string | undefined): boolean {
    if (path === undefined) return false;
    if (!this.#isGenerated.has(path)) {
      this.#isGenerated.set(path, false);
      const passesOn = [...(tryReadText(path) ?? '').matchAll(PASSES_ON)].some(([, from = '']) =>
        this.#holdsGenerated(this.#project.resolve(from, path)),
      );
      this.#isGenerated.set(path, passesOn);
    }
    return this.#isGenerated.get(path) ?? false;
  }

  #add({ path }: SourceFile, text: string): string {
    return this.#scratch.add(`revealed-${basename(path)}`, text, dirname(path));
  }
}

/** A splice at a node's edge belongs to what is around the node. */
function printIn({ text, splices }: SourceFile, node: t.Node): string {
  const { start, end } = rangeOf(node);
  const isStatement = node.type.endsWith('Declaration');
  const inner = splices.filter((one) => isStatement || (one.start > start && one.start < end));
  return spliced(text, inner, { start, end });
}

function declaresClass({ table }: SourceFile): boolean {
  return [...table.declarations.values()].flat().some(({ type }) => type === 'ClassDeclaration');
}
