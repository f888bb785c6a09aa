import { isSpecifiedScalarType, specifiedScalarTypes } from 'graphql';
import { USUAL_ROOTS } from '../../core/schema/nodes.js';
import { isEditable, pathOf, type Renaming } from './renaming.js';

/** Why the rename cannot be made at all, if it cannot. */
export function refusalOf(renaming: Renaming): string | undefined {
  const { oldName, newName, isField, context } = renaming;
  const schema = context.server.schema.graphql;
  const type = isField ? undefined : schema.getType(oldName);
  const isScalar = (name: string): boolean => specifiedScalarTypes.some((one) => one.name === name);
  if (oldName.startsWith('__') || (type && isSpecifiedScalarType(type)))
    return `${oldName} is built into GraphQL, so it cannot be renamed.`;
  if (!/^[A-Za-z_]\w*$/.test(newName))
    return `${JSON.stringify(newName)} is not a GraphQL name. Use letters, digits and "_", with no digit first.`;
  if (newName.startsWith('__')) return 'GraphQL keeps names that start with "__" for itself.';

  for (const symbol of renaming.symbols) {
    const prefix = symbol.kind === 'field' ? `${symbol.typeName}.` : '';
    const definitions = context.index.definitionsOf(symbol);
    if (definitions.length === 0)
      return `${prefix}${oldName} is not defined in the schema's files.`;
    const fixed = definitions.find(
      (span) => !span.source.path || !isEditable(span) || renaming.isGenerated(pathOf(span.source)),
    );
    if (fixed)
      return `${prefix}${oldName} is defined in ${fixed.source.name}, which cannot be edited.`;
    const isDefined = context.index.definitionsOf({ ...symbol, name: newName }).length > 0;
    if (isDefined || (!isField && (schema.getType(newName) || isScalar(newName))))
      return `The schema already has ${prefix}${newName}.`;
  }

  const [operation] = Object.entries(USUAL_ROOTS).find(([, name]) => name === newName) ?? [];
  if (type && operation && !schema.astNode && renaming.rules.operationOf(type) !== operation)
    return `The name ${newName} would make ${oldName} the root of ${operation} operations.`;
  return undefined;
}
