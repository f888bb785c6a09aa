// The check, in types alone, that the modules add up. The code that joins them stays as it is.
import { camelCase } from 'change-case';
import { basename, dirname, join } from 'node:path';
import {
  printCheckFile,
  printModuleList,
  printTypeImport,
  UNCHECKED_FIELDS,
} from '../../../templates/migration.js';
import { ensure } from '../../common/objects.js';
import { asIdentifier, isKeyword } from '../../core/plan/names.js';
import { compareText } from '../../diagnostics/report.js';
import { statOf } from '../../host/disk.js';
import { library } from '../../host/packages.js';
import { foldersUpFrom, isInside } from '../../host/paths.js';
import { visitNodes } from '../../typescript/parse-module.js';
import { lineEndingOf } from '../../typescript/splices.js';
import { readTsconfig } from '../../typescript/tsconfig.js';
import { rangeOf } from '../../typescript/code-style.js';
import { inStyleOf, quoteOf, specifierFor } from './edit-file.js';
import type { ResolverModule } from './modules.js';
import type { Subject } from './subject.js';

export interface CheckFile {
  readonly path: string;
  readonly text: string;
  /** The text of its list of modules. */
  readonly list: string;
}

/** The check that the project has already. `runtime` is a call that makes one as it joins. */
export function findOwnCheck({ files, names }: Subject): CheckFile | 'runtime' | undefined {
  let hasCall = false;
  for (const { path, text, uses } of files.values()) {
    for (const {
      name,
      ancestors: [parent],
    } of uses) {
      hasCall ||= /^create(Resolvers|Schema)$/.test(name) && parent?.type === 'CallExpression';
      const isCheck = /^CompleteResolvers_*$/.test(name) && !names.meaningOf(name);
      const list =
        isCheck && parent?.type === 'TSTypeReference' && parent.typeParameters?.params[0];
      if (list) return { path, text, list: text.slice(rangeOf(list).start, rangeOf(list).end) };
    }
  }
  return hasCall ? 'runtime' : undefined;
}

/**
 * A loop may load every file of a folder as a module, so the best place is the lowest folder above
 * the modules that holds none. `isIncluded` is false if the tsconfig would not pick the file up.
 */
export function placeCheckFile({ coverage, project }: Subject): {
  path: string;
  isIncluded: boolean;
} {
  const top = dirname(project.tsconfigPath);
  const paths = coverage.written.resolvers.flatMap(({ at }) => at.source.path ?? []);
  const folders = [
    ...new Set(paths.filter((path) => isInside(path, top)).map((path) => dirname(path))),
  ];
  const above = foldersUpFrom(folders[0] ?? top).filter(
    (folder) => isInside(folder, top) && folders.every((one) => isInside(one, folder)),
  );
  const isIncluded = library('get-tsconfig').createFilesMatcher(readTsconfig(project.tsconfigPath));
  const candidates = above.map((folder) => freePathIn(folder));
  const included = candidates.filter((path) => isIncluded(path));
  const path = included.find((one) => !folders.includes(dirname(one))) ?? included.at(-1);
  return { path: path ?? candidates[0] ?? freePathIn(top), isIncluded: !!path };
}

function freePathIn(folder: string, count = 1): string {
  const path = join(folder, `genever-check${count > 1 ? `-${count}` : ''}.ts`);
  return statOf(path) ? freePathIn(folder, count + 1) : path;
}

/** `checker` is `CompleteResolvers` as the output spells it. */
export function writeCheckFile(
  path: string,
  modules: readonly ResolverModule[],
  checker: string,
  subject: Subject,
): CheckFile | undefined {
  const sorted = modules.toSorted((a, b) => compareText(a.file.path, b.file.path));
  const model = sorted[0]?.file;
  if (!model) return undefined;
  const quote = quoteOf(model);
  const importOf = (from: string, name: string, local: string): string =>
    printTypeImport({ specifier: specifierFor(from, dirname(path), subject), name, local }, quote);

  const imports = [importOf(subject.server.outputPath, checker, checker)];
  const locals = new Map<string, string>();
  const taken = new Set([checker, 'AllResolvers', 'Awaited', 'ReturnType']);
  const listed = sorted.map(({ file, binding, steps, under }) => {
    const local = ensure(locals, `${file.path}#${binding}`, () => {
      const name = localNameFor(file.path, binding, taken);
      imports.push(importOf(file.path, binding, name));
      return name;
    });
    return { local, steps, under };
  });
  const list = printModuleList(listed, quote);
  const text = inStyleOf(model, printCheckFile(imports, checker, list));
  return { path, text: text.replaceAll('\n', lineEndingOf(model.text)), list };
}

/** Most modules are called `resolvers` or `index`, so their paths tell them apart. */
function localNameFor(path: string, binding: string, taken: Set<string>): string {
  const parts = [
    ...foldersUpFrom(path)
      .map((one) => basename(one).split('.')[0] ?? '')
      .reverse(),
    binding,
  ];
  const words = parts.filter((part) => !/^(index|default|resolvers?|graph(ql)?|)$/.test(part));
  const candidates = words.map((_, count) =>
    count === 0 && words.at(-1) === binding
      ? binding
      : camelCase(words.slice(-count - 1).join(' ')),
  );
  let name =
    candidates.map(asIdentifier).find((one) => !taken.has(one) && !isKeyword(one)) ?? 'part';
  while (taken.has(name)) name += '_';
  taken.add(name);
  return name;
}

/** The coordinates that the project's own code lists in `UncheckedFields`. */
export function findUnchecked({ files }: Subject): string[] {
  const coordinates: string[] = [];
  for (const {
    ancestors: [, parameters, generic],
  } of [...files.values()].flatMap(({ uses }) => uses)) {
    const name =
      generic?.type === 'TSTypeReference' && 'name' in generic.typeName && generic.typeName.name;
    if (parameters && name === UNCHECKED_FIELDS)
      visitNodes(
        parameters,
        (node) => node.type === 'StringLiteral' && coordinates.push(node.value),
      );
  }
  return coordinates;
}
