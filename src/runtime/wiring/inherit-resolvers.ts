import { own } from '../../common/objects.js';
import { wrapResolve } from '../helpers/field-functions.js';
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
