import {
  getNamedType,
  getNullableType,
  GraphQLNonNull,
  isInputObjectType,
  isInterfaceType,
  isNonNullType,
  isObjectType,
  type ConstDirectiveNode,
  type GraphQLObjectType,
  type GraphQLType,
} from 'graphql';
import { usesForArgument, usesForField, usesForType, usesOn } from '../../common/directive-uses.js';
import { inputsLeadingTo } from '../../common/inputs-leading-to.js';
import { useRulesOf } from '../options/directive-settings.js';
import type { ImplementedDirective } from '../model/implemented-directives.js';
import type { Contribution } from './contribution.js';
import { union } from './literals.js';
import { inputProperty } from './plan-input.js';
import type { Alias, Property } from './plan.js';
import type { Field, FieldOwner } from '../model/rules.js';
import type { Scope } from './scope.js';

type Uses = readonly ConstDirectiveNode[];

interface Marked {
  readonly owner: GraphQLObjectType;
  readonly field: Field;
}

/** The key in `Resolvers` of each directive that users implement, typed by where it is applied. */
export function planDirectives(scope: Scope): [key: string, Contribution][] {
  return scope.rules.required.directives.map((one) => [one.name, planDirective(one, scope)]);
}

/** An interface's resolver may serve an implementer whose field is marked open. */
export function usesSureToRun(owner: FieldOwner, name: string, { rules }: Scope): Uses {
  const useRules = useRulesOf(rules.settings.directives);
  const implementers = isInterfaceType(owner) ? rules.schema.graphql.getPossibleTypes(owner) : [];
  return usesForField(owner, name, useRules).filter((use) =>
    implementers.every((type) => usesForField(type, name, useRules).includes(use)),
  );
}

/** A resolver's context, once the guards among `uses` have added to it. */
export function guardedContext(context: string, uses: Uses, { rules, imports }: Scope): string {
  const wanted = uses.flatMap(({ name }) => {
    const setting = rules.settings.directives?.get(name.value);
    return setting && setting.context ? imports.resolve(setting.context) : [];
  });
  return wanted.length > 0 ? intersection([context, ...wanted]) : context;
}

function planDirective(
  { definition: directive, isOnFields, isOnInputs }: ImplementedDirective,
  scope: Scope,
): Contribution {
  const { rules, texts, imports } = scope;
  const name = `${directive.name}$Directive`;
  const args = `${name}Args`;
  const isGeneric = rules.settings.loose.isAll;
  const context = isGeneric ? 'Context$' : '$Context';
  const isIn = (uses: Uses): boolean => uses.some((use) => use.name.value === directive.name);
  const allFields = rules.schema.types
    .filter(isObjectType)
    .flatMap((owner) => rules.fieldsOf(owner).map((field) => ({ owner, field })));
  const useRules = useRulesOf(rules.settings.directives);
  const fields = allFields.filter(({ owner, field }) =>
    isIn(usesForField(owner, field.name, useRules)),
  );
  const inArguments = allFields.flatMap(({ owner, field }) =>
    field.args
      .filter((argument) => isIn(usesForArgument(owner, field.name, argument.name, useRules)))
      .map(({ type }) => ({ owner, field, type })),
  );
  const inInputs = markedInInputs(isIn, scope);
  const holders = inputsLeadingTo(
    rules.schema.types,
    inInputs.map(({ owner }) => owner),
  );
  const takingInputs = allFields.filter(({ field }) =>
    field.args.some(({ type }) => holders.has(getNamedType(type).name)),
  );

  const setting = rules.settings.directives?.get(directive.name);
  const wanted = setting && setting.context && imports.resolve(setting.context);
  const proof = wanted ? `, $Proof<${context}, ${wanted}>` : '';
  const guardCall = callType(
    !isOnInputs ? '$Call' : isOnFields ? '$EitherCall' : '$InputCall',
    [...fields, ...inArguments, ...takingInputs],
    referencesOf(isIn, scope),
    context,
    scope,
  );
  const guard = { name: 'guard', type: `$Guard<${args}, ${guardCall}${proof}>` };
  const resultTypes = fields.map(({ field }) => rules.typeOf(field));
  const resultCall = callType(
    '$Call',
    fields,
    [],
    wanted ? intersection([context, wanted]) : context,
    scope,
  );
  const result = mapping('result', `${args}, ${resultCall}`, resultTypes, (type) =>
    texts.shape(type),
  );
  // Any field may take an input type, so such a hook cannot know whose call it is part of.
  const inputCall = callType(
    '$InputCall',
    inInputs.length > 0 ? [] : inArguments,
    [],
    context,
    scope,
  );
  const inputTypes = [...inArguments, ...inInputs].map(({ type }) => type);
  const input = mapping('input', `${args}, ${inputCall}`, inputTypes, (type) => texts.input(type));

  const optional = (hook: Property): Property => ({ ...hook, optional: true });
  // A guard serves every place. Without one, each kind of place needs its own hook.
  const byGuard = [guard, optional(result), optional(input)];
  const byOthers = [
    optional(guard),
    isOnFields ? result : optional(result),
    isOnInputs ? input : optional(input),
  ];
  const alternatives = isOnFields
    ? [...(wanted ? [] : [byOthers]), byGuard]
    : [...(isOnInputs ? [byGuard] : []), byOthers];
  const parameters = isGeneric ? 'Context$ = $LooseContext' : undefined;
  const aliases: Alias[] = [
    {
      name: args,
      alternatives: [directive.args.map((one) => inputProperty(one, texts.input(one.type)))],
    },
    { name, parameters, alternatives },
  ];
  return {
    aliases,
    entry: {
      name: `@${directive.name}`,
      type: isGeneric ? `${name}<Context$>` : name,
      doc: directive,
    },
    wiring: {
      directive: {
        givesContext: !!wanted,
        guardsInputs: isOnInputs,
        unless: useRules.markOf(directive.name),
      },
    },
  };
}

/** The marked input types and input fields, each with the type that a hook must give there. */
function markedInInputs(
  isIn: (uses: Uses) => boolean,
  { rules }: Scope,
): { owner: string; type: GraphQLType }[] {
  return rules.schema.types.filter(isInputObjectType).flatMap((input) => {
    const fields = Object.values(input.getFields()).filter((field) => isIn(usesOn(field)));
    const types = [
      ...(isIn(usesOn(input)) ? [nonNull(input)] : []),
      ...fields.map(({ type }) => (input.isOneOf ? nonNull(type) : type)),
    ];
    return types.map((type) => ({ owner: input.name, type }));
  });
}

function nonNull(type: GraphQLType): GraphQLType {
  return new GraphQLNonNull(getNullableType(type));
}

/** What the guarded `__resolveReference` functions receive. */
function referencesOf(isIn: (uses: Uses) => boolean, { rules }: Scope): string[] {
  return rules.schema.types
    .filter(
      (type) =>
        'getInterfaces' in type &&
        rules.federated(type)?.keys.length &&
        isIn(usesForType(type, useRulesOf(rules.settings.directives))),
    )
    .map(({ name }) => `${name}$Reference`);
}

function callType(
  generic: string,
  marked: readonly Marked[],
  references: readonly string[],
  context: string,
  { rules, names, texts }: Scope,
): string {
  const parents = marked.map(({ owner }) => {
    const isUnknown = rules.isSubscription(owner) || (rules.isRoot(owner) && !rules.modelOf(owner));
    return isUnknown ? 'unknown' : texts.of(owner).value;
  });
  const args = marked.map(({ owner, field }) =>
    field.args.length > 0 ? names.of(`${owner.name}.${field.name}`) : '$NoArgs',
  );
  const either = (members: string[]): string =>
    members.length > 0 ? union([...new Set(members)]) : 'unknown';
  return `${generic}<${either([...parents, ...references])}, ${either([...args, ...references.map(() => '$NoArgs')])}, ${context}>`;
}

function mapping(
  name: string,
  argsAndCall: string,
  types: readonly GraphQLType[],
  textOf: (type: GraphQLType) => string,
): Property {
  const present = types.map((type) => textOf(nonNull(type)));
  // A hook that no place uses never runs, and must not stop compiling when its last use goes.
  const values = present.length > 0 ? [...new Set(present)] : ['any'];
  const absent = types.some(isNonNullType) ? 'never' : 'null';
  return {
    name,
    type: `$Mapping<${argsAndCall}, ${union(values)}, ${intersection(values)}, ${absent}>`,
  };
}

function intersection(members: readonly string[]): string {
  return [...new Set(members)]
    .map((text) => (/^[\w$]+$/.test(text) ? text : `(${text})`))
    .join(' & ');
}
