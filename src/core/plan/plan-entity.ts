import type { GraphQLNamedType } from 'graphql';
import type { FieldSet } from '../schema/federation/select-fields.js';
import { inlineShape, literal, union } from './literals.js';
import type { Alias, Property, Table } from './plan.js';
import type { Field } from '../model/rules.js';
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

  /** `rivals` are the selections that other types have at the same place in the value. */
  function propertiesOf(fields: FieldSet, rivals: readonly FieldSet[] = []): Property[] {
    const selected = [...fields].map(([name, { type, typeNames, conditional, below }]) => {
      const rivalsBelow = [fields, ...rivals].flatMap((rival) => rival.get(name)?.below ?? []);
      const shapes = below?.map((inner) => inlineShape(propertiesOf(inner, rivalsBelow)));
      const text = typeNames
        ? union(typeNames.map(literal))
        : texts.input(type, shapes && union([...new Set(shapes)]));
      return { name, type: text, optional: conditional };
    });
    // These let a resolver read a key before it has narrowed the union, and find it may be absent.
    const absent = [...new Set(rivals.flatMap((rival) => [...rival.keys()]))]
      .filter((name) => !fields.has(name))
      .map((name) => ({ name, type: 'never', optional: true }));
    return [...selected, ...absent];
  }

  const tag = { name: '__typename', type: literal(type.name) };
  const requires = [...federated.requires];
  // typescript-resolvers' references also hold whatever a `@requires` may have asked for.
  const perhaps = propertiesOf(
    new Map(rules.isLoose(type) ? requires.flatMap(([, fields]) => [...fields]) : []),
  );
  const references = federated.keys.map((key) => {
    const others = perhaps.filter(({ name }) => !key.has(name));
    const optional = others.map((property) => ({ ...property, optional: true }));
    return [tag, ...[...propertiesOf(key), ...optional].filter(({ name }) => name !== tag.name)];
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
