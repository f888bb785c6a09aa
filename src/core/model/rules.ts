import {
  getNullableType,
  GraphQLList,
  GraphQLNonNull,
  isListType,
  isNonNullType,
  isObjectType,
  isScalarType,
  isSpecifiedScalarType,
  isUnionType,
  valueFromASTUntyped,
  type GraphQLAbstractType,
  type GraphQLField,
  type GraphQLInterfaceType,
  type GraphQLNamedType,
  type GraphQLObjectType,
  type GraphQLOutputType,
} from 'graphql';
import { ensure } from '../../common/objects.js';
import type { Settings } from '../options/settings.js';
import type { TypeSpec } from '../options/type-spec.js';
import { PROTOCOL_NAMES } from '../schema/federation/complete-subgraph.js';
import type { FederatedType } from '../schema/federation/read-entities.js';
import type { LoadedSchema } from '../schema/load-schema.js';
import { argumentOf, directivesOn, rootTypes } from '../schema/nodes.js';
import { Inheritance } from './inheritance.js';
import { RequiredResolvers } from './required-resolvers.js';

export type Field = GraphQLField<unknown, unknown>;
export type FieldOwner = GraphQLObjectType | GraphQLInterfaceType;

/** The rules of the guarantee: what the schema and the config together say of a type or field. */
export class Rules {
  readonly schema: LoadedSchema;
  readonly settings: Settings;
  readonly typesOnly: boolean;
  readonly inheritance: Inheritance = new Inheritance(this);
  readonly required: RequiredResolvers = new RequiredResolvers(this);
  readonly #roots: readonly unknown[];
  readonly #forced = new Map<FieldOwner, ReadonlySet<string>>();
  readonly #fields = new Map<FieldOwner, readonly Field[]>();

  constructor(schema: LoadedSchema, settings: Settings, typesOnly: boolean) {
    this.schema = schema;
    this.settings = settings;
    this.typesOnly = typesOnly;
    this.#roots = rootTypes(schema.graphql);
  }

  /** Whether the output has the helpers of the stock plugins. Under `loose: []`, no type is loose. */
  get hasLoose(): boolean {
    return !this.settings.loose.isOff;
  }

  isLoose({ name }: { name: string }): boolean {
    return this.settings.loose.has(name);
  }

  isRoot(type: GraphQLNamedType): boolean {
    return this.#roots.includes(type);
  }

  operationOf(type: GraphQLNamedType): 'query' | 'mutation' | 'subscription' | undefined {
    return (['query', 'mutation', 'subscription'] as const)[this.#roots.indexOf(type)];
  }

  /** Whether the type is strict, or `requireResolvers` lists it and does not excuse the field. */
  requiresResolvers(type: GraphQLNamedType, field?: Field): boolean {
    const listed = this.settings.requireResolvers;
    if (!this.isLoose(type)) return true;
    return listed.has(type.name) && (!field || listed.hasField(type.name, field.name));
  }

  /** The type of the values that a field must give. */
  typeOf(field: Field): GraphQLOutputType {
    return this.settings.customDirectives.semanticNonNull ? semanticType(field) : field.type;
  }

  isSubscription(type: GraphQLNamedType): boolean {
    return type === this.schema.graphql.getSubscriptionType();
  }

  isCustomScalar(name: string): boolean {
    const type = this.schema.graphql.getType(name);
    return isScalarType(type) && !isSpecifiedScalarType(type) && this.schema.types.includes(type);
  }

  /** The fields that are the user's to resolve. */
  fieldsOf(type: FieldOwner): readonly Field[] {
    return ensure(this.#fields, type, () => {
      const fields: Field[] = Object.values(type.getFields());
      const hasProtocol = this.schema.subgraph && this.isRoot(type);
      return hasProtocol ? fields.filter(({ name }) => !PROTOCOL_NAMES.includes(name)) : fields;
    });
  }

  membersOf(type: GraphQLAbstractType): readonly GraphQLObjectType[] {
    return this.schema.graphql.getPossibleTypes(type);
  }

  /** Whether the export behind an entry of `enumValues` was seen to be a type and no value. */
  isTypeOnly({ imported }: TypeSpec): boolean {
    return this.settings.typeOnlyExports.has(`${imported?.module}#${imported?.exported}`);
  }

  federated({ name }: GraphQLNamedType): FederatedType | undefined {
    return this.schema.subgraph?.types.get(name);
  }

  modelOf(type: GraphQLNamedType): TypeSpec | undefined {
    const { mappers, defaultMapper, rootValueType } = this.settings;
    if (this.isRoot(type)) return mappers.get(type.name) ?? rootValueType;
    return (
      mappers.get(type.name) ?? (defaultMapper && isObjectType(type) ? defaultMapper : undefined)
    );
  }

  /** Whether fields are read from a model. A root's model is only its parent. */
  hasModel(type: GraphQLObjectType): boolean {
    return !this.isRoot(type) && !!this.modelOf(type);
  }

  /** Whether `@resolver` or `forceResolvers` asks for the field's resolver. */
  isForced(owner: FieldOwner, field: Field): boolean {
    return this.#forcedIn(owner).has(field.name);
  }

  /** Whether values carry `__typename`. If not, `__resolveType` tells them apart. */
  isTagged(type: GraphQLAbstractType): boolean {
    return !this.isMarked(type) && !this.modelOf(type) && !this.isLoose(type);
  }

  /** Whether the config asks that a loose type's values carry `__typename`. */
  isLooselyTagged(type: GraphQLAbstractType): boolean {
    const { unions, interfaces, except } = this.settings.looseOptions.tags;
    return (isUnionType(type) ? unions : interfaces) && !except.includes(type.name);
  }

  /** Whether `@resolver` or `forceResolvers` asks for `__resolveType`. */
  isMarked(type: GraphQLAbstractType): boolean {
    return this.schema.hasResolverDirective(type) || this.settings.forceResolvers.has(type.name);
  }

  /** A model's properties or an input's keys by field, where the two differ. */
  renamesOf(
    typeName: string,
    fields: readonly { name: string }[],
  ): (readonly [name: string, property: string])[] {
    const { properties, propertyCase, modelInheritedFrom } = this.settings;
    // The names of its properties come with an inherited model.
    const modelOwner = modelInheritedFrom.get(typeName) ?? typeName;
    const respell =
      propertyCase.byType.get(typeName) ?? propertyCase.byType.get(modelOwner) ?? propertyCase.all;
    if (!respell && properties.size === 0) return [];
    const propertyOf = (name: string): string =>
      properties.get(`${typeName}.${name}`) ??
      properties.get(`${modelOwner}.${name}`) ??
      respell?.(name) ??
      name;
    return fields
      .map(({ name }) => [name, propertyOf(name)] as const)
      .filter(([name, property]) => name !== property);
  }

  /** The names of the fields that must have a resolver. An interface's marks hold for its implementers. */
  #forcedIn(owner: FieldOwner): ReadonlySet<string> {
    return ensure(this.#forced, owner, () => {
      const { forceResolvers } = this.settings;
      const marked = this.fieldsOf(owner).filter(
        (field) =>
          this.schema.hasResolverDirective(field) ||
          (forceResolvers.size > 0 && forceResolvers.has(`${owner.name}.${field.name}`)),
      );
      const inherited = owner.getInterfaces().flatMap((other) => [...this.#forcedIn(other)]);
      return new Set([...marked.map(({ name }) => name), ...inherited]);
    });
  }
}

/** A field's type with each level that `@semanticNonNull` names made non-null. */
function semanticType(field: GraphQLField<unknown, unknown>): GraphQLOutputType {
  const [directive] = directivesOn(field, 'semanticNonNull');
  if (!directive) return field.type;
  const given = argumentOf(directive, 'levels');
  const levels: unknown[] = [(given && valueFromASTUntyped(given)) ?? 0].flat();

  function convert(type: GraphQLOutputType, level: number): GraphQLOutputType {
    const nullable = getNullableType(type);
    const inner = isListType(nullable)
      ? new GraphQLList(convert(nullable.ofType, level + 1))
      : nullable;
    return isNonNullType(type) || levels.includes(level) ? new GraphQLNonNull(inner) : inner;
  }
  return convert(field.type, 0);
}
