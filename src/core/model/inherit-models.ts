import { isObjectType } from 'graphql';
import type { Report } from '../../diagnostics/report.js';
import type { LoadedSchema } from '../schema/load-schema.js';
import type { Settings } from '../options/settings.js';
import { rootTypes } from '../schema/nodes.js';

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
    report.add(
      'inherited-twice',
      `${first.name} and ${rival.name} both offer ${type.name} a model.`,
      {
        at: type.astNode,
      },
    );
  }
  return { mappers, modelInheritedFrom };
}
