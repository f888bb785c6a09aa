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
): Pick<Contribution, 'aliases' | 'keyIfOptional'> & { isOptional: boolean } {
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
  const supplied = rules.isLoose(type)
    ? // A loose model may be anything, even a promise.
      `$Supplied<${texts.of(type).value}, ${all}, ${namesType(renames)}, unknown>`
    : `$Supplied<${names.of(type.name)}, ${all}${renames.length > 0 ? `, ${namesType(renames)}` : ''}>`;
  const aliases: Alias[] = [
    { name: all, parameters, alternatives: [properties] },
    {
      name: spared,
      alternatives: [
        forced.length > 0 ? `$Except<${supplied}, ${union(forced)}>` : supplied,
        ...namesOf('shape', 'external'),
      ],
    },
    {
      name,
      parameters,
      alternatives: [`$Sparing<${all}${generics ? `<${generics.passed}>` : ''}, ${spared}>`],
    },
  ];
  const keyIfOptional = `$IfAll<${all}, ${spared}, ${literal(type.name)}>`;
  return { aliases, isOptional: false, ...(forced.length === 0 && { keyIfOptional }) };
}

/** Every object inherits a `constructor`, which would not fit an optional key of that name. */
export function allowingInherited(property: Property): Property {
  const isInherited = property.optional && property.name === 'constructor';
  return isInherited ? { ...property, type: `${property.type} | $InheritedConstructor` } : property;
}
