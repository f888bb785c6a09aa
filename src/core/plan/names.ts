import type { Spelling, Spellings } from '../options/spellings.js';
import { compareText } from '../../diagnostics/report.js';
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

/** What the output exports for its own use, and a `$` in `typesPrefix` could spell. */
const PRIVATE_EXPORTS = words('$Context $Resolver $Members $Interfaces $Schema $Optional');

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
  /** Names that its own text needs from outside, such as an import that the `add` plugin writes. */
  readonly borrows?: readonly string[];
}

/** The top-level names of the output. No name depends on the order of definitions. */
export class Names {
  perFileType: string | undefined;
  readonly #taken = new Set([...FIXED_EXPORTS, ...PRIVATE_EXPORTS, ...KEYWORDS]);
  readonly #borrowed = new Set<string>();
  readonly #byId = new Map<string, string>();
  /** By second name. */
  readonly #synonyms = new Map<string, Plan['synonyms'][number]>();

  constructor(claims: readonly Claim[], { own, conventional, stock }: Spellings) {
    this.#settle(
      claims.filter(({ isSchemaType }) => isSchemaType),
      own,
    );
    this.#settle(
      claims.filter(({ isSchemaType }) => !isSchemaType),
      own,
    );
    const loose = claims.filter(({ isLoose }) => isLoose).sort(byId);
    for (const claim of loose) this.#respell(claim, conventional);
    this.addSynonym('Resolvers', asIdentifier(own.typeName('Resolvers')), false);
    for (const claim of loose) this.#respell(claim, stock);
    if (loose.length > 0)
      this.addSynonym('Resolvers', asIdentifier(stock.typeName(stock.allResolvers)), false);
  }

  get synonyms(): Plan['synonyms'] {
    return [...this.#synonyms.values()].map((entry) => ({
      ...entry,
      name: this.declared(entry.name),
    }));
  }

  /** The name under which an export is declared, and so is known inside the output. */
  declared(name: string): string {
    const other = this.#synonyms.get(name);
    return other ? this.declared(other.name) : name;
  }

  of(id: string): string {
    const name = this.#byId.get(id);
    if (name === undefined) throw new Error(`genever claimed no name for ${id}.`);
    return name;
  }

  /** Whether the name is exported, but inside the output means something from outside. */
  isBorrowed(name: string): boolean {
    return this.#borrowed.has(name);
  }

  isTaken(name: string): boolean {
    return this.#taken.has(name);
  }

  /** Takes a name that nothing else has. Tells whether it was free. */
  take(name: string): boolean {
    return !this.#taken.has(name) && !!this.#taken.add(name);
  }

  /** Takes `ResolversFor`, with as many `_` after it as make it free. */
  takePerFileType(name = 'ResolversFor'): string {
    return this.take(name) ? (this.perFileType = name) : this.takePerFileType(`${name}_`);
  }

  addSynonym(name: string, synonym: string, isValue: boolean): void {
    if (this.take(synonym)) this.#synonyms.set(synonym, { name, synonym, isValue });
  }

  /** The new spelling becomes the declared one: other plugins on the output refer to it. */
  #respell(claim: Claim, spelling: Spelling): void {
    const { id, spell, isValue } = claim;
    const [before, name] = [this.of(id), asIdentifier(spell(spelling))];
    if (this.#isIndirect(name, claim) || before.endsWith('$'))
      this.addSynonym(before, name, isValue);
    else if (this.take(name)) {
      this.#synonyms.set(before, { name, synonym: before, isValue });
      this.#byId.set(id, name);
    }
  }

  /** A name that two want goes to the first by id, unless it is the other's own spelling. */
  #settle(claims: readonly Claim[], spelling: Spelling): void {
    const wishes = claims.map((claim) => ({
      claim,
      id: claim.id,
      name: asIdentifier(claim.spell(spelling)),
    }));
    wishes.sort((a, b) => Number(b.name === b.id) - Number(a.name === a.id) || byId(a, b));
    const losers = wishes.filter(({ name }) => !this.take(name));
    for (const loser of losers) {
      do loser.name += '_';
      while (!this.take(loser.name));
    }
    for (const { claim, name } of wishes) {
      const { id, isValue } = claim;
      const declared = this.#isIndirect(name, claim) ? `${name}$` : name;
      if (declared !== name) this.#synonyms.set(name, { name: declared, synonym: name, isValue });
      this.#byId.set(id, declared);
    }
  }

  /** Whether the name can only be exported. One that starts with `$` may be imported from the runtime. */
  #isIndirect(name: string, { isValue, borrows }: Claim): boolean {
    if (borrows?.includes(name)) this.#borrowed.add(name);
    return (
      this.isBorrowed(name) || name.startsWith('$') || (isValue && COMMONJS_NAMES.includes(name))
    );
  }
}

function byId(a: { id: string }, b: { id: string }): number {
  return compareText(a.id, b.id);
}

/** A naming convention can give anything. */
export function asIdentifier(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name)
    ? name
    : name.replace(/[^\w$]/g, '_').replace(/^(?=\d|$)/, '_');
}

export function isKeyword(name: string): boolean {
  return KEYWORDS.includes(name);
}
