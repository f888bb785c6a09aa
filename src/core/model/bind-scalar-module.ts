import { isScalarType, type GraphQLNamedType } from 'graphql';
import { BUILT_IN_SCALARS, exportOf, type Settings } from '../options/settings.js';
import type { TypeSpec } from '../options/type-spec.js';

/** Where `scalars` is one module, that exports `{ input, output }` under each scalar's name. */
export function bindScalarModule(settings: Settings, types: readonly GraphQLNamedType[]): Settings {
  const { scalarModule } = settings;
  if (!scalarModule) return settings;
  const names = [...BUILT_IN_SCALARS, ...types.filter(isScalarType).map(({ name }) => name)];
  const side = (name: string, key: string): TypeSpec => ({
    ...exportOf(scalarModule, name),
    expression: `${name}['${key}']`,
  });
  const scalars = new Map(
    names.map((name) => [name, { input: side(name, 'input'), output: side(name, 'output') }]),
  );
  return { ...settings, scalars };
}
