// The checks of the resolvers that belong to no field.
import type {
  GraphQLAbstractType,
  GraphQLNamedType,
  GraphQLObjectType,
  GraphQLScalarType,
} from 'graphql';
import type { ImplementedDirective } from '../../core/model/implemented-directives.js';
import type { Question } from '../probe/probe.js';
import type { AuditContext, DeferredCheck } from './judge.js';

const NOTHING: DeferredCheck = () => undefined;

export function judgeScalar(
  type: GraphQLScalarType,
  { measuring, coverage }: AuditContext,
): DeferredCheck {
  if (!measuring.required.requirementOf(type) || coverage.has(type)) return NOTHING;
  const message = `The scalar ${type.name} has a type and no implementation. Its values pass unchecked.`;
  return (findings) =>
    void findings.unresolved(type, undefined, type.astNode, {
      code: 'resolver-missing',
      effect: 'wrong',
      message,
    });
}

export function judgeDirective(
  directive: ImplementedDirective,
  { coverage }: AuditContext,
): DeferredCheck {
  if (coverage.has(directive)) return NOTHING;
  const message = `${directive.name} is listed under \`directives\`, and has no implementation. The server does not start.`;
  return (findings) =>
    void findings.unresolved(directive, undefined, directive.definition.astNode, {
      code: 'resolver-missing',
      effect: 'fails',
      message,
      fix: `Add '${directive.name}' to the resolvers, or list it as \`false\` if something else enforces it.`,
    });
}

export function judgeReference(
  type: GraphQLNamedType,
  { rules, coverage }: AuditContext,
): DeferredCheck {
  const key = '__resolveReference';
  if (!rules.required.requirementOf(type, key) || coverage.has(type, key)) return NOTHING;
  const message = `${type.name} has a key and no ${key}. The gateway gets no field but the key's.`;
  return (findings) =>
    void findings.unresolved(type, key, type.astNode, {
      code: 'resolver-missing',
      effect: 'fails',
      message,
    });
}

export function judgeAbstract(type: GraphQLAbstractType, audit: AuditContext): DeferredCheck {
  const { rules, coverage, finder, probe } = audit;
  const { tags, computedTag } = coverage.written;
  const members = rules.membersOf(type);
  const has = (owner: GraphQLNamedType, stem: string): boolean =>
    coverage.has(owner, `__${stem}`) || coverage.has(owner, stem);
  const isLoose = rules.isLoose(type);
  // No type holds a loose type's values to a `__typename`, so the values themselves are examined.
  const needsCheck = isLoose
    ? members.length > 0 && finder.isGiven(type) && !rules.isLooselyTagged(type)
    : rules.required.requirementOf(type, '__resolveType');
  if (!needsCheck || has(type, 'resolveType')) return NOTHING;

  const describe = (one: GraphQLAbstractType | GraphQLObjectType): Question[] =>
    (isLoose ? finder.of(one).list : []).map((model) => probe.describe(model));
  const own = describe(type);
  const ofMembers = members.map((member) => ({
    member,
    descriptions: rules.modelOf(member) ? describe(member) : [],
  }));
  return (findings) => {
    const isIdentified = ({ member, descriptions }: (typeof ofMembers)[number]): boolean =>
      has(member, 'isTypeOf') ||
      tags.has(member.name) ||
      descriptions.some((answer) => answer()?.kind === 'tagged') ||
      (!rules.modelOf(member) && rules.settings.looseOptions.typename === 'required');
    const unidentified = ofMembers
      .filter((one) => !isLoose || !isIdentified(one))
      .map(({ member }) => member);
    if (unidentified.length === 0 || own.some((answer) => answer()?.kind === 'tagged')) return;

    const isAll = unidentified.length === members.length;
    const which = isAll ? 'its members' : unidentified.map(({ name }) => name).join(', ');
    const isOpaque =
      isLoose && (!!finder.of(type).gap || own.some((answer) => answer()?.kind !== 'plain'));
    const doubt =
      unidentified.map((member) => coverage.doubtAbout(member, '__isTypeOf')).find(Boolean) ??
      (isLoose && computedTag
        ? { message: 'This may tell them apart.', at: computedTag }
        : undefined) ??
      (isOpaque
        ? {
            message: 'Its values are of unknown type, and may bring a `__typename`.',
            at: type.astNode,
          }
        : undefined) ??
      (members.some(({ name }) => isLoose && tags.has(name))
        ? { message: 'Only the other members may ever be returned.', at: type.astNode }
        : undefined);
    findings.unresolved(type, '__resolveType', type.astNode, {
      code: 'type-resolver-missing',
      effect: 'fails',
      message: `${type.name} has no __resolveType, and no __isTypeOf or __typename tells ${which} apart. A query that reaches such a value fails.`,
      doubt,
    });
  };
}
