import {
  getNamedType,
  isAbstractType,
  isLeafType,
  isObjectType,
  isUnionType,
  type GraphQLCompositeType,
} from 'graphql';
import { hasDefault } from '../../schema/check-defaults.js';
import { literal, union } from '../literals.js';
import { planEntity } from '../plan-entity.js';
import { allowingInherited } from '../plan-object.js';
import type { Property } from '../plan.js';
import type { Planned } from '../planned.js';
import type { Field, FieldOwner, Rules } from '../rules.js';
import { promisesNothing } from '../scalar-settings.js';
import type { Scope } from '../scope.js';
import { planArguments, resolverType, signatureOf, subscriptionArguments } from '../signatures.js';
import { looseValues } from './plan-values.js';

/** An object type, an interface or a union, with every resolver optional. */
export function planLooseComposite(type: GraphQLCompositeType, scope: Scope): Planned {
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
  resolvers.push(
    members
      ? { name: '__resolveType', type: `$TypeResolver<Parent$, Context$, $Maybe<${members}>>` }
      : { name: '__isTypeOf', type: '$TypeResolver<Parent$, Context$, boolean>' },
  );
  if (entity.reference) {
    const answer = `$Maybe<$Result<${result}> | ${entity.reference}>`;
    resolvers.push({
      name: '__resolveReference',
      type: `$TypeResolver<${entity.reference}, Context$, ${answer}>`,
    });
  }

  const name = names.of(`${type.name}/Resolvers`);
  const optional = resolvers.map((resolver) => allowingInherited({ ...resolver, optional: true }));
  const hasModel = isObjectType(type) && !rules.isRoot(type) && rules.modelOf(type);
  return {
    aliases: [
      ...looseValues(type, scope),
      ...(isUnionType(type) ? [] : planArguments(type, scope)),
      ...entity.aliases,
      {
        name,
        parameters: `Context$ = $LooseContext, Parent$ = ${value}`,
        alternatives: [[...optional, ...otherKeys(rules)]],
      },
    ],
    entry: { name: type.name, type: `${name}<Context$>`, optional: true, doc: type },
    wiring: {
      model: hasModel ? rules.renamesOf(type.name, rules.fieldsOf(type)) : undefined,
      requires: entity.requires,
    },
    members,
  };
}

export function otherKeys({ settings }: Rules): Property[] {
  return settings.openMaps ? [{ name: 'key', type: 'any', isIndex: true }] : [];
}

function fieldType(owner: FieldOwner, field: Field, parent: string, scope: Scope): string {
  const { rules, texts } = scope;
  const { defaultMapper } = rules.settings;
  // typescript-resolvers applies `defaultMapper` to scalars and enums too.
  const isUnchecked =
    defaultMapper && promisesNothing(defaultMapper) && isLeafType(getNamedType(field.type));
  const value = isUnchecked ? defaultMapper.expression : texts.looseResult(field.type);
  let signature = signatureOf(owner, field, { parent, value, context: 'Context$' }, scope);
  const defaulted = field.args.filter(hasDefault).map(({ name }) => literal(name));
  if (defaulted.length > 0) {
    signature = { ...signature, args: `$RequireFields<${signature.args}, ${union(defaulted)}>` };
  }
  return rules.isSubscription(owner)
    ? `$LooseSubscription<${subscriptionArguments({ ...signature, value: `$Result<${value}>` })}, any>`
    : resolverType(signature, '$LooseResolver');
}
