import type { OutputChange } from '../../workspace/config/edit/changes.js';
import type { TypedPlace } from './typed-places.js';

/** One way to migrate an output. Every edit follows from it and from the files as they are now. */
export interface Choices {
  /** The suggested options that are taken. */
  readonly options: OutputChange['options'];
  readonly loose: ReadonlySet<string>;
  /** Whether `loose` stays in the config when no type is loose, for the helpers that it keeps. */
  readonly keepsHelpers: boolean;
  /** If false, no hand-written code is edited. */
  readonly requiresResolvers: boolean;
  /** The fields of loose types whose resolvers are not required. */
  readonly excused: ReadonlySet<string>;
  /** The index of each place's form, where that is not the first. */
  readonly forms: ReadonlyMap<TypedPlace, number>;
  /** The resolvers that the check lists apart, because the type of their map does not show them. */
  readonly listedApart: ReadonlySet<string>;
}

export function formOf(
  place: TypedPlace,
  { forms }: Choices,
): TypedPlace['forms'][number] | undefined {
  return place.forms[forms.get(place) ?? 0];
}
