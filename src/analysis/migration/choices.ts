import { coordinateOf, ownerNameOf } from '../../core/model/resolver-slots.js';
import { holds } from '../../typescript/parse-module.js';
import type { OutputChange } from '../../workspace/config/edit/changes.js';
import type { WrittenResolver } from '../resolver-index.js';
import type { TypedPlace } from './typed-places.js';

/** One way to migrate an output. Every edit follows from it and from the files as they are now. */
export interface Choices {
  /** The suggested options that are taken. */
  readonly options: OutputChange['options'];
  /** Whether loose enums stay TypeScript enums, as `typescript` writes them. */
  readonly keepsNativeEnums: boolean;
  readonly loose: ReadonlySet<string>;
  /** Whether `loose` stays in the config when no type is loose, for the helpers that it keeps. */
  readonly keepsHelpers: boolean;
  /** If false, no hand-written code is edited. */
  readonly requiresResolvers: boolean;
  /** The fields of loose types whose resolvers are not required. */
  readonly excused: ReadonlySet<string>;
  /** The index of each place's form, where that is not the first. */
  readonly forms: ReadonlyMap<TypedPlace, number>;
  /** The resolvers that compiled only under a cast. */
  readonly unchecked: ReadonlySet<WrittenResolver>;
  /** The resolvers that the check lists apart, because the type of their map does not show them. */
  readonly listedApart: ReadonlySet<string>;
}

export function formOf(
  place: TypedPlace,
  { forms }: Choices,
): TypedPlace['forms'][number] | undefined {
  return place.forms[forms.get(place) ?? 0];
}

/** Only a loose type's fields can be excused. */
export function withLoose(choices: Choices, loose: ReadonlySet<string>): Choices {
  const excused = new Set([...choices.excused].filter((one) => loose.has(ownerNameOf(one))));
  return { ...choices, loose: new Set(loose), excused };
}

/** The coordinates that the place, in its form, leaves unchecked. */
export function uncheckedIn(place: TypedPlace, choices: Choices): string[] {
  if (!formOf(place, choices)?.takesUnchecked) return [];
  const within = [...choices.unchecked].filter(
    ({ at }) => at.source.path === place.file.path && holds(place.node, at.start),
  );
  return [...new Set(within.map(({ typeName, key }) => coordinateOf(typeName, key)))];
}
