import { isCompositeType, isObjectType, type GraphQLSchema } from 'graphql';
import type { Report } from '../../diagnostics/report.js';
import { exportOf, type Settings } from '../options/settings.js';
import type { LoadedSchema } from '../schema/load-schema.js';
import { rootTypes } from '../schema/nodes.js';

/** A type that a module exports. */
export interface ModelExport {
  readonly module: string;
  readonly name: string;
  /** The same for each export of one declaration. */
  readonly origin: string;
}

/** By entry under `models`. */
export type ModelExports = ReadonlyMap<string, readonly ModelExport[]>;

/** Adds a mapper for each export named `<Type>Model` or `<Type>Mapper`. Those in the config win. */
export function bindModels(
  configured: Settings['mappers'],
  schema: GraphQLSchema,
  modelExports: ModelExports,
  report: Report,
): Settings['mappers'] {
  const mappers = new Map(configured);
  const bound = new Map<string, ModelExport>();
  for (const [entry, types] of modelExports) {
    const models = types.filter(({ name }) => isCompositeType(schema.getType(typeNameOf(name))));
    if (models.length === 0 && types.length > 0) {
      report.add('models-unused', `No export of "${entry}" is the model of a type.`, {
        configPath: ['models', entry],
      });
    }
    for (const model of models) {
      const { module, name, origin } = model;
      const typeName = typeNameOf(name);
      if (configured.has(typeName)) continue;
      const other = bound.get(typeName);
      if (!other) {
        bound.set(typeName, model);
        mappers.set(typeName, exportOf(module, name));
      } else if (other.origin !== origin) {
        const both = `${other.module}#${other.name} and ${module}#${name}`;
        report.add('models-ambiguous', `${both} both name ${typeName}.`, {
          configPath: ['models'],
        });
      }
    }
  }
  return mappers;
}

function typeNameOf(exported: string): string {
  return /^(.+)(?:Model|Mapper)$/.exec(exported)?.[1] ?? '';
}

/** Under `inherit`, an implementer with no model takes the interface's, and its properties' names. */
export function inheritModels(
  ownModels: Settings['mappers'],
  inherit: Settings['inherit'],
  schema: LoadedSchema,
  report: Report,
): Pick<Settings, 'mappers' | 'modelInheritedFrom'> {
  const mappers = new Map(ownModels);
  const modelInheritedFrom = new Map<string, string>();
  for (const type of inherit.size > 0 ? schema.types.filter(isObjectType) : []) {
    if (mappers.has(type.name) || rootTypes(schema.graphql).includes(type)) continue;
    const offers = type.getInterfaces().flatMap(({ name }) => {
      const model = inherit.has(name) && ownModels.get(name);
      return model ? [{ name, model }] : [];
    });
    const [first] = offers;
    if (!first) continue;
    mappers.set(type.name, first.model);
    modelInheritedFrom.set(type.name, first.name);
    const rival = offers.find(({ model }) => JSON.stringify(model) !== JSON.stringify(first.model));
    if (!rival) continue;
    const message = `${first.name} and ${rival.name} both offer ${type.name} a model.`;
    report.add('inherited-twice', message, { at: type.astNode });
  }
  return { mappers, modelInheritedFrom };
}
