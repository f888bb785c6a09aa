// Where each SDL file's module goes, and whether something is there already.
import { basename, dirname, extname, join, sep } from 'node:path';
import { isKeyword } from '../../core/plan/names.js';
import { absolutePath, listFolder, statOf } from '../../host/disk.js';

export interface ModuleLocation {
  /** Absolute. */
  readonly path: string;
  /** The name of the module's export. */
  readonly binding: string;
  /** What an import of that path could already mean, on any file system. */
  readonly occupant: string | undefined;
}

/** Names that a module, or the file that gathers the modules, has another use for. */
const IN_USE = /^(schema|resolvers|typeDefs|create(Schema|Resolvers)|exports|require|module)$/;
const CODE_ENDING = /(\.d)?\.[cm]?[jt]sx?$/i;

/** A module is of the same kind as the output: `.mts`, `.cts` or `.ts`. */
export function extensionFor(outputPath = ''): string {
  return /\.[cm]ts$/.exec(outputPath)?.[0] ?? '.ts';
}

/** Gives places by SDL file. No module takes the place of a `reserved` path, such as an output's. */
export function placeModules(
  files: readonly string[],
  folder: string,
  extensionOf: (file: string) => string,
  reserved: readonly string[],
): Map<string, ModuleLocation> {
  const paths = new Set(reserved.filter((path) => CODE_ENDING.test(path)).map(importedAs));
  const bindings = new Set<string>();
  const places = new Map<string, ModuleLocation>();
  for (const file of files.toSorted()) {
    const extension = extensionOf(file);
    const segments = distinctEnding(file, files).map(asFileName);
    const stem = firstFree(join(folder, ...segments), '-', paths, (one) =>
      importedAs(one + extension),
    );
    const path = inExistingFolders(stem + extension, folder);
    const binding = firstFree(bindingOf(segments), '', bindings, (one) => one);
    places.set(file, { path, binding, occupant: occupantOf(path) });
  }
  return places;
}

/** The file's name, after the folders that tell it from its namesakes. */
function distinctEnding(file: string, files: readonly string[]): string[] {
  const stemOf = (path: string): string => basename(path, extname(path));
  const foldersOf = (path: string): string[] => dirname(absolutePath(path)).split(sep);
  const own = foldersOf(file);
  const namesakes = files
    .filter((other) => stemOf(other).toLowerCase() === stemOf(file).toLowerCase())
    .map(foldersOf);
  const first = own.findIndex((name, depth) => namesakes.some((other) => other[depth] !== name));
  return [...(first < 0 ? [] : own.slice(first)), stemOf(file)];
}

/** Fit for an import, which is a URL. A tsconfig skips a leading dot, and `.d` marks a declaration. */
function asFileName(name: string): string {
  const plain = name.replace(/[^\p{L}\p{M}\p{N}_.-]+|\.(?=d(\.|$))/gu, '-');
  return plain.replace(/^[.-]+|[.-]+$/g, '') || 'module';
}

function bindingOf(segments: readonly string[]): string {
  const words = segments.join('-').match(/\p{ID_Continue}+/gu) ?? ['module'];
  const name = words
    .map((word, index) =>
      word.replace(/^./u, (first) => (index > 0 ? first.toUpperCase() : first.toLowerCase())),
    )
    .join('');
  if (!/^[\p{ID_Start}_]/u.test(name)) return `_${name}`;
  return isKeyword(name) || IN_USE.test(name) ? `${name}Module` : name;
}

function firstFree(
  wish: string,
  separator: string,
  taken: Set<string>,
  idOf: (name: string) => string,
): string {
  let name = wish;
  for (let count = 2; taken.has(idOf(name)); count++) name = `${wish}${separator}${count}`;
  taken.add(idOf(name));
  return name;
}

/** Equal for two paths that an import, or a disk that ignores case, would confuse. */
function importedAs(path: string): string {
  return folded(path.replace(CODE_ENDING, ''));
}

function folded(name: string): string {
  return name.normalize().toLowerCase();
}

/** The path, with each folder below `top` in the case that it already has. */
function inExistingFolders(path: string, top: string): string {
  const above = dirname(path);
  if (above === top) return path;
  const wish = inExistingFolders(above, top);
  const existing = entriesOf(dirname(wish)).find((one) => folded(one) === folded(wish));
  return join(statOf(wish) ? wish : (existing ?? wish), basename(path));
}

/** A listing shows a dangling link too. */
function occupantOf(path: string): string | undefined {
  const isCodeAt = (id: string) => (one: string) => CODE_ENDING.test(one) && importedAs(one) === id;
  const entries = entriesOf(dirname(path));
  const id = importedAs(path);
  const inFolder = entries.filter((one) => folded(one) === id).flatMap(entriesOf);
  return entries.find(isCodeAt(id)) ?? inFolder.find(isCodeAt(join(id, 'index')));
}

function entriesOf(folder: string): string[] {
  if (!statOf(folder)?.isDirectory()) return [];
  return listFolder(folder).map(({ name }) => join(folder, name));
}
