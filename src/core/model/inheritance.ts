import {
  isInterfaceType,
  type GraphQLInterfaceType,
  type GraphQLNamedType,
  type GraphQLObjectType,
} from 'graphql';
import { ensure } from '../../common/objects.js';
import type { Field, FieldOwner, Rules } from './rules.js';

/** An interface, and those of its fields whose resolvers would serve some implementer. */
interface Offer {
  readonly from: GraphQLInterfaceType;
  readonly fields: readonly Field[];
}

/** The rules of `inherit`: which implementers' fields an interface's resolvers serve. */
export class Inheritance {
  readonly #rules: Rules;
  readonly #offers = new Map<FieldOwner, readonly Offer[]>();

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  /** Whether the type is an interface that `inherit` lists. */
  isInherited(type: GraphQLNamedType): type is GraphQLInterfaceType {
    return this.#rules.settings.inherit.has(type.name) && isInterfaceType(type);
  }

  implementersOf(type: GraphQLInterfaceType): GraphQLObjectType[] {
    return this.#rules.membersOf(type).filter((member) => !this.#rules.isRoot(member));
  }

  offersTo(implementer: FieldOwner): readonly Offer[] {
    const rules = this.#rules;
    if (rules.settings.inherit.size === 0 || rules.isRoot(implementer)) return [];
    return ensure(this.#offers, implementer, () =>
      implementer
        .getInterfaces()
        .filter((from) => this.isInherited(from))
        .map((from) => ({
          from,
          fields: rules.fieldsOf(from).filter((field) => this.serves(field, implementer)),
        })),
    );
  }

  /**
   * The implementers whose values decide which resolvers are required of the interface: one that
   * takes the interface's model, or else all of them.
   *
   *     interface Node { url: String }
   *     type User implements Node { url: String }  # Its model has no `url`.
   *     type Post implements Node { url: String }
   *
   * If Post's model has no `url` either, `Node.url` is required. If it has one, `User.url` is.
   */
  decidingImplementersOf(type: GraphQLInterfaceType): GraphQLObjectType[] {
    const implementers = this.implementersOf(type);
    const { modelInheritedFrom } = this.#rules.settings;
    const withItsModel = implementers.find(
      ({ name }) => modelInheritedFrom.get(name) === type.name,
    );
    return withItsModel ? [withItsModel] : implementers;
  }

  /**
   * Whether the interface's resolver for a field can serve an implementer. It cannot if the
   * implementer narrows the field's type or changes its arguments, as the resolver would not know.
   */
  serves(field: Field, implementer: FieldOwner): boolean {
    const own = implementer.getFields()[field.name];
    const federated = this.#rules.federated(implementer);
    if (!own || federated?.requires.has(field.name) || federated?.external.has(field.name))
      return false;
    const hasDefault = ({ args }: Field, name: string): boolean =>
      args.some((argument) => argument.name === name && !!argument.astNode?.defaultValue);
    return (
      String(this.#rules.typeOf(own)) === String(this.#rules.typeOf(field)) &&
      own.args.length === field.args.length &&
      field.args.every(({ name }) => hasDefault(own, name) || !hasDefault(field, name))
    );
  }
}
