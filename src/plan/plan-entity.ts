import type { GraphQLNamedType } from 'graphql';
import type { FieldSet } from '../schema/federation/field-sets.js';
import { inlineShape, literal } from './literals.js';
import type { Alias, Property, Table } from './plan.js';
import type { Field } from './rules.js';
import type { Scope } from './scope.js';

interface Entity {
  readonly aliases: readonly Alias[];
  /** The type of what `__resolveReference` receives. Undefined if no key is resolvable. */
  readonly reference?: string | undefined;
  /** The type of what the gateway sends for the field's `@requires`. */
  requiredBy(field: Field): string | undefined;
  readonly requires?: Table<readonly string[]> | undefined;
}

const NO_ENTITY: Entity = { aliases: [], requiredBy: () => undefined };

export function planEntity(type: GraphQLNamedType, { rules, texts }: Scope): Entity {
  const federated = rules.federated(type);
  if (!federated) return NO_ENTITY;

  const propertiesOf = (fields: FieldSet): Property[] =>
    [...fields].map(([name, { field, conditional, below }]) => ({
      name,
      type: texts.input(field.type, below && inlineShape(propertiesOf(below))),
      optional: conditional,
    }));

  const tag = { name: '__typename', type: literal(type.name) };
  const requires = [...federated.requires];
  // typescript-resolvers' references also hold whatever a `@requires` may have asked for.
  const perhaps = propertiesOf(
    new Map(rules.isLoose(type) ? requires.flatMap(([, fields]) => [...fields]) : []),
  );
  const references = federated.keys.map((key) => {
    const others = perhaps.filter(({ name }) => !key.has(name));
    return [
      tag,
      ...propertiesOf(key),
      ...others.map((property) => ({ ...property, optional: true })),
    ];
  });
  const reference = references.length > 0 ? `${type.name}$Reference` : undefined;
  return {
    aliases: reference ? [{ name: reference, alternatives: references }] : [],
    reference,
    requiredBy(field) {
      const fields = federated.requires.get(field.name);
      return fields && inlineShape(propertiesOf(fields));
    },
    requires:
      requires.length > 0
        ? requires.map(([name, fields]) => [name, [...fields.keys()]])
        : undefined,
  };
}
