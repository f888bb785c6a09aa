import { isObjectType, type GraphQLCompositeType } from 'graphql';
import { literal, namesType, union } from './literals.js';
import type { Alias, Property } from './plan.js';
import type { Contribution } from './contribution.js';
import type { Scope } from './scope.js';
import type { Supplier } from './rules.js';

export interface Resolver extends Property {
  readonly supplier: Supplier;
}

/** The type parameters of a resolver map: as declared, and as passed on. */
interface Generics {
  readonly parameters: string;
  readonly passed: string;
}

/** The alias `XResolvers`, in which exactly the resolvers that are owed are required. */
export function planOwed(
  type: GraphQLCompositeType,
  resolvers: readonly Resolver[],
  generics: Generics | undefined,
  { rules, names, texts }: Scope,
): Pick<Contribution, 'aliases' | 'keyIfOptional' | 'modelled'> & { isOptional: boolean } {
  const name = names.of(`${type.name}/Resolvers`);
  const parameters = generics?.parameters;
  const namesOf = (...suppliers: Supplier[]): string[] =>
    resolvers
      .filter(({ supplier }) => suppliers.includes(supplier))
      .map((one) => literal(one.name));
  const properties = resolvers.map(({ name, type, doc, supplier }) => ({
    name,
    type,
    optional: supplier === 'shape' || supplier === 'external',
    doc,
  }));
  const forced = namesOf('resolver');
  if (!isObjectType(type) || !resolvers.some(({ supplier }) => supplier === 'model')) {
    const alternatives = [properties.map(allowingInherited)];
    return { aliases: [{ name, parameters, alternatives }], isOptional: forced.length === 0 };
  }

  // Only the type checker can see into a model, so it works out which resolvers are optional.
  const [all, spared] = [`${type.name}$Fields`, `${type.name}$Optional`];
  const renames = rules.renamesOf(type.name, rules.fieldsOf(type));
  const optionalAmong = (fields: string): string[] => {
    const supplied = rules.isLoose(type)
      ? // A loose model may be anything, even a promise.
        `$Supplied<${texts.of(type).value}, ${fields}, ${namesType(renames)}, unknown>`
      : `$Supplied<${names.of(type.name)}, ${fields}${renames.length > 0 ? `, ${namesType(renames)}` : ''}>`;
    return [
      forced.length > 0 ? `$Except<${supplied}, ${union(forced)}>` : supplied,
      ...namesOf('shape', 'external'),
    ];
  };
  const aliases: Alias[] = [
    { name: all, parameters, alternatives: [properties] },
    { name: spared, alternatives: optionalAmong(all) },
    {
      name,
      parameters,
      alternatives: [`$Sparing<${all}${generics ? `<${generics.passed}>` : ''}, ${spared}>`],
    },
  ];
  // An entry of `Resolvers` passes on the context alone.
  const fields = generics ? `${all}<Context$>` : all;
  const only = (members: string): string =>
    `$Sparing<$Only<${fields}, ${members}>, ${union(optionalAmong(`$Only<${all}, ${members}>`))}>`;
  const keyIfOptional = `$IfAll<${all}, ${spared}, ${literal(type.name)}>`;
  return {
    aliases,
    isOptional: false,
    modelled: { fields, only },
    ...(forced.length === 0 && { keyIfOptional }),
  };
}

/** Every object inherits a `constructor`, which would not fit an optional key of that name. */
export function allowingInherited(property: Property): Property {
  const isInherited = property.optional && property.name === 'constructor';
  return isInherited ? { ...property, type: `${property.type} | $InheritedConstructor` } : property;
}
