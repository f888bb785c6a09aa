import {
  getNamedType,
  isInputObjectType,
  type ConstDirectiveNode,
  type GraphQLSchema,
} from 'graphql';
import { usesOn } from '../../../common/directive-uses.js';
import { inputsLeadingTo, type InputValue } from '../../../common/input-values.js';
import type { Use, UseReader } from './uses.js';

/** An argument or an input field that has a directive, or holds something that has. */
export interface InputPlace {
  readonly input: InputValue;
  readonly uses: readonly Use[];
  /** The uses on its input type. */
  readonly typeUses: readonly Use[];
  /** The places of its input type. */
  readonly inside: readonly InputPlace[];
  readonly isOneOfMember: boolean;
}

/** Gives an input's place, or none if no hook is on it or in it. */
export type PlaceFinder = (
  input: InputValue,
  uses: readonly Use[],
  isOneOfMember?: boolean,
) => InputPlace[];

/** Finds the places of one kind of hook, so that a call walks only the inputs that lead to one. */
export function findPlaces(
  schema: GraphQLSchema,
  readUses: UseReader,
  hasHook: (use: Use) => boolean,
): PlaceFinder {
  const read = (element: Parameters<typeof usesOn<ConstDirectiveNode>>[0], name: string): Use[] =>
    readUses(usesOn(element), 'input', name).filter(hasHook);
  const inputs = Object.values(schema.getTypeMap()).filter(isInputObjectType);
  const usesByType = new Map(inputs.map((type) => [type.name, read(type, type.name)]));
  const fields = inputs.flatMap((owner) =>
    Object.values(owner.getFields()).map((field) => ({
      owner,
      field,
      uses: read(field, `${owner.name}.${field.name}`),
    })),
  );
  const marked = [
    ...inputs.filter(({ name }) => usesByType.get(name)?.length),
    ...fields.filter(({ uses }) => uses.length > 0).map(({ owner }) => owner),
  ].map(({ name }) => name);

  // The lists exist before they are filled, because inputs can be recursive.
  const placesByType = new Map<string, InputPlace[]>();
  for (const name of inputsLeadingTo(inputs, marked)) placesByType.set(name, []);
  const placeOf: PlaceFinder = (input, allUses, isOneOfMember = false) => {
    const { name } = getNamedType(input.type);
    const [uses, inside] = [allUses.filter(hasHook), placesByType.get(name)];
    if (!inside && uses.length === 0) return [];
    const typeUses = usesByType.get(name) ?? [];
    return [{ input, uses, typeUses, inside: inside ?? [], isOneOfMember }];
  };
  for (const { owner, field, uses } of fields) {
    placesByType.get(owner.name)?.push(...placeOf(field, uses, owner.isOneOf));
  }
  return placeOf;
}
