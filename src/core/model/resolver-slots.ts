// The places in a resolver map that can hold a resolver, whether or not one is required there.
import {
  isAbstractType,
  isObjectType,
  isScalarType,
  type GraphQLDirective,
  type GraphQLNamedType,
} from 'graphql';
import { appliedDirectives } from '../schema/members.js';
import type { Field, FieldOwner, Rules } from './rules.js';

/** What has an entry in a resolver map. */
export type EntryOwner = GraphQLNamedType | ImplementedDirective;

export type ResolverSlot = {
  /** The key within the owner's entry. Undefined if the entry is itself the implementation. */
  readonly key: string | undefined;
} & (
  | { readonly kind: 'field'; readonly owner: FieldOwner; readonly field: Field }
  | { readonly kind: '__resolveType' | '__resolveReference'; readonly owner: GraphQLNamedType }
  | { readonly kind: 'scalar'; readonly owner: GraphQLNamedType }
  | { readonly kind: 'directive'; readonly owner: ImplementedDirective }
);

/** `User.name`, or `Date` for a scalar, or `@auth` for a directive. */
export function coordinateOf(ownerName: string, key: string | undefined): string {
  return key === undefined ? ownerName : `${ownerName}.${key}`;
}

/** The reverse of `coordinateOf`. */
export function splitCoordinate(coordinate: string): [ownerName: string, key: string | undefined] {
  const [ownerName = '', key] = coordinate.split('.');
  return [ownerName, key];
}

export function ownerNameOf(coordinate: string): string {
  return splitCoordinate(coordinate)[0];
}

export function slotsOf(owner: EntryOwner, rules: Rules): ResolverSlot[] {
  if ('definition' in owner) return [{ kind: 'directive', owner, key: undefined }];
  if (isScalarType(owner)) return [{ kind: 'scalar', owner, key: undefined }];
  const slots: ResolverSlot[] = [];
  if (isAbstractType(owner)) {
    const prefix = rules.isLoose(owner) ? rules.settings.looseOptions.internalPrefix : '__';
    const key = `${prefix}resolveType`;
    // Without the prefix, a field may have the same name, and then the key is the field's.
    if (!('getFields' in owner && key in owner.getFields()))
      slots.push({ kind: '__resolveType', owner, key });
  }
  if (rules.federated(owner)?.keys.length)
    slots.push({ kind: '__resolveReference', owner, key: '__resolveReference' });
  if (isObjectType(owner) || rules.inheritance.isInherited(owner))
    for (const field of rules.fieldsOf(owner))
      slots.push({ kind: 'field', owner, key: field.name, field });
  return slots;
}

/** A directive that the config leaves to the resolvers. */
export interface ImplementedDirective {
  /** Its key in a resolver map: `@auth`. */
  readonly name: string;
  readonly description: string | null | undefined;
  readonly definition: GraphQLDirective;
  readonly isOnFields: boolean;
  readonly isOnInputs: boolean;
  readonly givesContext: boolean;
}

export function implementedDirectives({
  schema,
  settings,
}: Pick<Rules, 'schema' | 'settings'>): ImplementedDirective[] {
  return [...(settings.directives ?? [])].flatMap(([name, setting]) => {
    const definition = schema.graphql.getDirective(name);
    if (!setting || !definition) return [];
    const uses = appliedDirectives(schema.graphql).filter(({ use }) => use.name.value === name);
    return {
      name: `@${name}`,
      description: definition.description,
      definition,
      isOnFields: uses.some(({ place }) => place === 'field'),
      isOnInputs: uses.some(({ place }) => place === 'input'),
      givesContext: !!setting.context,
    };
  });
}
