import type { Spelling } from '../config/stock-options.js';
import { compareText } from '../diagnostics/report.js';
import type { Plan } from './plan.js';

const words = (text: string): string[] => text.split(/\s+/);

const FIXED_EXPORTS = words('Resolvers ResolverModule typeDefs createResolvers createSchema');

/** What TypeScript refuses or misreads as the name of a type or of a constant. */
const KEYWORDS = words(
  `any arguments as await bigint boolean break case catch class const continue debugger default
  delete do else enum eval export extends false finally for function globalThis if implements import
  in infer instanceof interface intrinsic keyof let never new null number object package private
  protected public readonly return static string super switch symbol this throw true try type typeof
  undefined unique unknown var void while with yield`,
);

/** A CommonJS module can export these names, but cannot declare them. */
const COMMONJS_NAMES = words('Object exports require module');

/** The wish of one declaration for a name. */
export interface Claim {
  /** What it is asked for by: a type's name, or `Type/Resolvers` and the like. */
  readonly id: string;
  readonly spell: (spelling: Spelling) => string;
  /** Whether it names a schema type itself, and so wins over derived names. */
  readonly isSchemaType: boolean;
  readonly isValue: boolean;
  /** Whether it is also exported as typescript-resolvers spells it. */
  readonly isLoose: boolean;
}

/** The top-level names of the output. No name depends on the order of definitions. */
export class Names {
  readonly #taken = new Set([...FIXED_EXPORTS, ...KEYWORDS]);
  readonly #byId = new Map<string, string>();
  readonly #synonyms: Plan['synonyms'][number][] = [];

  constructor(claims: readonly Claim[], spelling: Spelling, stockSpelling: Spelling) {
    this.#settle(
      claims.filter(({ isSchemaType }) => isSchemaType),
      spelling,
    );
    this.#settle(
      claims.filter(({ isSchemaType }) => !isSchemaType),
      spelling,
    );
    for (const { id, spell, isValue } of claims.filter(({ isLoose }) => isLoose).sort(byId)) {
      this.addSynonym(this.of(id), asIdentifier(spell(stockSpelling)), isValue);
    }
    this.addSynonym('Resolvers', asIdentifier(spelling.typeName('Resolvers')), false);
  }

  get synonyms(): Plan['synonyms'] {
    return this.#synonyms;
  }

  of(id: string): string {
    const name = this.#byId.get(id);
    if (name === undefined) throw new Error(`genever claimed no name for ${id}.`);
    return name;
  }

  isTaken(name: string): boolean {
    return this.#taken.has(name);
  }

  /** Takes a name that nothing else has. Tells whether it was free. */
  take(name: string): boolean {
    return !this.#taken.has(name) && !!this.#taken.add(name);
  }

  addSynonym(name: string, synonym: string, isValue: boolean): void {
    if (this.take(synonym)) this.#synonyms.push({ name, synonym, isValue });
  }

  /** A name that two want goes to the first by id, unless it is the other's own spelling. */
  #settle(claims: readonly Claim[], spelling: Spelling): void {
    const wishes = claims.map(({ id, isValue, spell }) => ({
      id,
      isValue,
      name: asIdentifier(spell(spelling)),
    }));
    wishes.sort((a, b) => Number(b.name === b.id) - Number(a.name === a.id) || byId(a, b));
    const losers = wishes.filter(({ name }) => !this.take(name));
    for (const loser of losers) {
      do loser.name += '_';
      while (!this.take(loser.name));
    }
    for (const { id, name, isValue } of wishes) {
      const isIndirect = isValue && COMMONJS_NAMES.includes(name);
      if (isIndirect) this.#synonyms.push({ name: `${name}$`, synonym: name, isValue });
      this.#byId.set(id, isIndirect ? `${name}$` : name);
    }
  }
}

function byId(a: { id: string }, b: { id: string }): number {
  return compareText(a.id, b.id);
}

/** A naming convention can give anything. */
export function asIdentifier(name: string): string {
  return /^[A-Za-z_]\w*$/.test(name) ? name : name.replace(/\W/g, '_').replace(/^(?=\d|$)/, '_');
}

export function isKeyword(name: string): boolean {
  return KEYWORDS.includes(name);
}
