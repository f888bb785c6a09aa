import { Kind, type ConstDirectiveNode, type GraphQLSchema } from 'graphql';

/** The directives that GraphQL itself has for SDL. Printing and introspection keep their uses. */
export const OF_GRAPHQL: readonly string[] = ['deprecated', 'specifiedBy', 'oneOf'];

/** Which hooks can serve a place: `guard` and `result`, `guard` and `input`, or none. */
export type PlaceKind = 'field' | 'input' | 'other';

export interface Applied {
  readonly use: ConstDirectiveNode;
  readonly place: PlaceKind;
}

interface Member {
  readonly kind: Kind;
  readonly directives?: readonly ConstDirectiveNode[] | undefined;
  readonly fields?: readonly Member[] | undefined;
  readonly values?: readonly Member[] | undefined;
  readonly arguments?: readonly Member[] | undefined;
}

const INPUTS = /^Input(ValueDefinition|ObjectType(Definition|Extension))$/;
const WITH_FIELDS = /^(FieldDefinition|(Object|Interface)Type(Definition|Extension))$/;

/** Every use of a directive in the SDL. */
export function appliedDirectives(schema: GraphQLSchema): Applied[] {
  const applied: Applied[] = [];
  function visit(member: Member | null | undefined, isInDirective: boolean): void {
    if (!member) return;
    const isInput = INPUTS.test(member.kind) && !isInDirective;
    for (const use of member.directives ?? []) {
      applied.push({
        use,
        place: isInput ? 'input' : WITH_FIELDS.test(member.kind) ? 'field' : 'other',
      });
    }
    for (const inner of member.fields ?? member.values ?? member.arguments ?? [])
      visit(inner, isInDirective);
  }
  for (const { astNode, extensionASTNodes } of [schema, ...Object.values(schema.getTypeMap())]) {
    for (const node of [astNode, ...extensionASTNodes]) visit(node, false);
  }
  for (const { astNode } of schema.getDirectives()) visit(astNode, true);
  return applied;
}
