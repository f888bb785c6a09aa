import { isObjectType, type GraphQLCompositeType, type GraphQLObjectType } from 'graphql';
import type { Contribution, Part } from './contribution.js';
import { literal, namesType, union } from './literals.js';
import type { Alias, Property } from './plan.js';
import type { Supplier } from '../model/rules.js';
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
  const mayBeSpared = !isForced || (isObjectType(type) && owedByInterfaces(type, scope).length > 0);
  const keyIfOptional = !mayBeSpared
    ? undefined
    : `$IfAll<${all}, ${spared}, ${literal(type.name)}>`;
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
  const { inheritance } = scope.rules;
  const holders = isObjectType(type)
    ? [type]
    : inheritance.isGiver(type)
      ? inheritance.measuredHeirsOf(type)
      : [];
  const inherited = isObjectType(type) ? owedByInterfaces(type, scope) : [];
  return (resolvers, fields) => {
    const isModelled = resolvers.some(({ supplier }) => supplier === 'model');
    if (!isModelled && inherited.length === 0) return undefined;
    const forced = namesOf(resolvers, 'resolver');
    const supplied = holders
      .filter((holder) => isModelled && scope.rules.hasModel(holder))
      .map((holder) => suppliedBy(holder, fields, scope))
      .map((names) => (forced.length > 0 ? `$Except<${names}, ${union(forced)}>` : names));
    return [...supplied, ...namesOf(resolvers, 'shape', 'external'), ...inherited];
  };
}

/** The fields that exactly one of the type's interfaces owes. If two do, the type must choose. */
function owedByInterfaces(heir: GraphQLObjectType, { rules }: Scope): string[] {
  const owed = rules.inheritance.offersTo(heir).flatMap(({ giver, fields }) => {
    const names = (wanted: Supplier): string[] =>
      fields
        .filter((field) => rules.inheritance.supplierOf(giver, field) === wanted)
        .map(({ name }) => literal(name));
    const modelled = names('model');
    const all = [
      ...names('resolver'),
      ...(modelled.length > 0 ? [`$Except<${union(modelled)}, ${giver.name}$Optional>`] : []),
    ];
    return all.length > 0 ? [union(all)] : [];
  });
  if (owed.length < 2) return owed;
  return owed.map((one, index) => `$Except<${one}, ${union(owed.toSpliced(index, 1))}>`);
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
