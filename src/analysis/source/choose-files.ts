// Which files are the server's own code, and which of those are worth parsing.
import type { GraphQLSchema } from 'graphql';
import { dirname, relative, resolve, sep } from 'node:path';
import { isCodeFile } from '../../typescript/parse-module.js';
import type { SourceFiles } from './modules.js';

const OTHER_FOLDER =
  /(^|\/)(node_modules|__(tests?|mocks?|fixtures?)__|tests?|e2e|mocks?|fixtures?|cypress)\//;
const OTHER_FILE = /[./-](test|spec|mocks?|fixtures?|stories|d)\.[cm]?[jt]sx?$|\/codegen\.\w+$/;
const BUILD_FOLDER = /^(dist|build|out|coverage|\.next)\//;

export function ownFiles(sources: SourceFiles): string[] {
  const { project, generatedPaths } = sources;
  const root = dirname(project.tsconfigPath);
  const { outDir } = project.compilerOptions;
  const output = typeof outDir === 'string' ? resolve(root, outDir) : root;
  const isOwn = (file: string): boolean => {
    const path = relative(root, file).replaceAll(sep, '/');
    if (!isCodeFile(path) || generatedPaths.has(file)) return false;
    if (!root.startsWith(output) && file.startsWith(output + sep)) return false;
    return !OTHER_FOLDER.test(path) && !OTHER_FILE.test(`/${path}`) && !BUILD_FOLDER.test(path);
  };
  const files = new Set(project.files.filter(isOwn));
  // A tsconfig may list only the entry file.
  for (const file of files) {
    for (const path of sources.mayImport(file)) {
      const isNew = !files.has(path) && path.startsWith(root + sep) && isOwn(path);
      if (isNew && sources.importsOf(file, path).length > 0) files.add(path);
    }
  }
  return [...files];
}

const SIGNS =
  /resolver|__typename|rootValue|mercurius|defineLoaders|Schemas?\s*\(|Apollo(Server|Gateway)|createModule|merge\w*\s*\(/i;

/** Only decides whether to parse a file. A match too many costs time, and changes no answer. */
export function isWorthParsing(text: string, schema: GraphQLSchema): boolean {
  if (SIGNS.test(text)) return true;
  for (const [, name = ''] of text.matchAll(/['"]@(\w+)['"]\s*:/g)) {
    if (schema.getDirective(name)) return true;
  }
  // A type's name as a key, or as a property that is added to.
  const keys = /[{,/]\s*['"]?([A-Za-z_]\w*)['"]?\s*(?=[:,}])|[.\s]([A-Z]\w*)!?(?:\.\w+)? = /g;
  for (const [, key, property] of text.replace(/^import [^;'"]*/gm, '').matchAll(keys)) {
    if (schema.getType(key ?? property ?? '')) return true;
  }
  return false;
}
