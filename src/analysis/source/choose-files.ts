// Which files are the server's own code, and which of those are worth parsing.
import { isObjectType, type GraphQLSchema } from 'graphql';
import { dirname, relative, resolve, sep } from 'node:path';
import { isDeclarationFile } from '../../host/paths.js';
import { isCodeFile } from '../../typescript/parse-module.js';
import type { WrittenResolver } from '../resolver-index.js';
import type { SourceFiles } from './modules.js';

const NO_SERVER_CODE =
  /(^|\/)(__(tests?|mocks?|fixtures?)__|e2e|cypress|\.next)\/|\.(test|spec|mocks?|fixtures?|stories)\.[cm]?[jt]sx?$|(^|\/)codegen\.\w+$/;
/** Words that name code beside the server's, and that a schema could also be about. */
const SIDE_WORDS =
  /(?<=^|\/)(test|mock|fixture)s?(?=\/)|^(dist|build|out|coverage)(?=\/)|(?<=^|[/-])(test|spec|mock|fixture)s?(?=\.[cm]?[jt]sx?$)/g;
const MOCK_NAME = /(?:(?<![a-zA-Z])mock|Mock)(?:s|ed)?(?![a-z])/;
const TEST_CODE = /^(describe|it|test)(\.\w+)?\(/m;

export interface ChosenFiles {
  readonly files: string[];
  /** Those named like tests or mocks, which are read only because the server's code imports them. */
  readonly aside: ReadonlySet<string>;
}

export function chooseFiles(sources: SourceFiles, schema: GraphQLSchema): ChosenFiles {
  const { project, generatedPaths } = sources;
  const root = dirname(project.tsconfigPath);
  const { outDir } = project.compilerOptions;
  const output = typeof outDir === 'string' ? resolve(root, outDir) : root;
  const subjects = subjectsOf(schema);
  const pathOf = (file: string): string => relative(root, file).replaceAll(sep, '/');
  const isSource = (file: string): boolean => {
    if (!isCodeFile(file) || isDeclarationFile(file) || generatedPaths.has(file)) return false;
    if (!root.startsWith(output) && file.startsWith(output + sep)) return false;
    return !/(^|\/)node_modules\//.test(pathOf(file));
  };
  const isAside = (file: string): boolean => {
    const path = pathOf(file);
    if (NO_SERVER_CODE.test(path)) return true;
    const words = path.match(SIDE_WORDS);
    if (!words) return false;
    const isSubject = words.every((word) => subjects.has(singular(word)));
    return !isSubject || TEST_CODE.test(sources.textOf(file) ?? '');
  };
  const files = new Set(project.files.filter((file) => isSource(file) && !isAside(file)));
  // A tsconfig may list only the entry file.
  for (const file of files) {
    for (const path of sources.mayImport(file)) {
      const isNew = !files.has(path) && path.startsWith(root + sep) && isSource(path);
      if (isNew && sources.importsOf(file, path).length > 0) files.add(path);
    }
  }
  return { files: [...files], aside: new Set([...files].filter(isAside)) };
}

/** Gives a test of whether a resolver is named as a mock, in a schema that is not about mocks. */
export function createMockTest(
  { project }: SourceFiles,
  schema: GraphQLSchema,
): (resolver: WrittenResolver) => boolean {
  if (subjectsOf(schema).has('mock')) return () => false;
  const root = dirname(project.tsconfigPath);
  return ({ at, access }) =>
    MOCK_NAME.test(access?.binding ?? '') || MOCK_NAME.test(relative(root, at.source.path ?? root));
}

/** The words in the names of the schema's types and fields. */
function subjectsOf(schema: GraphQLSchema): Set<string> {
  const names = Object.values(schema.getTypeMap()).flatMap((type) =>
    isObjectType(type) && !type.name.startsWith('__')
      ? [type.name, ...Object.keys(type.getFields())]
      : [],
  );
  return new Set([...new Set(names)].flatMap((name) => name.split(/_|(?=[A-Z])/)).map(singular));
}

function singular(word: string): string {
  return word.toLowerCase().replace(/s$/, '');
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
