// A type with no mapper has models all the same: whatever the fields that lead to it give.
import {
  getNamedType,
  getNullableType,
  isAbstractType,
  isListType,
  isObjectType,
  type GraphQLAbstractType,
  type GraphQLCompositeType,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLType,
} from 'graphql';
import type { Field, Rules } from '../../core/model/rules.js';
import { ensure } from '../../common/objects.js';
import type { Coverage } from '../judge/coverage.js';
import type { Access } from '../resolver-index.js';
import { realModelOf } from './measuring.js';

/** One kind of value that a type's fields are read from. `origin` is the field that gives it. */
export type Model =
  | { readonly kind: 'declared'; readonly type: GraphQLCompositeType }
  | {
      readonly kind: 'returned';
      readonly origin: string;
      readonly depth: number;
      readonly access: Access;
    }
  | {
      readonly kind: 'property';
      readonly origin: string;
      readonly depth: number;
      readonly parents: readonly Model[];
      readonly property: string;
    };

export interface Models {
  readonly list: Model[];
  /** Whether some values are held to the type's shape by the project's own compiler. */
  hasTyped: boolean;
  /** Whether it also gets values from its own fields, at some remove. Those are not followed. */
  isRecursive: boolean;
  /** Why some of its values are unknown. */
  gap: string | undefined;
}

export class ModelFinder {
  readonly #rules: Rules;
  readonly #coverage: Coverage;
  readonly #fieldsOfType = new Map<GraphQLNamedType, [GraphQLObjectType, Field][]>();
  readonly #abstractTypes: readonly GraphQLAbstractType[];
  readonly #found = new Map<GraphQLNamedType, Models | undefined>();

  constructor(rules: Rules, coverage: Coverage) {
    this.#rules = rules;
    this.#coverage = coverage;
    for (const owner of rules.schema.types.filter(isObjectType)) {
      for (const field of rules.fieldsOf(owner))
        ensure(this.#fieldsOfType, getNamedType(field.type), () => []).push([owner, field]);
    }
    this.#abstractTypes = [...this.#fieldsOfType.keys()].filter(isAbstractType);
  }

  /** Whether any field gives the type. */
  isGiven(type: GraphQLNamedType): boolean {
    return this.#fieldsOfType.has(type);
  }

  of(type: GraphQLCompositeType): Models {
    const models: Models = { list: [], hasTyped: false, isRecursive: false, gap: undefined };
    if (this.#found.has(type)) return this.#found.get(type) ?? { ...models, isRecursive: true };
    this.#found.set(type, undefined);
    const rules = this.#rules;
    if (rules.isRoot(type)) models.hasTyped = true;
    else if (realModelOf(type, rules)) models.list.push({ kind: 'declared', type });
    else if (!rules.isLoose(type)) models.hasTyped = true;
    else {
      for (const [owner, field] of this.#fieldsOfType.get(type) ?? [])
        this.#addField(models, owner, field);
      if (isObjectType(type)) this.#addIndirect(models, type);
      if (models.hasTyped && rules.modelOf(type))
        models.gap ??= 'Its mapper lets any key be missing.';
    }
    this.#found.set(type, models);
    return models;
  }

  #addField(models: Models, owner: GraphQLObjectType, field: Field): void {
    const origin = `${owner.name}.${field.name}`;
    const depth = listDepth(field.type);
    const resolvers = this.#coverage.resolversOf(owner, field.name);
    for (const { isTyped, access } of resolvers) {
      if (isTyped) models.hasTyped = true;
      else if (access) models.list.push({ kind: 'returned', origin, depth, access });
      else models.gap ??= `The compiler cannot be asked what ${origin} returns.`;
    }
    if (resolvers.length > 0) return;
    if (this.#coverage.doubtAbout(owner, field.name)) {
      models.gap ??= `The resolver of ${origin} was not found.`;
      return;
    }
    if (this.#rules.isRoot(owner)) return;

    const { list: parents, hasTyped, isRecursive, gap } = this.of(owner);
    const property = propertyOf(owner, field, this.#rules);
    if (parents.length > 0)
      models.list.push({ kind: 'property', origin, depth, parents, property });
    models.hasTyped ||= hasTyped;
    models.isRecursive ||= isRecursive;
    models.gap ??= gap;
  }

  /** Types do not show which member of an abstract type a value will be taken for. */
  #addIndirect(models: Models, type: GraphQLObjectType): void {
    const { graphql } = this.#rules.schema;
    for (const abstract of this.#abstractTypes.filter((one) => graphql.isSubType(one, type))) {
      const { list, hasTyped, isRecursive, gap } = this.of(abstract);
      models.hasTyped ||= hasTyped;
      models.isRecursive ||= isRecursive;
      if (list.length > 0 || gap)
        models.gap ??= `It has no mapper, and some of its values come as ${abstract.name}.`;
    }
    if (this.#rules.federated(type)?.keys.length) {
      const [reference] = this.#coverage.resolversOf(type, '__resolveReference');
      if (reference?.isTyped) models.hasTyped = true;
      else models.gap ??= 'It has no mapper, and some of its values come from references.';
    }
  }
}

export function propertyOf(owner: GraphQLObjectType, field: Field, rules: Rules): string {
  const [renamed] = rules.modelOf(owner) ? rules.renamesOf(owner.name, [field]) : [];
  return renamed?.[1] ?? field.name;
}

function listDepth(type: GraphQLType): number {
  const nullable = getNullableType(type);
  return isListType(nullable) ? 1 + listDepth(nullable.ofType) : 0;
}
