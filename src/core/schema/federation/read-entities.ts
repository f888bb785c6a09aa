import {
  isInterfaceType,
  isObjectType,
  Kind,
  type ConstDirectiveNode,
  type GraphQLSchema,
} from 'graphql';
import type { Report } from '../../../diagnostics/report.js';
import { argumentOf, directivesOn, type SchemaElement } from '../nodes.js';
import type { FederationDirectives } from './directive-names.js';
import { readFieldSet, type FieldSet } from './field-sets.js';

/** What federation says about one type. */
export interface FederatedType {
  /** The keys by which the gateway can ask this subgraph for the type. */
  readonly keys: readonly FieldSet[];
  /** The fields that only other subgraphs supply. A key's fields are not among them. */
  readonly external: ReadonlySet<string>;
  readonly requires: ReadonlyMap<string, FieldSet>;
}

export function readFederatedTypes(
  schema: GraphQLSchema,
  directives: FederationDirectives,
  report: Report,
): Map<string, FederatedType> {
  const finder = (standardName: string): ((element: SchemaElement) => ConstDirectiveNode[]) => {
    const spellings = directives.spellingsOf(standardName);
    return (element) => spellings.flatMap((name) => directivesOn(element, name));
  };
  const [keysOn, externalsOn, requiresOn] = [finder('key'), finder('external'), finder('requires')];

  const types = new Map<string, FederatedType>();
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) && !isInterfaceType(type)) continue;
    const read = (directive: ConstDirectiveNode, offersTypeName = false): FieldSet =>
      readFieldSet(schema, type, directive, report, offersTypeName);
    const keys = keysOn(type).map((directive) => ({ directive, fields: read(directive) }));
    // `@external` on a definition or an extension covers the fields written inside it.
    const insideExternal = [type.astNode, ...type.extensionASTNodes].flatMap((astNode) =>
      externalsOn({ astNode }).length > 0 ? (astNode?.fields ?? []) : [],
    );
    const external = new Set<string>();
    const requires = new Map<string, FieldSet>();
    for (const field of Object.values(type.getFields())) {
      const isExternal =
        externalsOn(field).length > 0 || insideExternal.some((node) => node === field.astNode);
      if (isExternal && !keys.some(({ fields }) => fields.has(field.name)))
        external.add(field.name);
      for (const directive of requiresOn(field)) requires.set(field.name, read(directive, true));
    }
    const resolvable = keys.filter(({ directive }) => isResolvable(directive));
    types.set(type.name, { keys: resolvable.map(({ fields }) => fields), external, requires });
  }
  return types;
}

export function isResolvable(key: ConstDirectiveNode): boolean {
  const value = argumentOf(key, 'resolvable');
  return value?.kind !== Kind.BOOLEAN || value.value;
}
