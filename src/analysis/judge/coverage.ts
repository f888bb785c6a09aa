import { isObjectType } from 'graphql';
import { groupBy } from '../../common/objects.js';
import type { Details } from '../../diagnostics/report.js';
import type { Rules } from '../../core/model/rules.js';
import { coordinateOf, type EntryOwner } from '../../core/model/resolver-slots.js';
import type { ResolverIndex, WrittenResolver } from '../resolver-index.js';

export type Note = NonNullable<Details['related']>[number];

/** Which resolvers a server has, and how sure it is that the others are absent. */
export class Coverage {
  readonly written: ResolverIndex;
  readonly #rules: Rules;
  readonly #byCoordinate: ReadonlyMap<string, WrittenResolver[]>;

  constructor(written: ResolverIndex, rules: Rules) {
    this.#rules = rules;
    this.written = written;
    this.#byCoordinate = groupBy(written.resolvers, (one) => coordinateOf(one.typeName, one.key));
  }

  /** The type's own resolvers for a key, or else those that it inherits. */
  resolversOf(type: EntryOwner, key?: string): readonly WrittenResolver[] {
    const own = this.#byCoordinate.get(coordinateOf(type.name, key));
    return own ?? this.#writtenOn(this.#ancestorsOf(type, key), key);
  }

  has(type: EntryOwner, key?: string): boolean {
    return this.resolversOf(type, key).length > 0;
  }

  hasOwn(type: EntryOwner, key?: string): boolean {
    return this.#byCoordinate.has(coordinateOf(type.name, key));
  }

  /** The interfaces whose resolver for the key would serve the type under `inherit`. */
  interfacesOffering(type: EntryOwner, key: string | undefined): string[] {
    const offers = isObjectType(type) ? this.#rules.inheritance.offersTo(type) : [];
    return offers
      .filter(({ fields }) => fields.some(({ name }) => name === key))
      .map(({ from }) => from.name);
  }

  /** The code that might hold the resolver after all. */
  doubtAbout(type: EntryOwner, key?: string): Note | undefined {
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
  lostFor(type: EntryOwner, key?: string): Note | undefined {
    const names = [type.name, ...this.#ancestorsOf(type, key)];
    const lost = this.written.lost.find(
      ({ resolver }) => names.includes(resolver.typeName) && resolver.key === key,
    );
    return (
      lost && { message: `This one never reaches the server. ${lost.reason}`, at: lost.resolver.at }
    );
  }

  /** The interfaces that the type takes the key's resolver from, if it has none. */
  #ancestorsOf(type: EntryOwner, key: string | undefined): string[] {
    return this.written.inheritsFromInterfaces
      ? interfacesOf(type)
      : this.interfacesOffering(type, key);
  }

  #writtenOn(typeNames: readonly string[], key: string | undefined): WrittenResolver[] {
    return typeNames.flatMap((name) => this.#byCoordinate.get(coordinateOf(name, key)) ?? []);
  }
}

function interfacesOf(type: EntryOwner): string[] {
  return isObjectType(type) ? type.getInterfaces().map(({ name }) => name) : [];
}
