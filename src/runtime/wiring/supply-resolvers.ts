// The two passes that supply a resolver where users wrote none.
import { defaultFieldResolver } from 'graphql';
import { own } from '../../common/objects.js';
import { readProperty, wrapResolve } from '../helpers/field-functions.js';
import { WRITTEN_ON } from '../loading/batch.js';
import type { FieldFunction, FieldMap } from '../types/resolver-map.js';
import { fieldsOf, type Draft } from '../helpers/draft.js';

/** Gives an interface's resolvers to the implementers that have none of their own. */
export function inheritResolvers({ wiring, map }: Draft): void {
  for (const [implementer, offers] of Object.entries(wiring.inherited ?? {})) {
    const fields = fieldsOf(map, implementer);
    const interfaceByField = new Map<string, string>();
    for (const [interfaceName, names] of Object.entries(offers)) {
      for (const name of names) {
        const offered = own(map[interfaceName] as FieldMap | undefined, name);
        if (!offered) continue;
        if (interfaceByField.has(name)) {
          throw new Error(
            `${interfaceByField.get(name)} and ${interfaceName} both have a resolver for ${implementer}.${name}. ` +
              `Remove one, or write the resolver on ${implementer}.`,
          );
        }
        if (name in fields) continue;
        interfaceByField.set(name, interfaceName);
        fields[name] = offered;
        wrapResolve(fields, name, (resolve) => writtenOn(interfaceName, resolve));
      }
    }
  }
}

/** Tells `batch`, through any wrapper, that the implementers' calls are calls of one field. */
function writtenOn(interfaceName: string, resolve: FieldFunction): FieldFunction {
  return (parent, args, context, info) =>
    resolve(parent, args, context, Object.assign({ [WRITTEN_ON]: interfaceName }, info));
}

/** Gives the fields that have no resolver one that reads their property. */
export function readModels({ types, wiring, map, isLoose }: Draft): void {
  for (const type of types.values()) {
    if (type.kind !== 'object') continue;
    const properties = own(wiring.models, type.name);
    const loose = isLoose(type.name);
    for (const name of type.members) {
      const property = own(properties, name) ?? name;
      if (loose && property === name) continue;
      if (property !== name || name in Object.prototype) {
        fieldsOf(map, type.name)[name] ??= readProperty(property);
      } else if (properties) {
        // Without a resolver, graphql-jit calls no method of a model.
        fieldsOf(map, type.name)[name] ??= defaultFieldResolver as FieldFunction;
      }
    }
  }
}
