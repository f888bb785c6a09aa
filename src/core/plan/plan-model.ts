import type { GraphQLNamedType } from 'graphql';
import type { Alias, Shape } from './plan.js';
import type { Scope } from './scope.js';

/** The alias `name` for a type's model, if it has one. With it comes the shape behind a `{T}`. */
export function planModel(
  type: GraphQLNamedType,
  name: string,
  shape: () => Shape | string,
  { rules, imports }: Scope,
): Alias[] | undefined {
  const model = rules.modelOf(type);
  if (!model) return undefined;
  const shapeName = `${type.name}$Shape`;
  const text = imports.resolveModel(model, type.name, shapeName);
  const alias = { name, alternatives: [text], doc: type };
  return text.includes(shapeName) ? [{ name: shapeName, alternatives: [shape()] }, alias] : [alias];
}
