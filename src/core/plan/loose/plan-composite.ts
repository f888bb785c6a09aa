import { isAbstractType, isObjectType, isUnionType, type GraphQLCompositeType } from 'graphql';
import { literal, union } from '../literals.js';
import { planEntity } from '../plan-entity.js';
import { planOwed } from '../plan-owed.js';
import type { Alias, Property } from '../plan.js';
import type { Contribution } from '../contribution.js';
import type { Field, FieldOwner, Rules } from '../../model/rules.js';
import type { Scope } from '../scope.js';
import { planArguments, referenceContext, resolverType, signatureOf } from '../signatures.js';
import { receivedArguments } from './plan-inputs.js';
import { resolverNameFor } from './plan-prelude.js';
import { looseValues } from './plan-values.js';

/** An object type, an interface or a union. Its resolvers are optional unless the config says not. */
export function planLooseComposite(type: GraphQLCompositeType, scope: Scope): Contribution {
  const { rules, names, texts } = scope;
  const { value, result } = texts.of(type);
  const entity = planEntity(type, scope);
  const resolvers: Property[] = isUnionType(type)
    ? []
    : rules.fieldsOf(type).map((field) => {
        const required = entity.requiredBy(field);
        const parent = required ? `Parent$ & ${required}` : 'Parent$';
        return { name: field.name, type: fieldType(type, field, parent, scope), doc: field };
      });

  const members = isAbstractType(type)
    ? union(rules.membersOf(type).map(({ name }) => literal(name)))
    : undefined;
  resolvers.push(...typeResolvers(members, resolvers, scope));
  const generics = {
    parameters: `Context$ = $LooseContext, Parent$ = ${value}`,
    passed: 'Context$, Parent$',
  };
  if (entity.reference) {
    const answer = `$Maybe<$Result<${result}> | Reference$>`;
    const reference = `$LooseTypeResolver<Reference$, ${referenceContext(type, 'Context$', scope)}, ${answer}>`;
    resolvers.push({ name: '__resolveReference', type: reference });
    generics.parameters += `, Reference$ = ${entity.reference}`;
    generics.passed += ', Reference$';
  }

  const name = names.of(`${type.name}/Resolvers`);
  const owed = planOwed(type, resolvers, generics, scope);
  const renames =
    isObjectType(type) && rules.hasModel(type)
      ? rules.renamesOf(type.name, rules.fieldsOf(type))
      : [];
  const isRequired =
    rules.settings.looseOptions.avoidsOptional.has('resolvers') && !rules.federated(type);
  return {
    aliases: [
      ...looseValues(type, scope),
      ...(isUnionType(type) ? [] : planArguments(type, scope)),
      ...entity.aliases,
      ...owed.aliases.map((alias) => (alias.name === name ? opened(alias, rules) : alias)),
    ],
    entry: {
      name: type.name,
      type: `${name}<Context$>`,
      optional: !rules.required.requiresEntry(type),
      doc: type,
    },
    keyIfOptional: isRequired ? undefined : owed.keyIfOptional,
    unchecked: owed.unchecked,
    partOf: owed.partOf,
    wiring: { model: renames.length > 0 ? renames : undefined, requires: entity.requires },
    members,
  };
}

/** Under `useIndexSignature`, a map takes any other key too. */
export function opened(alias: Alias, { settings }: Rules): Alias {
  return settings.openMaps ? { ...alias, intersectedWith: '{ [key: string]: any }' } : alias;
}

/** `__resolveType` or `__isTypeOf`, and the same under `internalResolversPrefix`. */
function typeResolvers(
  members: string | undefined,
  fields: readonly Property[],
  { loose }: Scope,
): Property[] {
  const { internalPrefix } = loose.options;
  const [stem, answer] = members ? ['resolveType', `$Maybe<${members}>`] : ['isTypeOf', 'boolean'];
  return [...new Set([internalPrefix, '__'])]
    .map((prefix): Property => ({
      name: prefix + stem,
      type: `$LooseTypeResolver<Parent$, Context$, ${answer}>`,
    }))
    .filter(({ name }) => fields.every((field) => field.name !== name));
}

function fieldType(owner: FieldOwner, field: Field, parent: string, scope: Scope): string {
  const { rules, loose } = scope;
  const given = { parent, value: loose.result(field), context: 'Context$' };
  const declared = signatureOf(owner, field, given, scope);
  const signature = { ...declared, args: receivedArguments(field, declared.args, scope) };
  if (rules.isSubscription(owner)) return resolverType(signature, '$LooseSubscriber');
  const { resolversByDirective } = loose.options;
  const mapped = field.astNode?.directives?.findLast(({ name }) =>
    resolversByDirective.has(name.value),
  );
  return resolverType(signature, resolverNameFor(mapped?.name.value));
}
