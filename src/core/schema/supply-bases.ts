import { isTypeDefinitionNode, isTypeExtensionNode } from 'graphql';
import type { Report } from '../../diagnostics/report.js';
import type { Leniency } from './leniency.js';
import { definitionKindOf, rewritten, rootNames, type Definition } from './nodes.js';

/** Where a type is extended but never defined, makes its first extension the definition. */
export function supplyBases(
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
