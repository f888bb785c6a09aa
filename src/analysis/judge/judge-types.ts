// The checks of the resolvers that belong to no field.
import type { GraphQLAbstractType, GraphQLNamedType, GraphQLObjectType } from 'graphql';
import type { RequiredResolver } from '../../core/model/required-resolvers.js';
import type { Question } from '../probe/probe.js';
import type { AuditContext, DeferredCheck } from './judge.js';

const NOTHING: DeferredCheck = () => undefined;

/** Nothing can stand in for a scalar's or a directive's implementation, or for `__resolveReference`. */
export function judgeRequired(
  required: RequiredResolver,
  { coverage }: AuditContext,
): DeferredCheck {
  const { kind, owner, key } = required;
  if (kind === 'field' || kind === '__resolveType' || coverage.has(owner, key)) return NOTHING;
  const { name } = owner;
  const faults = {
    scalar: {
      effect: 'wrong',
      message: `The scalar ${name} has a type and no implementation. Its values pass unchecked.`,
    },
    directive: {
      effect: 'fails',
      message: `${name} is listed under \`directives\`, and has no implementation. The server does not start.`,
      fix: `Add '${name}' to the resolvers, or list it as \`false\` if something else enforces it.`,
    },
    __resolveReference: {
      effect: 'fails',
      message: `${name} has a key and no ${key}. The gateway gets no field but the key's.`,
    },
  } as const;
  const { astNode } = kind === 'directive' ? owner.definition : owner;
  return (findings) =>
    void findings.unresolved(owner, key, astNode, { code: 'resolver-missing', ...faults[kind] });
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
    const hasSomeTags = isLoose && members.some(({ name }) => tags.has(name));
    const at = type.astNode;
    const doubts = [
      ...unidentified.map((member) => coverage.doubtAbout(member, '__isTypeOf')),
      isLoose && computedTag && { message: 'This may tell them apart.', at: computedTag },
      isOpaque && { message: 'Its values are of unknown type, and may bring a `__typename`.', at },
      hasSomeTags && { message: 'Only the other members may ever be returned.', at },
    ];
    findings.unresolved(type, '__resolveType', at, {
      code: 'type-resolver-missing',
      effect: 'fails',
      message: `${type.name} has no __resolveType, and no __isTypeOf or __typename tells ${which} apart. A query that reaches such a value fails.`,
      doubt: doubts.find((doubt) => !!doubt),
    });
  };
}
