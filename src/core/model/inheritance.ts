import {
  isInterfaceType,
  type GraphQLInterfaceType,
  type GraphQLNamedType,
  type GraphQLObjectType,
} from 'graphql';
import type { Field, FieldOwner, Rules, Supplier } from './rules.js';

/** The rules of `inherit`: whose fields an interface's resolvers serve, and which of them it owes. */
export class Inheritance {
  readonly #rules: Rules;

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  isGiver(type: GraphQLNamedType): type is GraphQLInterfaceType {
    return this.#rules.settings.inherit.has(type.name) && isInterfaceType(type);
  }

  heirsOf(giver: GraphQLInterfaceType): GraphQLObjectType[] {
    return this.#rules.membersOf(giver).filter((member) => !this.#rules.isRoot(member));
  }

  /** Each interface that the type inherits from, with the fields for which its resolver would serve. */
  offersTo(heir: FieldOwner): { giver: GraphQLInterfaceType; fields: Field[] }[] {
    if (this.#rules.settings.inherit.size === 0 || this.#rules.isRoot(heir)) return [];
    return heir
      .getInterfaces()
      .filter((giver) => this.isGiver(giver))
      .map((giver) => ({
        giver,
        fields: this.#rules.fieldsOf(giver).filter((field) => this.#serves(field, heir)),
      }));
  }

  /**
   * The heirs that decide what the interface owes: one that has its model, or else all of them. It
   * owes a field that none of these can supply. Any other heir that cannot owes the field itself.
   */
  measuredHeirsOf(giver: GraphQLInterfaceType): GraphQLObjectType[] {
    const heirs = this.heirsOf(giver);
    const { modelGivers } = this.#rules.settings;
    const withItsModel = heirs.find(({ name }) => modelGivers.get(name) === giver.name);
    return withItsModel ? [withItsModel] : heirs;
  }

  supplierOf(giver: GraphQLInterfaceType, field: Field): Supplier {
    const rules = this.#rules;
    const isOfAnother = this.offersTo(giver).some(
      (offer) =>
        rules.requiresResolvers(offer.giver) &&
        offer.fields.some(({ name }) => name === field.name),
    );
    const isUsed = this.heirsOf(giver).some((heir) => this.#serves(field, heir));
    if (isOfAnother || !isUsed || !rules.requiresResolvers(giver)) return 'shape';
    if (rules.isForced(giver, field)) return 'resolver';
    // An heir's own `@resolver` or arguments are its own to answer for.
    const suppliers = this.measuredHeirsOf(giver).map((heir): Supplier => {
      if (rules.modelOf(heir)) return 'model';
      return field.args.length > 0 ? 'resolver' : 'shape';
    });
    return suppliers.includes('shape')
      ? 'shape'
      : suppliers.includes('model')
        ? 'model'
        : 'resolver';
  }

  /** Not if the heir narrows the field's type or changes its arguments: the resolver would not know. */
  #serves(field: Field, heir: FieldOwner): boolean {
    const own = heir.getFields()[field.name];
    const federated = this.#rules.federated(heir);
    if (!own || federated?.requires.has(field.name) || federated?.external.has(field.name))
      return false;
    const hasDefault = (holder: Field, name: string): boolean =>
      holder.args.some((argument) => argument.name === name && !!argument.astNode?.defaultValue);
    return (
      String(this.#rules.typeOf(own)) === String(this.#rules.typeOf(field)) &&
      own.args.length === field.args.length &&
      field.args.every(({ name }) => hasDefault(own, name) || !hasDefault(field, name))
    );
  }
}
