import { isObjectType, type GraphQLNamedType } from 'graphql';
import type { Details } from '../../diagnostics/report.js';
import type { Written, WrittenResolver } from '../written.js';

type Note = NonNullable<Details['related']>[number];

export function coordinateOf(typeName: string, key: string | undefined): string {
  return key === undefined ? typeName : `${typeName}.${key}`;
}

/** Which resolvers a server has, and how sure it is that the others are absent. */
export class Coverage {
  readonly written: Written;
  readonly #byCoordinate = new Map<string, WrittenResolver[]>();

  constructor(written: Written) {
    this.written = written;
    for (const resolver of written.resolvers) {
      const coordinate = coordinateOf(resolver.typeName, resolver.key);
      this.#byCoordinate.set(coordinate, [...(this.#byCoordinate.get(coordinate) ?? []), resolver]);
    }
  }

  /** The type's own resolvers for a key, or else those that it inherits. */
  resolversOf(type: GraphQLNamedType, key?: string): readonly WrittenResolver[] {
    const own = this.#byCoordinate.get(coordinateOf(type.name, key));
    return own ?? (this.written.inheritsFromInterfaces ? this.#ofInterfaces(type, key) : []);
  }

  has(type: GraphQLNamedType, key?: string): boolean {
    return this.resolversOf(type, key).length > 0;
  }

  /** The code that might hold the resolver after all. */
  doubtAbout(type: GraphQLNamedType, key?: string): Note | undefined {
    const unfollowed = this.written.unfollowed.find((code) => code.mayHold(type.name, key));
    if (unfollowed)
      return { message: `This may supply it. ${unfollowed.reason}`, at: unfollowed.at };
    const [shared] = this.#ofInterfaces(type, key);
    return (
      shared && {
        message: 'This supplies it if the server lets types inherit resolvers.',
        at: shared.at,
      }
    );
  }

  /** A resolver that was written for the key, and that the server never gets. */
  lostFor(type: GraphQLNamedType, key?: string): Note | undefined {
    const lost = this.written.lost.find(
      ({ resolver }) => resolver.typeName === type.name && resolver.key === key,
    );
    return (
      lost && { message: `This one never reaches the server. ${lost.reason}`, at: lost.resolver.at }
    );
  }

  #ofInterfaces(type: GraphQLNamedType, key: string | undefined): WrittenResolver[] {
    const interfaces = isObjectType(type) ? type.getInterfaces() : [];
    return interfaces.flatMap(({ name }) => this.#byCoordinate.get(coordinateOf(name, key)) ?? []);
  }
}
