// A type with no mapper has models all the same: whatever the fields that lead to it give.
import {
  getNamedType,
  getNullableType,
  isAbstractType,
  isListType,
  isNonNullType,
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
import type { WrittenResolver } from '../resolver-index.js';
import { realModelOf } from './measuring.js';

/** One kind of value that a type's fields are read from. `origin` is the field that gives it. */
export type Model =
  | { readonly kind: 'declared'; readonly type: GraphQLCompositeType }
  | ({ readonly origin: string } & (
      | {
          readonly kind: 'returned';
          readonly depth: number;
          readonly resolver: WrittenResolver;
          readonly isSubscription: boolean;
        }
      | {
          readonly kind: 'property';
          readonly depth: number;
          readonly parents: readonly Model[];
          readonly property: string;
        }
      /** The values of an abstract type that are taken for one member. */
      | {
          readonly kind: 'member';
          readonly parents: readonly Model[];
          readonly member: Member;
          readonly others: readonly Member[];
          /** Set where it is every value that may be of the member, as that model cannot tell. */
          readonly standsInFor?: Model;
        }
      /** What lies deeper in a recursive type. It is nothing if the last level brought nothing new. */
      | { readonly kind: 'deeper'; readonly last: Model; readonly previous: Model | undefined }
    ));

export interface Member {
  readonly name: string;
  /** The non-null fields that only a property can supply. */
  readonly keys: readonly string[];
}

export interface Models {
  readonly list: Model[];
  /** Whether some values are held to the type's shape by the project's own compiler. */
  hasTyped: boolean;
  /** Whether it also gets values from its own fields, at some remove. */
  isRecursive: boolean;
  /** Why some of its values are unknown. */
  gap: string | undefined;
}

/** How often a value is followed round a cycle of types. */
const LAPS = 3;

export class ModelFinder {
  readonly #rules: Rules;
  readonly #coverage: Coverage;
  readonly #fieldsOfType = new Map<GraphQLNamedType, [GraphQLObjectType, Field][]>();
  readonly #abstractTypes: readonly GraphQLAbstractType[];
  readonly #canLocate: (resolver: WrittenResolver) => boolean;
  /** For each lap, what was found. A type that is still being followed has undefined. */
  readonly #laps = Array.from(
    { length: LAPS },
    () => new Map<GraphQLNamedType, Models | undefined>(),
  );
  /** A resolver gives the same in every lap. */
  readonly #returned = new Map<string, Model[]>();
  readonly #candidates = new Map<Model, Model>();

  constructor(rules: Rules, coverage: Coverage, canLocate: (resolver: WrittenResolver) => boolean) {
    this.#canLocate = canLocate;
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

  /** Whether any field gives the type, or an abstract type that it belongs to. */
  isUsed(type: GraphQLObjectType): boolean {
    const { graphql } = this.#rules.schema;
    return this.isGiven(type) || this.#abstractTypes.some((one) => graphql.isSubType(one, type));
  }

  of(type: GraphQLCompositeType): Models {
    const rules = this.#rules;
    // The output requires every key of a strict type's shape, so the compiler has seen to those.
    if (!rules.isLoose(type) && !realModelOf(type, rules)) return { ...none(), hasTyped: true };
    return this.#follow(type, LAPS - 1);
  }

  /** For a member of an abstract type, the values that may be of it, where that is not certain. */
  candidatesFor(model: Model): Model | undefined {
    if (model.kind !== 'member' || model.others.length === 0) return undefined;
    return ensure(this.#candidates, model, () => ({ ...model, standsInFor: model }));
  }

  /** A field that leads back to a type that is being followed reads what the lap before found. */
  #follow(type: GraphQLCompositeType, lap: number): Models {
    const found = this.#laps[lap];
    if (!found) return { ...none(), isRecursive: true };
    const earlier = lap > 0 ? this.#follow(type, lap - 1) : undefined;
    if (earlier && !earlier.isRecursive) return earlier;
    if (found.has(type)) return found.get(type) ?? earlier ?? { ...none(), isRecursive: true };
    found.set(type, undefined);
    const models = none();
    const rules = this.#rules;
    if (rules.isRoot(type)) models.hasTyped = true;
    else if (realModelOf(type, rules)) models.list.push({ kind: 'declared', type });
    else {
      for (const [owner, field] of this.#fieldsOfType.get(type) ?? [])
        this.#addField(models, owner, field, lap);
      if (isObjectType(type)) this.#addIndirect(models, type, lap);
    }
    found.set(type, models);
    return models;
  }

  #addField(models: Models, owner: GraphQLObjectType, field: Field, lap: number): void {
    const origin = `${owner.name}.${field.name}`;
    const depth = listDepth(field.type);
    const resolvers = this.#coverage.resolversOf(owner, field.name);
    if (resolvers.length > 0) {
      const isSubscription = this.#rules.isSubscription(owner);
      const returned = ensure(this.#returned, origin, () =>
        resolvers.filter(this.#canLocate).map((resolver): Model => ({
          kind: 'returned',
          origin,
          depth,
          resolver,
          isSubscription,
        })),
      );
      models.list.push(...returned);
      models.hasTyped ||= resolvers.some(({ isTyped }) => isTyped);
      if (returned.length < resolvers.length)
        models.gap ??= `The compiler cannot be asked what ${origin} returns.`;
      return;
    }
    if (this.#coverage.doubtAbout(owner, field.name)) {
      models.gap ??= `The resolver of ${origin} was not found.`;
      return;
    }
    if (this.#rules.isRoot(owner)) return;
    const property = propertyOf(owner, field, this.#rules);
    this.#addFrom(models, owner, lap, (parents) => ({
      kind: 'property',
      origin,
      depth,
      parents,
      property,
    }));
  }

  #addIndirect(models: Models, type: GraphQLObjectType, lap: number): void {
    const rules = this.#rules;
    const { graphql } = rules.schema;
    const asMember = (one: GraphQLObjectType): Member => ({
      name: one.name,
      keys: rules
        .fieldsOf(one)
        .filter((field) => isNonNullType(field.type) && !this.#coverage.has(one, field.name))
        .map(({ name }) => name),
    });
    for (const abstract of this.#abstractTypes.filter((one) => graphql.isSubType(one, type))) {
      const others = rules.membersOf(abstract).filter((one) => one !== type);
      this.#addFrom(models, abstract, lap, (parents) => ({
        kind: 'member',
        origin: abstract.name,
        parents,
        member: asMember(type),
        others: others.map(asMember),
      }));
    }
    if (!rules.federated(type)?.keys.length) return;
    const origin = `${type.name}.__resolveReference`;
    const [resolver] = this.#coverage.resolversOf(type, '__resolveReference');
    if (resolver && this.#canLocate(resolver))
      models.list.push({ kind: 'returned', origin, depth: 0, resolver, isSubscription: false });
    else models.gap ??= 'It has no mapper, and some of its values come from references.';
  }

  /** Adds the model that `derive` makes of another type's models. */
  #addFrom(
    models: Models,
    source: GraphQLCompositeType,
    lap: number,
    derive: (parents: readonly Model[]) => Model & { origin: string },
  ): void {
    const { list, hasTyped, isRecursive, gap } = this.#follow(source, lap);
    models.hasTyped ||= hasTyped;
    models.isRecursive ||= isRecursive;
    models.gap ??= gap;
    if (list.length === 0) return;
    const last = derive(list);
    models.list.push(last);
    const closesLastLap = lap === LAPS - 1 && isRecursive && !this.#laps[lap]?.get(source);
    if (!closesLastLap) return;
    const before = this.#follow(source, lap - 2).list;
    const previous = before.length > 0 ? derive(before) : undefined;
    models.list.push({ kind: 'deeper', origin: last.origin, last, previous });
  }
}

/** The resolvers that a model's values come from. Undefined if some come from a mapper. */
export function resolversBehind(model: Model): WrittenResolver[] | undefined {
  const resolvers: WrittenResolver[] = [];
  const reached = new Set([model]);
  for (const one of reached) {
    if (one.kind === 'declared') return undefined;
    if (one.kind === 'returned') resolvers.push(one.resolver);
    else for (const parent of one.kind === 'deeper' ? [one.last] : one.parents) reached.add(parent);
  }
  return resolvers;
}

function none(): Models {
  return { list: [], hasTyped: false, isRecursive: false, gap: undefined };
}

export function propertyOf(owner: GraphQLObjectType, field: Field, rules: Rules): string {
  const [renamed] = rules.modelOf(owner) ? rules.renamesOf(owner.name, [field]) : [];
  return renamed?.[1] ?? field.name;
}

function listDepth(type: GraphQLType): number {
  const nullable = getNullableType(type);
  return isListType(nullable) ? 1 + listDepth(nullable.ofType) : 0;
}
