import { defaultFieldResolver } from 'graphql';
import { own } from '../../common/objects.js';
import { readProperty } from '../helpers/field-functions.js';
import { fieldsOf, type Draft } from '../helpers/draft.js';
import type { FieldFunction } from '../types/resolver-map.js';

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
