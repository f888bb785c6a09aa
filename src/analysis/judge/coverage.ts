import { isObjectType, type GraphQLNamedType } from 'graphql';
import type { Details } from '../../diagnostics/report.js';
import type { Rules } from '../../core/model/rules.js';
import type { ImplementedDirective } from '../../core/model/implemented-directives.js';
import type { Written, WrittenResolver } from '../written.js';

type Note = NonNullable<Details['related']>[number];

/** What has an entry in a resolver map. */
export type Holder = GraphQLNamedType | ImplementedDirective;

export function coordinateOf(typeName: string, key: string | undefined): string {
  return key === undefined ? typeName : `${typeName}.${key}`;
}

/** Which resolvers a server has, and how sure it is that the others are absent. */
export class Coverage {
  readonly written: Written;
  readonly #rules: Rules;
  readonly #byCoordinate = new Map<string, WrittenResolver[]>();

  constructor(written: Written, rules: Rules) {
    this.#rules = rules;
    this.written = written;
    for (const resolver of written.resolvers) {
      const coordinate = coordinateOf(resolver.typeName, resolver.key);
      this.#byCoordinate.set(coordinate, [...(this.#byCoordinate.get(coordinate) ?? []), resolver]);
    }
  }

  /** The type's own resolvers for a key, or else those that it inherits. */
  resolversOf(type: Holder, key?: string): readonly WrittenResolver[] {
    const own = this.#byCoordinate.get(coordinateOf(type.name, key));
    return own ?? this.#writtenOn(this.#ancestorsOf(type, key), key);
  }

  has(type: Holder, key?: string): boolean {
    return this.resolversOf(type, key).length > 0;
  }

  hasOwn(type: Holder, key?: string): boolean {
    return this.#byCoordinate.has(coordinateOf(type.name, key));
  }

  /** The interfaces whose resolver for the key would serve the type under `inherit`. */
  giversOf(type: Holder, key: string | undefined): string[] {
    const offers = isObjectType(type) ? this.#rules.inheritance.offersTo(type) : [];
    return offers
      .filter(({ fields }) => fields.some(({ name }) => name === key))
      .map(({ from }) => from.name);
  }

  /** The code that might hold the resolver after all. */
  doubtAbout(type: Holder, key?: string): Note | undefined {
    const names = [type.name, ...this.#ancestorsOf(type, key)];
    const unfollowed = this.written.unfollowed.find((code) =>
      names.some((name) => code.mayHold(name, key)),
    );
    if (unfollowed)
      return { message: `This may supply it. ${unfollowed.reason}`, at: unfollowed.at };
    // Under `inherit`, it is known which fields an interface serves.
    const others = interfacesOf(type).filter((name) => !this.#rules.settings.inherit.has(name));
    const [shared] = this.#writtenOn(others, key);
    return (
      shared && {
        message: 'This supplies it if the server lets types inherit resolvers.',
        at: shared.at,
      }
    );
  }

  /** A resolver that was written for the key, and that the server never gets. */
  lostFor(type: Holder, key?: string): Note | undefined {
    const names = [type.name, ...this.#ancestorsOf(type, key)];
    const lost = this.written.lost.find(
      ({ resolver }) => names.includes(resolver.typeName) && resolver.key === key,
    );
    return (
      lost && { message: `This one never reaches the server. ${lost.reason}`, at: lost.resolver.at }
    );
  }

  /** The interfaces that the type takes the key's resolver from, if it has none. */
  #ancestorsOf(type: Holder, key: string | undefined): string[] {
    return this.written.inheritsFromInterfaces ? interfacesOf(type) : this.giversOf(type, key);
  }

  #writtenOn(typeNames: readonly string[], key: string | undefined): WrittenResolver[] {
    return typeNames.flatMap((name) => this.#byCoordinate.get(coordinateOf(name, key)) ?? []);
  }
}

function interfacesOf(type: Holder): string[] {
  return isObjectType(type) ? type.getInterfaces().map(({ name }) => name) : [];
}
