import { isObjectType, type GraphQLCompositeType, type GraphQLObjectType } from 'graphql';
import type { Contribution, Part } from './contribution.js';
import { literal, namesType, union } from './literals.js';
import type { Alias, Property } from './plan.js';
import type { Requirement } from '../model/required-resolvers.js';
import type { Scope } from './scope.js';

interface Resolver extends Property {
  readonly requirement: Requirement | undefined;
}

/** The type parameters of a resolver map: as declared, and as passed on. */
interface Generics {
  readonly parameters: string;
  readonly passed: string;
}

type Owed = Pick<Contribution, 'aliases' | 'keyIfOptional' | 'unchecked' | 'partOf'>;

/** The alias `XResolvers`, in which exactly the resolvers that are owed are required. */
export function planOwed(
  type: GraphQLCompositeType,
  members: readonly Property[],
  generics: Generics | undefined,
  scope: Scope,
): Owed {
  const name = scope.names.of(`${type.name}/Resolvers`);
  const parameters = generics?.parameters;
  // An entry of `Resolvers` passes on the context alone.
  const asEntry = (alias: string): string => (generics ? `${alias}<Context$>` : alias);
  const required = scope.rules.required.of(type);
  const resolvers = members.map(({ name, type, doc }) => {
    const requirement = required.get(name)?.requirement;
    return { name, type, optional: !requirement, doc, requirement };
  });
  const [all, spared] = [`${type.name}$Fields`, `${type.name}$Optional`];
  const optionalAmong = optionalNames(type, scope);
  const isModelled = optionalAmong(resolvers, all) !== undefined;

  function partOf(isOwn: (member: string) => boolean): Part | undefined {
    const own = resolvers.filter((resolver) => isOwn(resolver.name));
    if (own.length === 0) return undefined;
    const needed = namesOf(own, 'always', 'unless-supplied');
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

  const isForced = resolvers.some(({ requirement }) => requirement === 'always');
  if (!isModelled) {
    const alternatives = [resolvers.map(allowingInherited)];
    return { aliases: [{ name, parameters, alternatives }], partOf };
  }
  const aliases: Alias[] = [
    { name: all, parameters, alternatives: [resolvers] },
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
  return { aliases, keyIfOptional, unchecked: asEntry(all), partOf };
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
    : inheritance.isInherited(type)
      ? inheritance.decidingImplementersOf(type)
      : [];
  const inherited = isObjectType(type) ? owedByInterfaces(type, scope) : [];
  return (resolvers, fields) => {
    const isModelled = resolvers.some(({ requirement }) => requirement === 'unless-supplied');
    if (!isModelled && inherited.length === 0) return undefined;
    const forced = namesOf(resolvers, 'always');
    const supplied = holders
      .filter((holder) => isModelled && scope.rules.hasModel(holder))
      .map((holder) => suppliedBy(holder, fields, scope))
      .map((names) => (forced.length > 0 ? `$Except<${names}, ${union(forced)}>` : names));
    return [...supplied, ...namesOf(resolvers, undefined), ...inherited];
  };
}

/** The fields that exactly one of the type's interfaces owes. If two do, the type must choose. */
function owedByInterfaces(type: GraphQLObjectType, { rules }: Scope): string[] {
  const owed = rules.required.inheritedBy(type).map((required) => {
    const names = (wanted: Requirement): string[] =>
      required.filter((one) => one.requirement === wanted).map(({ key = '' }) => literal(key));
    const modelled = names('unless-supplied');
    const optional = `${required[0]?.owner.name}$Optional`;
    return union([
      ...names('always'),
      ...(modelled.length > 0 ? [`$Except<${union(modelled)}, ${optional}>`] : []),
    ]);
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

function namesOf(resolvers: readonly Resolver[], ...wanted: Resolver['requirement'][]): string[] {
  return resolvers
    .filter(({ requirement }) => wanted.includes(requirement))
    .map(({ name }) => literal(name));
}

/** Every object inherits a `constructor`, which would not fit an optional key of that name. */
export function allowingInherited(property: Property): Property {
  const isInherited = property.optional && property.name === 'constructor';
  return isInherited ? { ...property, type: `${property.type} | $InheritedConstructor` } : property;
}
