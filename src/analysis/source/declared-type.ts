// Recognises the resolver types that generators write, by their names.
import type * as t from '@babel/types';
import { isPackage } from './modules.js';
import type { LexicalScope } from './scope.js';
import { typed, type Value } from './values.js';

export interface DeclaredType {
  /** What stands before `Resolvers` in its name: `GQLQuery`, or nothing. */
  readonly stem: string;
  /** The keys that the type is indexed with, as in `Resolvers['Query']`. */
  readonly keys: readonly string[];
  /** False for a library's type, such as `IResolvers`, which checks nothing against the schema. */
  readonly isGenerated: boolean;
}

const UTILITIES =
  /^(Pick|Omit|Partial|Required|NonNullable|Readonly|(Readonly)?Array|Promise|UncheckedFields)$/;
const MAX_ALIASES = 8;

export function declaredType(
  type: t.TSType | undefined,
  scope: LexicalScope,
  aliases = 0,
): DeclaredType | undefined {
  const inner = (next: t.TSType | undefined): DeclaredType | undefined =>
    declaredType(next, scope, aliases);
  switch (type?.type) {
    case 'TSArrayType':
      return inner(type.elementType);
    case 'TSTypeOperator':
      return type.operator === 'readonly' ? inner(type.typeAnnotation) : undefined;
    case 'TSParenthesizedType':
      return inner(type.typeAnnotation);
    case 'TSUnionType':
    case 'TSIntersectionType':
      return type.types.map(inner).find(Boolean);
    case 'TSIndexedAccessType': {
      const whole = inner(type.objectType);
      const index = type.indexType.type === 'TSLiteralType' ? type.indexType.literal : undefined;
      if (!whole || index?.type !== 'StringLiteral') return undefined;
      return { ...whole, keys: [...whole.keys, index.value] };
    }
    case 'TSTypeReference':
      break;
    default:
      return undefined;
  }

  const { typeName } = type;
  let root = typeName;
  while (root.type === 'TSQualifiedName') root = root.left;
  if (UTILITIES.test(root.name)) return inner(type.typeParameters?.params[0]);
  const { module } = scope;
  if (module.localTypes.has(root.name)) {
    const alias = module.localTypes.get(root.name);
    return aliases < MAX_ALIASES ? declaredType(alias, scope, aliases + 1) : undefined;
  }
  const imported = module.imports.get(root.name)?.imported;
  const name =
    typeName.type === 'TSQualifiedName' ? typeName.right.name : (imported?.name ?? root.name);
  // Anything may follow, so that `ResolversFor` and a name with the config's suffix match.
  const stem = /^(\w*?)Resolver(?:s|Module)/.exec(name)?.[1];
  if (stem === undefined || /Resolvers(Parent|Union|Interface)?Types|Directive/.test(name)) {
    return undefined;
  }
  return { stem, keys: [], isGenerated: !imported || !isPackage(imported.from, module) };
}

export function declaredOver(value: Value, type: t.TSType | undefined, scope: LexicalScope): Value {
  return declaredType(type, scope)?.isGenerated ? typed(value) : value;
}
