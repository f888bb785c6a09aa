// Which files are the server's own code, and which of those are worth parsing.
import type { GraphQLSchema } from 'graphql';
import { dirname, relative, resolve, sep } from 'node:path';
import type { Project } from '../project.js';

const OTHER_FOLDER =
  /(^|\/)(node_modules|__(tests?|mocks?|fixtures?)__|tests?|e2e|mocks?|fixtures?|cypress)\//;
const OTHER_FILE = /[./-](test|spec|mocks?|fixtures?|stories|d)\.[cm]?[jt]sx?$|\/codegen\.\w+$/;
const BUILD_FOLDER = /^(dist|build|out|coverage|\.next)\//;

export function ownFiles(project: Project, generatedPaths: ReadonlySet<string>): string[] {
  const root = dirname(project.tsconfigPath);
  const { outDir } = project.compilerOptions;
  const output = typeof outDir === 'string' ? resolve(root, outDir) : root;
  return project.files.filter((file) => {
    const path = relative(root, file).replaceAll(sep, '/');
    if (!/\.[cm]?[jt]sx?$/.test(path) || generatedPaths.has(file)) return false;
    if (!root.startsWith(output) && file.startsWith(output + sep)) return false;
    return !OTHER_FOLDER.test(path) && !OTHER_FILE.test(`/${path}`) && !BUILD_FOLDER.test(path);
  });
}

const SIGNS =
  /resolver|__typename|rootValue|mercurius|defineLoaders|Schemas?\s*\(|Apollo(Server|Gateway)|createModule|merge\w*\s*\(/i;

export function mayMatter(text: string, schema: GraphQLSchema): boolean {
  if (SIGNS.test(text)) return true;
  // A type's name as a key, or as a property that is added to.
  const keys = /[{,/]\s*['"]?([A-Za-z_]\w*)['"]?\s*(?=[:,}])|[.\s]([A-Z]\w*)!?(?:\.\w+)? = /g;
  for (const [, key, property] of text.replace(/^import [^;'"]*/gm, '').matchAll(keys)) {
    if (schema.getType(key ?? property ?? '')) return true;
  }
  return false;
}
