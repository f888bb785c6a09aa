import { isScalarType, type GraphQLNamedType } from 'graphql';
import type { Settings } from '../options/settings.js';
import type { Spelling } from '../options/spellings.js';

/**
 * The graphql-modules preset adds `export type Day = Scalars["Day"]` to the output for each custom
 * scalar. The output's own type for that scalar then gains `_`.
 */
export function cedeScalarNames(settings: Settings, types: readonly GraphQLNamedType[]): Settings {
  const { own, conventional, stock } = settings.spellings;
  const ceded = new Set(types.filter(isScalarType).map(({ name }) => stock.typeName(name)));
  const avoiding = (original: Spelling): Spelling => ({
    ...original,
    typeName(name) {
      const spelt = original.typeName(name);
      return ceded.has(spelt) ? `${spelt}_` : spelt;
    },
  });
  const spellings = {
    own: avoiding(own),
    conventional: avoiding(conventional),
    stock: avoiding(stock),
  };
  return { ...settings, spellings };
}
