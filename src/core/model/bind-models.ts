import { isCompositeType, isIntrospectionType, isObjectType, type GraphQLSchema } from 'graphql';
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
  for (const types of modelExports.values()) {
    const models = types.filter(({ name }) => isCompositeType(schema.getType(typeNameOf(name))));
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
  reportUnused(mappers, schema, modelExports, report);
  return mappers;
}

/** A type that is renamed in the SDL loses its model, and the compiler's errors do not say why. */
function reportUnused(
  mappers: Settings['mappers'],
  schema: GraphQLSchema,
  modelExports: ModelExports,
  report: Report,
): void {
  // A declaration may bind under another of its names, or be listed under `mappers`.
  const listed = new Set(Array.from(mappers.values(), ({ imported }) => imported?.exported));
  const isUsed = ({ name }: ModelExport): boolean =>
    listed.has(name) || isCompositeType(schema.getType(typeNameOf(name)));
  const settled = new Set(
    [...modelExports.values()]
      .flat()
      .filter(isUsed)
      .map(({ origin }) => origin),
  );
  const roots = new Set(rootTypes(schema).map((root) => root?.name));
  const withoutModel = Object.values(schema.getTypeMap())
    .filter((type) => isCompositeType(type) && !isIntrospectionType(type))
    .map(({ name }) => name)
    .filter((name) => !mappers.has(name) && !roots.has(name));

  for (const [entry, types] of modelExports) {
    const warn = (message: string, fix?: string): void =>
      report.add('models-unused', message, { configPath: ['models', entry], fix });
    const models = types.filter(({ name }) => typeNameOf(name));
    if (models.length === 0 && types.length > 0)
      warn(`No export of "${entry}" is the model of a type.`);
    // These share one warning, because an ORM may export a model for every table.
    const unlike: string[] = [];
    for (const { name, origin } of models) {
      if (settled.has(origin)) continue;
      settled.add(origin);
      const typeName = typeNameOf(name);
      const meant = report.suggest(typeName, withoutModel)?.replacement;
      // The advice carries no edit, because the export's users would need the new name too.
      if (meant)
        warn(
          `${name} of "${entry}" is the model of no type.`,
          `Did you mean "${name.replace(typeName, meant)}"? ${meant} has no model.`,
        );
      else unlike.push(name);
    }
    if (unlike.length === 0) continue;
    warn(
      `${unlike.join(', ')} of "${entry}" ${unlike.length > 1 ? 'are the models' : 'is the model'} of no type.`,
      'If a type was renamed, rename its model too. To leave an export out, give `models` a module that re-exports only the others.',
    );
  }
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
