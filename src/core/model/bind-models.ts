import { isCompositeType, type GraphQLSchema } from 'graphql';
import type { Report } from '../../diagnostics/report.js';
import { exportOf, type Settings } from '../options/settings.js';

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
