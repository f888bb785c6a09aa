import {
  isCompositeType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  isScalarType,
} from 'graphql';
import { compareText } from '../../diagnostics/report.js';
import type { Rules } from '../model/rules.js';
import type { Spelling, Spellings } from '../options/spellings.js';
import { unboundNames } from './imports.js';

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

/** An entry of an `import` or `export` statement: `name as other`. */
export interface Specifier {
  readonly name: string;
  readonly as: string;
  readonly isValue: boolean;
}

/** A declaration that needs a top-level name. */
interface NameRequest {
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
  readonly #taken = new Set([...FIXED_EXPORTS, ...PRIVATE_EXPORTS, ...KEYWORDS]);
  readonly #borrowed = new Set<string>();
  readonly #byId = new Map<string, string>();
  /** The second names under which declarations are exported. */
  readonly #synonyms = new Map<string, Specifier>();
  /** `ResolversFor` as the output spells it, if it has that type. */
  perFileType: string | undefined;
  /** `CompleteResolvers` as the output spells it, once it has been printed. */
  completeType: string | undefined;

  constructor(requests: readonly NameRequest[], { own, conventional, stock }: Spellings) {
    const ofTypes = requests.filter(({ isSchemaType }) => isSchemaType);
    const derived = requests.filter(({ isSchemaType }) => !isSchemaType);
    this.#settle(ofTypes, own);
    this.#settle(derived, own);
    const loose = requests.filter(({ isLoose }) => isLoose).sort(byId);
    for (const request of loose) this.#respell(request, conventional);
    this.#addSynonym('Resolvers', asIdentifier(own.typeName('Resolvers')), false);
    for (const request of loose) this.#respell(request, stock);
    if (loose.length > 0)
      this.#addSynonym('Resolvers', asIdentifier(stock.typeName(stock.allResolvers)), false);
  }

  get synonyms(): Specifier[] {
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
    if (name === undefined) throw new Error(`genever reserved no name for ${id}.`);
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

  /** Takes those of the two that are free, the second as a synonym. Returns the one to declare. */
  takeEither(name: string, other: string): string | undefined {
    if (!this.take(name)) return this.take(other) ? other : undefined;
    this.#addSynonym(name, other, false);
    return name;
  }

  /** Taken last, `ResolversFor` yields to every other name. */
  takePerFileType(): string {
    return (this.perFileType = this.#takeFree('ResolversFor'));
  }

  /** So does `CompleteResolvers`. */
  takeCompleteType(): string {
    return (this.completeType = this.#takeFree('CompleteResolvers'));
  }

  /** Takes the name, with as many `_` after it as make it free. */
  #takeFree(name: string): string {
    return this.take(name) ? name : this.#takeFree(`${name}_`);
  }

  #addSynonym(name: string, synonym: string, isValue: boolean): void {
    if (this.take(synonym)) this.#synonyms.set(synonym, { name, as: synonym, isValue });
  }

  /** The new spelling becomes the declared one: other plugins on the output refer to it. */
  #respell(request: NameRequest, spelling: Spelling): void {
    const { id, spell, isValue } = request;
    const [before, name] = [this.of(id), asIdentifier(spell(spelling))];
    if (this.#isIndirect(name, request) || before.endsWith('$'))
      this.#addSynonym(before, name, isValue);
    else if (this.take(name)) {
      this.#synonyms.set(before, { name, as: before, isValue });
      this.#byId.set(id, name);
    }
  }

  /** A name that two want goes to the first by id, unless it is the other's own spelling. */
  #settle(requests: readonly NameRequest[], spelling: Spelling): void {
    const wanted = requests.map((request) => ({
      request,
      id: request.id,
      name: asIdentifier(request.spell(spelling)),
    }));
    wanted.sort((a, b) => Number(b.name === b.id) - Number(a.name === a.id) || byId(a, b));
    const losers = wanted.filter(({ name }) => !this.take(name));
    for (const loser of losers) loser.name = this.#takeFree(loser.name);
    for (const { request, name } of wanted) {
      const { id, isValue } = request;
      const declared = this.#isIndirect(name, request) ? `${name}$` : name;
      if (declared !== name) this.#synonyms.set(name, { name: declared, as: name, isValue });
      this.#byId.set(id, declared);
    }
  }

  /** Whether the name can only be exported. One that starts with `$` may be imported from the runtime. */
  #isIndirect(name: string, { isValue, borrows }: NameRequest): boolean {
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

/** Every public name that the schema gives rise to. */
export function requestNames(rules: Rules): NameRequest[] {
  const requests: NameRequest[] = [];
  for (const type of rules.schema.types) {
    const { name } = type;
    const isLoose = rules.isLoose(type);
    const scalar = rules.settings.scalars.get(name);
    const borrows = [scalar?.input, scalar?.output].flatMap((spec) =>
      spec ? unboundNames(spec) : [],
    );
    const request = (suffix: string, isValue: boolean): void => {
      requests.push({
        id: suffix ? `${name}/${suffix}` : name,
        spell: ({ typeName, enumName, resolversSuffix }) => {
          if (isEnumType(type) && !suffix) return enumName(name);
          return typeName(name + (suffix === 'Resolvers' ? resolversSuffix : suffix));
        },
        isSchemaType: !suffix,
        isValue: isValue && !rules.typesOnly,
        isLoose,
        borrows,
      });
    };

    request('', isEnumType(type) || isInputObjectType(type) || !!scalar?.brand);
    if (isCompositeType(type) || (isEnumType(type) && isLoose)) request('Resolvers', false);
    if (isScalarType(type) && isLoose) request('ScalarConfig', false);
    if (isEnumType(type) && !rules.typesOnly) {
      request('Mapping', true);
      if (rules.schema.machines.has(name)) request('Machine', true);
    }
    if (!isObjectType(type) && !isInterfaceType(type)) continue;
    for (const field of rules.fieldsOf(type)) {
      if (field.args.length === 0) continue;
      requests.push({
        id: `${name}.${field.name}`,
        spell: ({ typeName, fieldName }) => typeName(`${name}${fieldName(field.name)}Args`),
        isSchemaType: false,
        isValue: false,
        isLoose,
      });
    }
  }
  return requests;
}
