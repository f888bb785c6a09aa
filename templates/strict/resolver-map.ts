import { isObjectType, type GraphQLCompositeType, type GraphQLObjectType } from 'graphql';
import { ensure } from '../../src/common/objects.js';
import type { Requirement } from '../../src/core/model/required-resolvers.js';
import { literal, namesType, union, type Property } from '../literals.js';
import type { Writer } from '../writer.js';

/** The resolvers of one type that one SDL file declares. */
interface FilePart {
  readonly path: string;
  readonly type: string;
  /** Whether other files declare resolvers of the type too. */
  readonly isPartial?: boolean;
  /** The type of the names that are required. Undefined if none can be. */
  readonly required?: string | undefined;
}

/** A key of `Resolvers`. */
export interface ResolversEntry extends Property {
  /** Whether its type passes on the parameter `Context$`. */
  readonly takesContext?: boolean;
  /** Whether `ResolverModule` takes the type as it is, without making its members optional. */
  readonly isWhole?: boolean;
  /** Whether the key is optional if the model supplies every field. */
  readonly isOptionalIfSupplied?: boolean;
  /** All of its resolvers, with no regard to the model. It is quicker to check than `type`. */
  readonly unchecked?: string;
  /** Divides it among the SDL files. An entry without members, such as a scalar's, has none. */
  readonly split?: (fileOf: (member: string) => string) => FilePart[];
}

interface Resolver extends Property {
  readonly requirement: Requirement | undefined;
}

interface MapOptions {
  /** The type parameters as declared. */
  readonly parameters: string;
  /** The same as passed on. */
  readonly passed: string;
  readonly isOpen: boolean;
}

/** `XResolvers`, in which exactly the required resolvers lack a `?`. */
export function writeResolverMap(
  type: GraphQLCompositeType,
  members: readonly Property[],
  out: Writer,
  generic?: MapOptions,
): ResolversEntry {
  const { rules, runtime } = out;
  const name = out.names.of(`${type.name}/Resolvers`);
  const [all, optionalName] = [`${type.name}$Fields`, `${type.name}$Optional`];
  const { parameters, isOpen } = generic ?? {};
  // `XResolvers<Context>` still compiles once the type is strict. Its context is then `contextType`.
  const publicParameters = parameters ?? (rules.hasLoose ? '_Context$ = $Context' : undefined);
  // An entry of `Resolvers` passes on the context alone.
  const asEntry = (alias: string): string => (generic ? `${alias}<Context$>` : alias);
  const required = rules.required.of(type);
  const resolvers = members.map(({ name, type, doc }) => {
    const requirement = required.get(name)?.requirement;
    return { name, type, optional: !requirement, doc, requirement };
  });
  const inherited = isObjectType(type) ? requiredOfInterfaces(type, out) : [];
  const optional = optionalNames(type, resolvers, all, inherited, out);

  function partIn(path: string, own: readonly Resolver[]): FilePart {
    const needed = namesOf(own, 'always', 'unless-supplied');
    const isPartial = own.length < resolvers.length;
    const part = (type: string, except: string | undefined): FilePart => {
      if (needed.length === 0) return { path, type, isPartial };
      const names = union(needed);
      return {
        path,
        type,
        isPartial,
        required: except ? runtime.type('$Except', names, except) : names,
      };
    };
    if (!isPartial) return part(asEntry(name), optional && optionalName);
    const only = (fields: string): string =>
      runtime.type('$Only', fields, union(own.map((one) => literal(one.name))));
    const fields = only(asEntry(optional ? all : name));
    // The model is checked against these fields alone.
    const except = optionalNames(type, own, only(all), inherited, out)?.join(' | ');
    return part(except ? runtime.type('$Sparing', fields, except) : fields, except);
  }

  const entry: ResolversEntry = {
    name: type.name,
    type: asEntry(name),
    optional: !rules.required.requiresEntry(type),
    doc: type,
    takesContext: !!generic,
    split(fileOf) {
      const byFile = new Map<string, Resolver[]>();
      for (const one of resolvers) ensure(byFile, fileOf(one.name), () => []).push(one);
      return [...byFile].map(([path, own]) => partIn(path, own));
    },
  };
  if (!optional) {
    const properties = resolvers.map((one) => allowingInherited(one, out));
    out.alias(name, properties, { parameters: publicParameters, isOpen });
    return entry;
  }
  out.alias(all, resolvers, { parameters });
  out.union(optionalName, optional);
  const applied = generic ? `${all}<${generic.passed}>` : all;
  out.alias(name, runtime.type('$Sparing', applied, optionalName), {
    parameters: publicParameters,
    isOpen,
  });
  const isOptionalIfSupplied =
    inherited.length > 0 || resolvers.every(({ requirement }) => requirement !== 'always');
  return { ...entry, isOptionalIfSupplied, unchecked: asEntry(all) };
}

/**
 * The types of the optional names among some resolvers, whose signatures are in `fields`. Only the
 * type checker can see into a model. Undefined if it has nothing to work out.
 */
function optionalNames(
  type: GraphQLCompositeType,
  resolvers: readonly Resolver[],
  fields: string,
  inherited: readonly string[],
  out: Writer,
): string[] | undefined {
  const { rules, runtime } = out;
  if (!resolvers.some(({ requirement }) => requirement === 'unless-supplied'))
    return inherited.length > 0 ? [...namesOf(resolvers, undefined), ...inherited] : undefined;
  const sources = rules.inheritance.isInherited(type)
    ? rules.inheritance.decidingImplementersOf(type)
    : [type].filter(isObjectType);
  const forced = namesOf(resolvers, 'always');
  const supplied = sources
    .filter((source) => rules.hasModel(source))
    .map((source) => suppliedBy(source, fields, out))
    .map((names) => (forced.length > 0 ? runtime.type('$Except', names, union(forced)) : names));
  return [...supplied, ...namesOf(resolvers, undefined), ...inherited];
}

/** The fields that exactly one of the type's interfaces requires. If two do, the type must choose. */
function requiredOfInterfaces(type: GraphQLObjectType, { rules, runtime }: Writer): string[] {
  const each = rules.required.inheritedBy(type).map((required) => {
    const names = (wanted: Requirement): string[] =>
      required.filter((one) => one.requirement === wanted).map(({ key = '' }) => literal(key));
    const modelled = names('unless-supplied');
    const optional = `${required[0]?.owner.name}$Optional`;
    return union([
      ...names('always'),
      ...(modelled.length > 0 ? [runtime.type('$Except', union(modelled), optional)] : []),
    ]);
  });
  if (each.length < 2) return each;
  return each.map((one, index) => runtime.type('$Except', one, union(each.toSpliced(index, 1))));
}

function suppliedBy(type: GraphQLObjectType, fields: string, out: Writer): string {
  const { rules, names, types, runtime } = out;
  const renames = rules.renamesOf(type.name, rules.fieldsOf(type));
  // A loose model may be anything, even a promise.
  if (rules.isLoose(type))
    return runtime.type('$Supplied', types.value(type), fields, namesType(renames), 'unknown');
  const properties = renames.length > 0 ? [namesType(renames)] : [];
  return runtime.type('$Supplied', names.of(type.name), fields, ...properties);
}

function namesOf(resolvers: readonly Resolver[], ...wanted: Resolver['requirement'][]): string[] {
  return resolvers
    .filter(({ requirement }) => wanted.includes(requirement))
    .map(({ name }) => literal(name));
}

/** Every object inherits a `constructor`, which would not fit an optional key of that name. */
export function allowingInherited(property: Property, { runtime }: Writer): Property {
  if (!property.optional || property.name !== 'constructor') return property;
  return { ...property, type: `${property.type} | ${runtime.type('$InheritedConstructor')}` };
}
