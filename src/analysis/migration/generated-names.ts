import { Rules } from '../../core/model/rules.js';
import { NamePatterns } from '../../core/options/name-patterns.js';
import { asIdentifier, requestNames } from '../../core/plan/names.js';
import type { Server } from '../../workspace/servers/server.js';

/** What a name of the output stands for. */
export interface NameMeaning {
  readonly typeName: string;
  /** Set for the type of a field's arguments. */
  readonly fieldName: string | undefined;
  /** Whether it is the type's resolver map, such as `ShipResolvers`. */
  readonly isResolvers: boolean;
  /** Whether a strict type has the name too, with no `namingConvention` added. */
  readonly isOwnSpelling: boolean;
}

/** The names that the output has for the schema's parts, whether they are loose or strict. */
export class GeneratedNames {
  readonly #meanings = new Map<string, NameMeaning>();
  readonly #wholeMaps: readonly string[];
  readonly #typeNames: ReadonlySet<string>;

  constructor({ schema, settings }: Server) {
    const { own, conventional, stock } = settings.spellings;
    const rules = new Rules(schema, { ...settings, loose: new NamePatterns(['*']) }, false);
    // A schema type's own name wins over one that is derived from another type's.
    const requests = requestNames(rules).sort((a, b) => +a.isSchemaType - +b.isSchemaType);
    for (const { id, spell } of requests) {
      const [, typeName = '', fieldName] = /^(\w+)(?:\.(\w+))?/.exec(id) ?? [];
      for (const spelling of [stock, conventional, own]) {
        this.#meanings.set(asIdentifier(spell(spelling)), {
          typeName,
          fieldName,
          isResolvers: id.endsWith('/Resolvers'),
          isOwnSpelling: spelling === own,
        });
      }
    }
    this.#wholeMaps = ['Resolvers', own.typeName('Resolvers'), stock.typeName(stock.allResolvers)];
    this.#typeNames = new Set(schema.types.map(({ name }) => name));
  }

  /** It also knows the private names, such as `Ship$Fields`, which the compiler's messages show. */
  meaningOf(name: string): NameMeaning | undefined {
    const [typeName = '', suffix] = name.split('$');
    // One SDL file's part of a map, as in `ShipResolvers$ships_graphql`.
    const whole = suffix === undefined ? undefined : this.#meanings.get(typeName);
    if (whole?.isResolvers) return whole;
    if (suffix === undefined || !this.#typeNames.has(typeName)) return this.#meanings.get(name);
    const isResolvers = suffix === 'Fields' || suffix === 'Optional';
    return { typeName, fieldName: undefined, isResolvers, isOwnSpelling: true };
  }

  /** Whether the name is `Resolvers`, in any of its spellings. */
  isWholeMap(name: string): boolean {
    return this.#wholeMaps.includes(name);
  }
}
