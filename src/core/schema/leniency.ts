import { visit, type ASTNode } from 'graphql';
import type { Severity } from '../../diagnostics/catalogue.js';
import { isTypeNode, type Definition } from './nodes.js';

/** Where the SDL may hold what the stock CLI lets pass. */
export interface Leniency {
  /** With no name, it asks about what is no type: a directive, or the schema itself. */
  isLoose(typeName?: string): boolean;
  /** The stock CLI's option: a repeated field replaces the earlier one, whatever its type. */
  readonly ignoreFieldConflicts: boolean;
}

export const NO_LENIENCY: Leniency = { isLoose: () => false, ignoreFieldConflicts: false };

export type SeverityAt = (node: ASTNode | undefined) => Severity;

/** A fault is a warning if the definition that holds it is loose. */
export function severityIn(definitions: readonly Definition[], leniency: Leniency): SeverityAt {
  let owners: Map<ASTNode, string> | undefined;
  return (node) => {
    if (!leniency.isLoose()) return 'error';
    owners ??= ownersOf(definitions);
    // A copy of a node shares its name with the original.
    const owner = node && owners.get(('name' in node && node.name) || node);
    return leniency.isLoose(owner) ? 'warning' : 'error';
  };
}

function ownersOf(definitions: readonly Definition[]): Map<ASTNode, string> {
  const owners = new Map<ASTNode, string>();
  for (const type of definitions.filter(isTypeNode)) {
    visit(type, { enter: (node) => void owners.set(node, type.name.value) });
  }
  return owners;
}
