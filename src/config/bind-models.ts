import { isCompositeType, type GraphQLSchema } from 'graphql';
import type { Report } from '../diagnostics/report.js';
import { exportOf, type Settings } from './settings.js';

/** By module under `models`: the names of the types that it exports. */
export type ModelExports = ReadonlyMap<string, readonly string[]>;

/** Adds a mapper for each export named `<Type>Model` or `<Type>Mapper`. Those in the config win. */
export function bindModels(
  settings: Settings,
  schema: GraphQLSchema,
  modelExports: ModelExports,
  report: Report,
): Settings {
  const mappers = new Map(settings.mappers);
  for (const [module, names] of modelExports) {
    const models = names.filter((name) => isCompositeType(schema.getType(typeNameOf(name))));
    if (models.length === 0 && names.length > 0) {
      report.add('models-unused', `No export of "${module}" is the model of a type.`, {
        configPath: ['models', module],
      });
    }
    for (const name of models) {
      const typeName = typeNameOf(name);
      if (settings.mappers.has(typeName)) continue;
      const other = mappers.get(typeName)?.imported;
      if (other) {
        const both = `${other.module}#${other.exported} and ${module}#${name}`;
        report.add('models-ambiguous', `${both} both name ${typeName}.`, {
          configPath: ['models'],
        });
      } else mappers.set(typeName, exportOf(module, name));
    }
  }
  return { ...settings, mappers };
}

function typeNameOf(exported: string): string {
  return /^(.+)(?:Model|Mapper)$/.exec(exported)?.[1] ?? '';
}
