import type { GraphQLNamedType } from 'graphql';
import type { Field } from '../../src/core/model/rules.js';
import type { FieldSet } from '../../src/core/schema/federation/field-sets.js';
import { enclosing, typeName, unionOf, type Expression } from '../expressions.js';
import { inlineShape, literal, type Property } from '../literals.js';
import type { Writer } from '../writer.js';

/** The type of what `__resolveReference` receives. Undefined if no key is resolvable. */
export function referenceType(type: GraphQLNamedType, { rules }: Writer): string | undefined {
  return rules.federated(type)?.keys.length ? `${type.name}$Reference` : undefined;
}

/** `extras` are fields that a reference may hold beside its key. */
export function writeReference(
  type: GraphQLNamedType,
  out: Writer,
  extras: FieldSet = new Map(),
): void {
  const name = referenceType(type, out);
  if (!name) return;
  const tag = { name: '__typename', type: literal(type.name) };
  const optional = selection(extras, out).map((property) => ({ ...property, optional: true }));
  const references = (out.rules.federated(type)?.keys ?? []).map((key) => {
    const properties = [...selection(key, out), ...optional.filter((one) => !key.has(one.name))];
    return [tag, ...properties.filter((one) => one.name !== tag.name)];
  });
  out.union(name, references);
}

/** The type of what the gateway sends for the field's `@requires`. */
export function requiredFields(
  type: GraphQLNamedType,
  field: Field,
  out: Writer,
): string | undefined {
  const fields = out.rules.federated(type)?.requires.get(field.name);
  return fields && inlineShape(selection(fields, out));
}

/** `siblings` are the selections that other types have at the same place in the value. */
function selection(
  fields: FieldSet,
  out: Writer,
  siblings: readonly FieldSet[] = [],
): (Property & Expression)[] {
  const selected = [...fields].map(([name, { type, typeNames, conditional, below }]) => {
    const siblingsBelow = [fields, ...siblings].flatMap((one) => one.get(name)?.below ?? []);
    const shapes = below?.map((inner) => {
      const properties = selection(inner, out, siblingsBelow);
      return enclosing(inlineShape(properties), ...properties);
    });
    const written = typeNames
      ? unionOf(typeNames.map((one) => enclosing(literal(one))))
      : out.types.input(type, shapes && unionOf(shapes));
    return { ...written, name, type: written.text, optional: conditional };
  });
  // These let a resolver read a key before it has narrowed the union, and find it may be absent.
  const absent = [...new Set(siblings.flatMap((one) => [...one.keys()]))]
    .filter((name) => !fields.has(name))
    .map((name) => ({ ...typeName('never'), name, type: 'never', optional: true }));
  return [...selected, ...absent];
}
