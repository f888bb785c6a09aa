import { Kind, OperationTypeNode, print } from 'graphql';
import type { Report } from '../../diagnostics/report.js';
import type { Leniency } from './leniency.js';
import { isTypeNode, rewritten, rootNames, type Definition } from './nodes.js';

const USUAL_ROOTS = [
  [OperationTypeNode.QUERY, 'Query'],
  [OperationTypeNode.MUTATION, 'Mutation'],
  [OperationTypeNode.SUBSCRIPTION, 'Subscription'],
] as const;

/** The stock CLI takes a type with a root's usual name for that root, though `schema` omits it. */
export function supplyRoots(
  definitions: readonly Definition[],
  leniency: Leniency,
  report: Report,
): readonly Definition[] {
  const schema = definitions.find((node) => node.kind === Kind.SCHEMA_DEFINITION);
  if (!schema) return definitions;
  const roots = rootNames(definitions);
  const added = USUAL_ROOTS.flatMap(([operation, name]) => {
    if (roots[operation] || Object.values(roots).includes(name) || !leniency.isLoose(name))
      return [];
    const type = definitions.filter(isTypeNode).find((node) => node.name.value === name);
    if (type?.kind !== Kind.OBJECT_TYPE_DEFINITION) return [];
    // A `Subscription` that a field returns is something that customers pay for.
    if (name !== 'Query' && isReturned(name, definitions)) return [];
    report.add('implied-root', `\`schema\` omits ${name}, which is taken for a root.`, {
      at: type,
    });
    const named = { kind: Kind.NAMED_TYPE, name: type.name };
    return { kind: Kind.OPERATION_TYPE_DEFINITION, operation, type: named };
  });
  if (added.length === 0) return definitions;
  const whole = rewritten(schema, { operationTypes: [...schema.operationTypes, ...added] });
  return definitions.map((node) => (node === schema ? whole : node));
}

function isReturned(name: string, definitions: readonly Definition[]): boolean {
  return definitions.some(
    (node) =>
      'fields' in node && node.fields?.some(({ type }) => print(type).replace(/\W/g, '') === name),
  );
}
