// The one walk over what a definition holds. Nodes are never changed, and watch mode keeps those of
// unchanged text, so whatever follows from one definition alone is worked out once.
import {
  Kind,
  type ConstDirectiveNode,
  type ConstValueNode,
  type GraphQLSchema,
  type NameNode,
} from 'graphql';
import { ensure } from '../../common/objects.js';

/** A definition, or a field, an argument or an enum value in it. */
export interface Member {
  readonly kind: Kind;
  readonly name?: NameNode | undefined;
  readonly directives?: readonly ConstDirectiveNode[] | undefined;
  readonly defaultValue?: ConstValueNode | undefined;
  readonly fields?: readonly Member[] | undefined;
  readonly values?: readonly Member[] | undefined;
  readonly arguments?: readonly Member[] | undefined;
}

/** The directives that GraphQL itself has for SDL. Printing and introspection keep their uses. */
export const OF_GRAPHQL: readonly string[] = ['deprecated', 'specifiedBy', 'oneOf'];

/** Remembers a function's result for as long as its argument lives. */
export function memoized<Key extends object, Result>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => ensure(results, key, () => compute(key));
}

export function childrenOf({ fields, values, arguments: args }: Member): readonly Member[] {
  return fields ?? values ?? args ?? [];
}

/** The members that have a directive, a default or a repeated argument, in order. Most have none. */
export const notableMembers: (definition: Member) => readonly Member[] = memoized((definition) => {
  const found: Member[] = [];
  collectNotable(definition, found);
  return found;
});

function collectNotable(member: Member, found: Member[]): void {
  if (member.directives?.length || member.defaultValue || repeatsAName(member.arguments))
    found.push(member);
  for (const child of childrenOf(member)) collectNotable(child, found);
}

export function repeatsAName(nodes: readonly Pick<Member, 'name'>[] | undefined): boolean {
  if (!nodes || nodes.length < 2) return false;
  return new Set(nodes.map(({ name }) => name?.value)).size < nodes.length;
}

export interface Applied {
  readonly use: ConstDirectiveNode;
  /** Which hooks can serve it: `guard` and `result`, `guard` and `input`, or none. */
  readonly place: 'field' | 'input' | 'other';
}

const INPUTS = /^Input(ValueDefinition|ObjectType(Definition|Extension))$/;
const WITH_FIELDS = /^(FieldDefinition|(Object|Interface)Type(Definition|Extension))$/;

/** Every use of a directive in one definition. */
export const directivesIn: (definition: Member) => readonly Applied[] = memoized((definition) =>
  notableMembers(definition).flatMap(({ kind, directives = [] }) => {
    const isInput = INPUTS.test(kind) && definition.kind !== Kind.DIRECTIVE_DEFINITION;
    const place = isInput ? 'input' : WITH_FIELDS.test(kind) ? 'field' : 'other';
    return directives.map((use): Applied => ({ use, place }));
  }),
);

/** Every use of a directive in the SDL. */
export const appliedDirectives: (schema: GraphQLSchema) => readonly Applied[] = memoized(
  (schema) => {
    const nodes = [schema, ...Object.values(schema.getTypeMap())].flatMap(
      ({ astNode, extensionASTNodes }) => [astNode, ...extensionASTNodes],
    );
    const declared = schema.getDirectives().map(({ astNode }) => astNode);
    return [...nodes, ...declared].flatMap((node) => (node ? directivesIn(node) : []));
  },
);
