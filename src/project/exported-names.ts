import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { ModuleParser, Program } from './parse-module.js';
import { isDeclarationFile, resolveModule } from './paths.js';

type Statement = Program['body'][number];

/** Every name that a module exports, type or value. Undefined if its source does not tell. */
export function exportedNames(
  path: string,
  parse: ModuleParser,
  seen: Set<string> = new Set(),
): string[] | undefined {
  if (seen.has(path)) return [];
  seen.add(path);
  // JavaScript can export through `module.exports` and JSDoc.
  if (!/\.[cm]?tsx?$/.test(path)) return undefined;
  let program: Program;
  try {
    program = parse(path, readFileSync(path, 'utf8'));
  } catch {
    return undefined;
  }

  const lists = program.body.map((statement) => {
    if (statement.type !== 'ExportAllDeclaration')
      return exportedBy(statement, isDeclarationFile(path));
    const target = resolveModule(statement.source.value, dirname(path));
    const names = target === undefined ? undefined : exportedNames(target, parse, seen);
    return names?.filter((name) => name !== 'default');
  });
  return lists.every((names) => names !== undefined) ? lists.flat() : undefined;
}

function exportedBy(statement: Statement, isAmbient: boolean): string[] | undefined {
  switch (statement.type) {
    case 'TSExportAssignment':
      return undefined;
    case 'ExportDefaultDeclaration':
      return ['default'];
    case 'TSImportEqualsDeclaration':
      return statement.isExport ? [statement.id.name] : [];
    case 'ExportNamedDeclaration':
      if (statement.declaration) return declaredBy(statement.declaration);
      return statement.specifiers.map(({ exported }) =>
        'name' in exported ? exported.name : exported.value,
      );
    default:
      // A declaration file may export what it does not mark.
      return isAmbient ? declaredBy(statement) : [];
  }
}

function declaredBy(statement: Statement): string[] | undefined {
  if (statement.type !== 'VariableDeclaration')
    return 'id' in statement && statement.id?.type === 'Identifier' ? [statement.id.name] : [];
  const ids = statement.declarations.map(({ id }) => id);
  return ids.every((id) => id.type === 'Identifier') ? ids.map(({ name }) => name) : undefined;
}
