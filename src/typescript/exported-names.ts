import type { Program } from './parse-module.js';
import { isDeclarationFile } from '../host/paths.js';

type Statement = Program['body'][number];

/** Every name that a module's own statements export. Undefined if its source does not tell. */
export function exportedNames(path: string, { body }: Program): string[] | undefined {
  // JavaScript can export through `module.exports` and JSDoc.
  if (!/\.[cm]?tsx?$/.test(path)) return undefined;
  const lists = body.map((statement) => exportedBy(statement, isDeclarationFile(path)));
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
