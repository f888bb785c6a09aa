// What an editor does after each keystroke in a small resolver module of a large server.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { GENEVER, runNode, STOCK_CLI } from './measure.js';
import { COMPILER_OPTIONS, github } from './workloads.js';

const FILE = 'schema/notes.graphql';
const SDL = `extend type Query { noteCount(login: String!): Int! }
extend type Repository { notes(first: Int!): [String!]!  keeper: User }
`;

const moduleCode = (
  type,
  keystrokes,
) => `import type { ${/^\w+/.exec(type)} } from './generated.js';
export const notes = {
  Query: {
    noteCount: (_, { login }) => login.length + ${keystrokes},
  },
  Repository: {
    notes: (repository, { first }) => [repository.name].slice(0, first),
    keeper: (repository, args, context) => context.load(repository.id, args),
  },
} satisfies ${type};
`;

/** Each call edits the module, and times the language service's diagnostics for it. */
function editing({ folder }, type) {
  const path = join(folder, 'notes.ts');
  const { options } = ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, folder);
  let keystrokes = 0;
  // An editor keeps the text of files that have not changed.
  const texts = new Map();
  const read = (name) => {
    if (name === path) return moduleCode(type, keystrokes);
    if (!texts.has(name)) texts.set(name, readFileSync(name, 'utf8'));
    return texts.get(name);
  };
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [path],
    getScriptVersion: (name) => String(name === path ? keystrokes : 0),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name)),
  });
  return () => {
    keystrokes++;
    const start = performance.now();
    const [fault] = [
      ...service.getSyntacticDiagnostics(path),
      ...service.getSemanticDiagnostics(path),
    ];
    const time = performance.now() - start;
    if (fault) throw new Error(ts.flattenDiagnosticMessageText(fault.messageText, '\n'));
    return { time };
  };
}

export function keystrokeContenders() {
  const { ours, stock } = github(1, { [FILE]: SDL });
  runNode([GENEVER], ours.folder);
  runNode([STOCK_CLI], stock.folder);
  return {
    module: editing(ours, 'ResolverModule'),
    file: editing(ours, `ResolversFor<'${FILE}'>`),
    stock: editing(stock, 'Resolvers'),
  };
}
