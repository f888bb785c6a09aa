import { own } from '../../common/objects.js';
import { wrapResolve } from '../helpers/field-functions.js';
import { WRITTEN_ON } from '../loading/batch.js';
import type { FieldFunction, FieldMap } from '../types/resolver-map.js';
import { fieldsOf, type Draft } from '../helpers/draft.js';

/** Gives an interface's resolvers to the implementers that have none of their own. */
export function inheritResolvers({ wiring, map }: Draft): void {
  for (const [heir, offers] of Object.entries(wiring.inherited ?? {})) {
    const fields = fieldsOf(map, heir);
    const givers = new Map<string, string>();
    for (const [giver, names] of Object.entries(offers)) {
      for (const name of names) {
        const offered = own(map[giver] as FieldMap | undefined, name);
        if (!offered) continue;
        if (givers.has(name)) {
          throw new Error(
            `${givers.get(name)} and ${giver} both have a resolver for ${heir}.${name}. ` +
              `Remove one, or write the resolver on ${heir}.`,
          );
        }
        if (name in fields) continue;
        givers.set(name, giver);
        fields[name] = offered;
        wrapResolve(fields, name, (resolve) => writtenOn(giver, resolve));
      }
    }
  }
}

/** Tells `batch`, through any wrapper, that the implementers' calls are calls of one field. */
function writtenOn(giver: string, resolve: FieldFunction): FieldFunction {
  return (parent, args, context, info) =>
    resolve(parent, args, context, Object.assign({ [WRITTEN_ON]: giver }, info));
}
