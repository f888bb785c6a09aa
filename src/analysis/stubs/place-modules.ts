// Where each SDL file's module goes, and whether something is there already.
import { basename, dirname, extname, join, sep } from 'node:path';
import { ensure, groupBy } from '../../common/objects.js';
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
  const endings = distinctEndings(files);
  const listings = new Listings();
  for (const file of files.toSorted()) {
    const extension = extensionOf(file);
    const segments = (endings.get(file) ?? []).map(asFileName);
    const stem = firstFree(join(folder, ...segments), '-', paths, (one) =>
      importedAs(one + extension),
    );
    const path = listings.inExistingFolders(stem + extension, folder);
    const binding = firstFree(bindingOf(segments), '', bindings, (one) => one);
    places.set(file, { path, binding, occupant: listings.occupantOf(path) });
  }
  return places;
}

/** Each file's name, after the folders that tell it from its namesakes. */
function distinctEndings(files: readonly string[]): Map<string, string[]> {
  const parts = files.map((file) => ({
    file,
    folders: dirname(absolutePath(file)).split(sep),
    stem: basename(file, extname(file)),
  }));
  const endings = new Map<string, string[]>();
  for (const namesakes of groupBy(parts, ({ stem }) => stem.toLowerCase()).values()) {
    const first = namesakes[0]?.folders ?? [];
    const differing = first.findIndex((name, depth) =>
      namesakes.some(({ folders }) => folders[depth] !== name),
    );
    const shared = differing < 0 ? first.length : differing;
    for (const { file, folders, stem } of namesakes)
      endings.set(file, [...folders.slice(shared), stem]);
  }
  return endings;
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

/** What the folders hold, as a disk that ignores case would find it. Each is listed once. */
class Listings {
  readonly #byFolder = new Map<string, Record<'entries' | 'modules', Map<string, string[]>>>();

  /** The path, with each folder below `top` in the case that it already has. */
  inExistingFolders(path: string, top: string): string {
    const above = dirname(path);
    if (above === top) return path;
    const wanted = this.inExistingFolders(above, top);
    const [existing = wanted] = this.#list(dirname(wanted)).entries.get(folded(wanted)) ?? [];
    return join(statOf(wanted) ? wanted : existing, basename(path));
  }

  /** A listing shows a dangling link too. */
  occupantOf(path: string): string | undefined {
    const id = importedAs(path);
    const { entries, modules } = this.#list(dirname(path));
    const indexes = (entries.get(id) ?? []).flatMap(
      (folder) => this.#list(folder).modules.get(join(id, 'index')) ?? [],
    );
    return modules.get(id)?.[0] ?? indexes[0];
  }

  #list(folder: string): Record<'entries' | 'modules', Map<string, string[]>> {
    return ensure(this.#byFolder, folder, () => {
      const [entries, modules] = [new Map<string, string[]>(), new Map<string, string[]>()];
      for (const { name } of statOf(folder)?.isDirectory() ? listFolder(folder) : []) {
        const path = join(folder, name);
        ensure(entries, folded(path), () => []).push(path);
        if (CODE_ENDING.test(path)) ensure(modules, importedAs(path), () => []).push(path);
      }
      return { entries, modules };
    });
  }
}
