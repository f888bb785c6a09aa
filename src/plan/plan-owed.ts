import { isObjectType, type GraphQLCompositeType, type GraphQLObjectType } from 'graphql';
import type { Contribution, Part } from './contribution.js';
import { literal, namesType, union } from './literals.js';
import type { Alias, Property } from './plan.js';
import type { Supplier } from './rules.js';
import type { Scope } from './scope.js';

export interface Resolver extends Property {
  readonly supplier: Supplier;
}

/** The type parameters of a resolver map: as declared, and as passed on. */
interface Generics {
  readonly parameters: string;
  readonly passed: string;
}

type Owed = Pick<Contribution, 'aliases' | 'keyIfOptional' | 'unchecked' | 'partOf'> & {
  readonly isOptional: boolean;
};

/** The alias `XResolvers`, in which exactly the resolvers that are owed are required. */
export function planOwed(
  type: GraphQLCompositeType,
  resolvers: readonly Resolver[],
  generics: Generics | undefined,
  scope: Scope,
): Owed {
  const name = scope.names.of(`${type.name}/Resolvers`);
  const parameters = generics?.parameters;
  // An entry of `Resolvers` passes on the context alone.
  const asEntry = (alias: string): string => (generics ? `${alias}<Context$>` : alias);
  const properties = resolvers.map(({ name, type, doc, supplier }) => ({
    name,
    type,
    optional: supplier === 'shape' || supplier === 'external',
    doc,
  }));
  const [all, spared] = [`${type.name}$Fields`, `${type.name}$Optional`];
  const optionalAmong = optionalNames(type, scope);
  const isModelled = optionalAmong(resolvers, all) !== undefined;

  function partOf(isOwn: (member: string) => boolean): Part | undefined {
    const own = resolvers.filter((resolver) => isOwn(resolver.name));
    if (own.length === 0) return undefined;
    const needed = namesOf(own, 'resolver', 'model');
    const owedBut = (optional: string | undefined): string | undefined =>
      needed.length === 0
        ? undefined
        : optional
          ? `$Except<${union(needed)}, ${optional}>`
          : union(needed);
    if (own.length === resolvers.length)
      return { type: asEntry(name), owed: owedBut(isModelled ? spared : undefined) };
    const only = (fields: string): string =>
      `$Only<${fields}, ${union(own.map((one) => literal(one.name)))}>`;
    const fields = only(asEntry(isModelled ? all : name));
    // The model is checked against these fields alone.
    const optional = optionalAmong(own, only(all))?.join(' | ');
    return {
      type: optional ? `$Sparing<${fields}, ${optional}>` : fields,
      owed: owedBut(optional),
    };
  }

  const isForced = resolvers.some(({ supplier }) => supplier === 'resolver');
  if (!isModelled) {
    const alternatives = [properties.map(allowingInherited)];
    return { aliases: [{ name, parameters, alternatives }], isOptional: !isForced, partOf };
  }
  const aliases: Alias[] = [
    { name: all, parameters, alternatives: [properties] },
    { name: spared, alternatives: optionalAmong(resolvers, all) ?? [] },
    {
      name,
      parameters,
      alternatives: [`$Sparing<${all}${generics ? `<${generics.passed}>` : ''}, ${spared}>`],
    },
  ];
  const keyIfOptional = isForced ? undefined : `$IfAll<${all}, ${spared}, ${literal(type.name)}>`;
  return { aliases, isOptional: false, keyIfOptional, unchecked: asEntry(all), partOf };
}

/**
 * Gives the types of the optional names among some resolvers, whose signatures are in `fields`. Only
 * the type checker can see into a model. Undefined if it has nothing to work out.
 */
function optionalNames(
  type: GraphQLCompositeType,
  scope: Scope,
): (resolvers: readonly Resolver[], fields: string) => string[] | undefined {
  return (resolvers, fields) => {
    if (!isObjectType(type) || resolvers.every(({ supplier }) => supplier !== 'model'))
      return undefined;
    const supplied = suppliedBy(type, fields, scope);
    const forced = namesOf(resolvers, 'resolver');
    return [
      forced.length > 0 ? `$Except<${supplied}, ${union(forced)}>` : supplied,
      ...namesOf(resolvers, 'shape', 'external'),
    ];
  };
}

function suppliedBy(
  type: GraphQLObjectType,
  fields: string,
  { rules, names, texts }: Scope,
): string {
  const renames = rules.renamesOf(type.name, rules.fieldsOf(type));
  // A loose model may be anything, even a promise.
  if (rules.isLoose(type))
    return `$Supplied<${texts.of(type).value}, ${fields}, ${namesType(renames)}, unknown>`;
  const properties = renames.length > 0 ? `, ${namesType(renames)}` : '';
  return `$Supplied<${names.of(type.name)}, ${fields}${properties}>`;
}

function namesOf(resolvers: readonly Resolver[], ...suppliers: Supplier[]): string[] {
  return resolvers
    .filter(({ supplier }) => suppliers.includes(supplier))
    .map(({ name }) => literal(name));
}

/** Every object inherits a `constructor`, which would not fit an optional key of that name. */
export function allowingInherited(property: Property): Property {
  const isInherited = property.optional && property.name === 'constructor';
  return isInherited ? { ...property, type: `${property.type} | $InheritedConstructor` } : property;
}
