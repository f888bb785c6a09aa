import { isTypeDefinitionNode } from 'graphql';
import { isObjectNode, isTypeNode, keywordOf, rootNames, type Definition } from '../nodes.js';
import type { FederationDirectives } from './directive-names.js';

/** The types and root fields through which a gateway talks to a subgraph. Users resolve none. */
export const PROTOCOL_NAMES: readonly string[] = [
  '_Any',
  '_Entity',
  '_Service',
  '_entities',
  '_service',
];

/** The SDL that a subgraph lacks as a schema of its own: the types it extends, and the protocol. */
export function completeSubgraph(
  definitions: readonly Definition[],
  directives: FederationDirectives,
): string {
  const nodes = definitions.filter(isTypeNode);
  const objects = nodes.filter(isObjectNode);
  const defined = new Set(nodes.filter(isTypeDefinitionNode).map(({ name }) => name.value));
  const lines: string[] = [];
  const define = (keyword: string, name: string, rest = ''): void => {
    if (!defined.has(name)) lines.push(`${keyword} ${name}${rest}`);
    defined.add(name);
  };
  for (const node of nodes) define(keywordOf(node), node.name.value);

  const { query } = rootNames(definitions);
  const root = query ?? 'Query';
  if (!query) lines.push('extend schema { query: Query }');
  define('type', root);
  const addRootField = (name: string, rest: string): void => {
    const fields = objects.flatMap((node) => (node.name.value === root ? (node.fields ?? []) : []));
    if (fields.every((field) => field.name.value !== name)) {
      lines.push(`extend type ${root} { ${name}${rest} }`);
    }
  };
  define('type', '_Service', ' { sdl: String! }');
  addRootField('_service', ': _Service!');

  const keys = directives.spellingsOf('key');
  const entities = objects
    .filter((node) => node.directives?.some(({ name }) => keys.includes(name.value)))
    .map(({ name }) => name.value);
  if (entities.length > 0) {
    define('scalar', '_Any');
    // An SDL that spells out the union may have gained an entity since.
    const listed = nodes.flatMap((node) =>
      node.name.value === '_Entity' && 'types' in node ? (node.types ?? []) : [],
    );
    const members = [...new Set(entities)].filter((name) =>
      listed.every((member) => member.name.value !== name),
    );
    const keyword = defined.has('_Entity') ? 'extend union' : 'union';
    if (members.length > 0) lines.push(`${keyword} _Entity = ${members.join(' | ')}`);
    addRootField('_entities', '(representations: [_Any!]!): [_Entity]!');
  }
  return lines.join('\n');
}
