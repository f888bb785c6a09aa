// What a schema owes beside its fields.
import type {
  GraphQLAbstractType,
  GraphQLNamedType,
  GraphQLObjectType,
  GraphQLScalarType,
} from 'graphql';
import type { ImplementedDirective } from '../../core/model/implemented-directives.js';
import type { Case, Ruling } from './judge.js';

const NOTHING: Ruling = () => undefined;

export function judgeScalar(type: GraphQLScalarType, { measuring, coverage }: Case): Ruling {
  if (!measuring.required.requirementOf(type) || coverage.has(type)) return NOTHING;
  const message = `The scalar ${type.name} has a type and no implementation. Its values pass unchecked.`;
  return (verdicts) =>
    void verdicts.unresolved(type, undefined, type.astNode, {
      code: 'resolver-missing',
      effect: 'wrong',
      message,
    });
}

export function judgeDirective(directive: ImplementedDirective, { coverage }: Case): Ruling {
  if (coverage.has(directive)) return NOTHING;
  const message = `${directive.name} is listed under \`directives\`, and has no implementation. The server does not start.`;
  return (verdicts) =>
    void verdicts.unresolved(directive, undefined, directive.definition.astNode, {
      code: 'resolver-missing',
      effect: 'fails',
      message,
      fix: `Add '${directive.name}' to the resolvers, or list it as \`false\` if something else enforces it.`,
    });
}

/** A loose entity may do without: the reference then stands for it. */
export function judgeReference(type: GraphQLNamedType, { rules, coverage }: Case): Ruling {
  const key = '__resolveReference';
  if (!rules.required.requirementOf(type, key) || coverage.has(type, key)) return NOTHING;
  const message = `${type.name} has a key and no ${key}. The gateway gets no field but the key's.`;
  return (verdicts) =>
    void verdicts.unresolved(type, key, type.astNode, {
      code: 'resolver-missing',
      effect: 'fails',
      message,
    });
}

export function judgeAbstract(type: GraphQLAbstractType, on: Case): Ruling {
  const { rules, coverage, finder, probe } = on;
  const { tags, computedTag } = coverage.written;
  const members = rules.membersOf(type);
  const has = (owner: GraphQLNamedType, stem: string): boolean =>
    coverage.has(owner, `__${stem}`) || coverage.has(owner, stem);
  if (members.length === 0 || has(type, 'resolveType') || rules.isTagged(type)) return NOTHING;
  const isLoose = rules.isLoose(type);
  if (isLoose && (!finder.isGiven(type) || rules.isLooselyTagged(type))) return NOTHING;

  const describe = (one: GraphQLAbstractType | GraphQLObjectType): (() => string)[] =>
    (isLoose ? finder.of(one).list : [])
      .map((model) => probe.describe(model))
      .map((asked) => () => asked()?.word ?? '');
  const own = describe(type);
  const ofMembers = members.map((member) => ({
    member,
    words: rules.modelOf(member) ? describe(member) : [],
  }));
  return (verdicts) => {
    const isTold = ({ member, words }: (typeof ofMembers)[number]): boolean =>
      has(member, 'isTypeOf') ||
      tags.has(member.name) ||
      words.some((word) => word() === 'tagged') ||
      (!rules.modelOf(member) && rules.settings.looseOptions.typename === 'required');
    const untold = ofMembers.filter((one) => !isLoose || !isTold(one)).map(({ member }) => member);
    if (untold.length === 0 || own.some((word) => word() === 'tagged')) return;

    const isAll = untold.length === members.length;
    const which = isAll ? 'its members' : untold.map(({ name }) => name).join(', ');
    const isOpaque = isLoose && (!!finder.of(type).gap || own.some((word) => word() !== 'plain'));
    const doubt =
      untold.map((member) => coverage.doubtAbout(member, '__isTypeOf')).find(Boolean) ??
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
    verdicts.unresolved(type, '__resolveType', type.astNode, {
      code: 'type-resolver-missing',
      effect: 'fails',
      message: `${type.name} has no __resolveType, and no __isTypeOf or __typename tells ${which} apart. A query that reaches such a value fails.`,
      doubt,
    });
  };
}
