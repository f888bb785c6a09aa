import {
  getNullableType,
  GraphQLNonNull,
  isInputObjectType,
  isNonNullType,
  isObjectType,
  type ConstDirectiveNode,
  type GraphQLDirective,
  type GraphQLObjectType,
  type GraphQLType,
} from 'graphql';
import { usesForArgument, usesForField, usesForType, usesOn } from '../common/directive-uses.js';
import { appliedDirectives } from '../schema/applied-directives.js';
import type { Contribution } from './contribution.js';
import { union } from './literals.js';
import { inputProperty } from './plan-input.js';
import type { Alias, Property } from './plan.js';
import type { Field } from './rules.js';
import type { Scope } from './scope.js';

type Uses = readonly ConstDirectiveNode[];

interface Marked {
  readonly owner: GraphQLObjectType;
  readonly field: Field;
}

/** The key in `Resolvers` of each directive that users implement, typed by where it is applied. */
export function planDirectives(scope: Scope): [key: string, Contribution][] {
  const { schema, settings } = scope.rules;
  const implemented = [...(settings.directives ?? [])].filter(([, setting]) => setting);
  const applied = implemented.length > 0 ? appliedDirectives(schema.graphql) : [];
  return implemented.flatMap(([name]) => {
    const directive = schema.graphql.getDirective(name);
    if (!directive) return [];
    const places = applied.filter(({ use }) => use.name.value === name).map(({ place }) => place);
    return [[`@${name}`, planDirective(directive, new Set(places), scope)]];
  });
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
  directive: GraphQLDirective,
  places: ReadonlySet<string>,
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
  const fields = allFields.filter(({ owner, field }) => isIn(usesForField(owner, field.name)));
  const inArguments = allFields.flatMap(({ owner, field }) =>
    field.args
      .filter((argument) => isIn(usesForArgument(owner, field.name, argument.name)))
      .map(({ type }) => ({ owner, field, type })),
  );
  const inInputs = rules.schema.types
    .filter(isInputObjectType)
    .flatMap((type) => Object.values(type.getFields()))
    .filter((field) => isIn(usesOn(field)));

  const setting = rules.settings.directives?.get(directive.name);
  const wanted = setting && setting.context && imports.resolve(setting.context);
  const proof = wanted ? `, $Proof<${context}, ${wanted}>` : '';
  const guardCall = callType(fields, referencesOf(isIn, scope), context, scope);
  const guard = { name: 'guard', type: `$Guard<${args}, ${guardCall}${proof}>` };
  const resultTypes = fields.map(({ field }) => rules.typeOf(field));
  const resultCall = callType(
    fields,
    [],
    wanted ? intersection([context, wanted]) : context,
    scope,
  );
  const result = mapping('result', `${args}, ${resultCall}`, resultTypes, (type) =>
    texts.shape(type),
  );
  // Any field may take an input type, so such a hook cannot know whose call it is part of.
  const inputCall = callType(inInputs.length > 0 ? [] : inArguments, [], context, scope);
  const inputTypes = [...inArguments, ...inInputs].map(({ type }) => type);
  const input = mapping('input', `${args}, ${inputCall}`, inputTypes, (type) => texts.input(type));

  const optional = (hook: Property): Property => ({ ...hook, optional: true });
  const last = places.has('input') ? input : optional(input);
  const alternatives = !places.has('field')
    ? [[optional(guard), optional(result), last]]
    : [...(wanted ? [] : [[optional(guard), result, last]]), [guard, optional(result), last]];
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
    wiring: { directive: { givesContext: !!wanted } },
  };
}

/** What the guarded `__resolveReference` functions receive. */
function referencesOf(isIn: (uses: Uses) => boolean, { rules }: Scope): string[] {
  return rules.schema.types
    .filter(
      (type) =>
        'getInterfaces' in type && rules.federated(type)?.keys.length && isIn(usesForType(type)),
    )
    .map(({ name }) => `${name}$Reference`);
}

function callType(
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
  return `$Call<${either([...parents, ...references])}, ${either([...args, ...references.map(() => '$NoArgs')])}, ${context}>`;
}

function mapping(
  name: string,
  argsAndCall: string,
  types: readonly GraphQLType[],
  textOf: (type: GraphQLType) => string,
): Property {
  const present = types.map((type) => textOf(new GraphQLNonNull(getNullableType(type))));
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
