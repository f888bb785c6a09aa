// The one place that decides which resolvers are required. The plan, the audit and scaffold read it.
import {
  isAbstractType,
  isCompositeType,
  isObjectType,
  type GraphQLAbstractType,
  type GraphQLInterfaceType,
  type GraphQLNamedType,
  type GraphQLObjectType,
} from 'graphql';
import { ensure, groupBy } from '../../common/objects.js';
import { directivesOn } from '../schema/nodes.js';
import {
  coordinateOf,
  implementedDirectives,
  slotsOf,
  type EntryOwner,
  type ImplementedDirective,
  type ResolverSlot,
} from './resolver-slots.js';
import type { Field, Rules } from './rules.js';
import { promisesNothing, scalarSetting } from './scalar-settings.js';

/** Only the compiler can see into a model, so the list cannot settle `unless-supplied`. */
export type Requirement = 'always' | 'unless-supplied';

export type Reason =
  | Exclude<ResolverSlot['kind'], 'field'>
  /** The types that implement the interface inherit its resolver. */
  | 'inherited'
  | 'root'
  /** The field has federation's `@requires`. */
  | 'requires'
  | 'arguments'
  | 'model'
  /** `@resolver`, `forceResolvers` or `avoidOptionals` asks for it. */
  | 'requested';

export type DescribedSlot = ResolverSlot & {
  readonly coordinate: string;
  /** The SDL file whose module is to hold it. */
  readonly file: string | undefined;
  readonly reason: Reason;
};

export type RequiredResolver = DescribedSlot & { readonly requirement: Requirement };

/**
 * `Partial<{T}>`, `DeepPartial<{T}>` and the like. On a loose type, such a mapper says nothing of
 * which keys values have, so the type owes what one without a model does.
 */
const PARTIAL_SHAPE = /^\w*Partial\w*<\s*\{T\}\s*>$/;

/** Each answer is worked out when it is first asked for, and kept. */
export class RequiredResolvers {
  readonly #rules: Rules;
  readonly #byOwner = new Map<EntryOwner, ReadonlyMap<string | undefined, RequiredResolver>>();
  #directives: readonly ImplementedDirective[] | undefined;
  #byFile: Map<string | undefined, RequiredResolver[]> | undefined;

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  get directives(): readonly ImplementedDirective[] {
    return (this.#directives ??= implementedDirectives(this.#rules));
  }

  /** The directives, and then the schema's types. */
  get owners(): EntryOwner[] {
    return [...this.directives, ...this.#rules.schema.types];
  }

  get all(): RequiredResolver[] {
    return this.owners.flatMap((owner) => [...this.of(owner).values()]);
  }

  /** The required resolvers of one type or directive, by key. */
  of(owner: EntryOwner): ReadonlyMap<string | undefined, RequiredResolver> {
    return ensure(this.#byOwner, owner, () => {
      const byKey = new Map<string | undefined, RequiredResolver>();
      for (const slot of slotsOf(owner, this.#rules)) {
        const requirement = this.#requirementAt(slot);
        if (requirement) byKey.set(slot.key, Object.assign(this.describe(slot), { requirement }));
      }
      return byKey;
    });
  }

  /** Undefined if the resolver is optional. */
  requirementOf(owner: EntryOwner, key?: string): Requirement | undefined {
    return this.of(owner).get(key)?.requirement;
  }

  inFile(path: string): readonly RequiredResolver[] {
    this.#byFile ??= groupBy(this.all, ({ file }) => file);
    return this.#byFile.get(path) ?? [];
  }

  /**
   * For each interface that the type inherits from, the resolvers that are required there and would
   * serve it. A field that exactly one interface requires is no longer required of the type.
   */
  inheritedBy(type: GraphQLObjectType): RequiredResolver[][] {
    return this.#rules.inheritance
      .offersTo(type)
      .map(({ from, fields }) => fields.flatMap(({ name }) => this.of(from).get(name) ?? []))
      .filter((required) => required.length > 0);
  }

  /**
   * Whether a resolver map must have the owner's entry, unless models supply all that is in it. An
   * entry that may be left out requires its keys only once it is there.
   */
  requiresEntry(owner: EntryOwner): boolean {
    const rules = this.#rules;
    const hasAny =
      this.of(owner).size > 0 || (isObjectType(owner) && this.inheritedBy(owner).length > 0);
    if ('definition' in owner || !isCompositeType(owner) || !rules.isLoose(owner)) return hasAny;
    if (this.#avoidsOptional('resolvers') && !rules.federated(owner)) return true;
    const isExempt =
      isAbstractType(owner) && !rules.isMarked(owner) && !rules.inheritance.isInherited(owner);
    return hasAny && rules.requiresResolvers(owner) && !isExempt;
  }

  /** Adds the coordinate, the file and the reason to a slot. The audit may find any slot wanting. */
  describe(slot: ResolverSlot): DescribedSlot {
    const { files } = this.#rules.schema;
    return Object.assign(slot, {
      coordinate: coordinateOf(slot.owner.name, slot.key),
      file: files.fileOf(slot.owner.name, slot.key) ?? files.paths[0],
      reason: this.#reasonAt(slot),
    });
  }

  #reasonAt(slot: ResolverSlot): Reason {
    if (slot.kind !== 'field') return slot.kind;
    const rules = this.#rules;
    const { owner, field } = slot;
    if (!isObjectType(owner)) return 'inherited';
    if (rules.isRoot(owner)) return 'root';
    if (rules.federated(owner)?.requires.has(field.name)) return 'requires';
    if (field.args.length > 0) return 'arguments';
    const isOfModel =
      rules.requiresResolvers(owner, field) &&
      this.#ofStrictField(owner, field) === 'unless-supplied';
    return isOfModel ? 'model' : 'requested';
  }

  #requirementAt(slot: ResolverSlot): Requirement | undefined {
    if (slot.kind === 'field') {
      const { owner, field } = slot;
      return isObjectType(owner)
        ? this.#ofObjectField(owner, field)
        : this.#ofInterfaceField(owner, field);
    }
    if (slot.kind === 'directive') return 'always';
    const { kind, owner } = slot;
    // A loose entity may do without `__resolveReference`: the reference then stands for it.
    const isRequired =
      kind === 'scalar'
        ? this.#requiresImplementation(owner)
        : kind === '__resolveType'
          ? isAbstractType(owner) && this.#requiresResolveType(owner)
          : !this.#rules.isLoose(owner);
    return isRequired ? 'always' : undefined;
  }

  #ofObjectField(type: GraphQLObjectType, field: Field): Requirement | undefined {
    const rules = this.#rules;
    if (rules.isLoose(type) && this.#avoidsOptional(rules.operationOf(type) ?? 'resolvers')) {
      const isExternal = rules.federated(type) && directivesOn(field, 'external').length > 0;
      if (!isExternal) return 'always';
    }
    return rules.requiresResolvers(type, field) ? this.#ofStrictField(type, field) : undefined;
  }

  #ofStrictField(type: GraphQLObjectType, field: Field): Requirement | undefined {
    const rules = this.#rules;
    const federated = rules.federated(type);
    if (rules.isForced(type, field) || federated?.requires.has(field.name)) return 'always';
    if (federated?.external.has(field.name)) return undefined;
    return rules.isRoot(type) ? 'always' : this.#ofValue(type, field);
  }

  /** A plain value has a key for each field that takes no arguments. A model may have anything. */
  #ofValue(type: GraphQLObjectType, field: Field): Requirement | undefined {
    const model = this.#rules.modelOf(type);
    const isWaived = model && this.#rules.isLoose(type) && PARTIAL_SHAPE.test(model.expression);
    if (model && !isWaived) return 'unless-supplied';
    return field.args.length > 0 ? 'always' : undefined;
  }

  #ofInterfaceField(type: GraphQLInterfaceType, field: Field): Requirement | undefined {
    const rules = this.#rules;
    const { inheritance } = rules;
    const isInheritedItself = inheritance
      .offersTo(type)
      .some(
        ({ from, fields }) =>
          rules.requiresResolvers(from, field) && fields.some(({ name }) => name === field.name),
      );
    const isUsed = inheritance.implementersOf(type).some((one) => inheritance.serves(field, one));
    if (isInheritedItself || !isUsed || !rules.requiresResolvers(type, field)) return undefined;
    if (rules.isForced(type, field)) return 'always';
    // An implementer's own `@resolver` or arguments make the resolver required there, not here.
    const each = inheritance.decidingImplementersOf(type).map((one) => this.#ofValue(one, field));
    if (each.includes(undefined)) return undefined;
    return each.includes('unless-supplied') ? 'unless-supplied' : 'always';
  }

  #requiresResolveType(type: GraphQLAbstractType): boolean {
    const rules = this.#rules;
    if (!rules.isLoose(type)) return !rules.isTagged(type) && rules.membersOf(type).length > 0;
    const isRequested = rules.requiresResolvers(type) && rules.isMarked(type);
    return isRequested || rules.settings.looseOptions.requiresResolveType;
  }

  /** Only an implementation can make a strict scalar's type true, unless any value has that type. */
  #requiresImplementation(scalar: GraphQLNamedType): boolean {
    const { input, output, implementation, brand } = scalarSetting(this.#rules, scalar.name);
    if (implementation ?? brand) return false;
    if (this.#rules.isLoose(scalar)) return this.#avoidsOptional('resolvers');
    return !promisesNothing(input) || !promisesNothing(output);
  }

  #avoidsOptional(what: 'resolvers' | 'query' | 'mutation' | 'subscription'): boolean {
    return this.#rules.settings.looseOptions.avoidsOptional.has(what);
  }
}
