// Adds the definitions that the stock CLI takes for granted and graphql does not.
import { isTypeDefinitionNode, isTypeExtensionNode, Kind, print } from 'graphql';
import type { Report } from '../../diagnostics/report.js';
import type { Leniency } from './leniency.js';
import {
  definitionKindOf,
  isTypeNode,
  rewritten,
  rootNames,
  USUAL_ROOTS,
  type Definition,
} from './nodes.js';

/** Where a type is extended but never defined, makes its first extension the definition. */
export function promoteOrphanExtensions(
  definitions: readonly Definition[],
  leniency: Leniency,
  report: Report,
): Definition[] {
  const roots = Object.values(rootNames(definitions));
  const defined = new Set(definitions.filter(isTypeDefinitionNode).map(({ name }) => name.value));
  return definitions.map((node) => {
    if (!isTypeExtensionNode(node) || defined.has(node.name.value)) return node;
    const name = node.name.value;
    if (!roots.includes(name)) {
      report.add('extension-without-base', `${name} is extended, but never defined.`, {
        at: node,
        editAt: definitions.filter(
          (other) => isTypeExtensionNode(other) && other.name.value === name,
        ),
        severity: leniency.isLoose(name) ? 'warning' : 'error',
        fix: report.suggest(name, defined),
      });
    }
    defined.add(name);
    return rewritten(node, { kind: definitionKindOf(node) });
  });
}

/** The stock CLI takes a type with a root's usual name for that root, though `schema` omits it. */
export function addImpliedRoots(
  definitions: readonly Definition[],
  leniency: Leniency,
  report: Report,
): readonly Definition[] {
  const schema = definitions.find((node) => node.kind === Kind.SCHEMA_DEFINITION);
  if (!schema) return definitions;
  const roots = rootNames(definitions);
  const added = Object.entries(USUAL_ROOTS).flatMap(([operation, name]) => {
    if (roots[operation] || Object.values(roots).includes(name) || !leniency.isLoose(name))
      return [];
    const type = definitions.filter(isTypeNode).find((node) => node.name.value === name);
    if (type?.kind !== Kind.OBJECT_TYPE_DEFINITION) return [];
    // A type that some field returns is ordinary data, such as a paid `Subscription`, and no root.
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
