/** A spelling for internal values or properties. `keep` leaves the schema's spelling. */
type LetterCase =
  | 'camelCase'
  | 'PascalCase'
  | 'snake_case'
  | 'CONSTANT_CASE'
  | 'kebab-case'
  | 'lowercase'
  | 'UPPERCASE'
  | 'keep';

type ByName<Value> = Readonly<Record<string, Value>>;

type ScalarConfig =
  | string
  | { readonly input: string; readonly output: string }
  | { readonly implementation: string; readonly input?: string; readonly output?: string }
  | { readonly brand: 'ID' | 'String' | 'Int' | 'Float' | 'Boolean' };

type Convention = string | ((name: string) => string);

/**
 * The options of `genever/plugin`. A type is written as `'./module.js#Export'`, or as a type
 * expression. Paths start from the output file.
 */
export interface GeneverConfig extends LooseConfig {
  /** The type of the context. Default: `unknown`. */
  readonly contextType?: string;
  /** The model of each type: what resolvers return for it, and receive as their parent. */
  readonly mappers?: ByName<string>;
  /** Modules, or globs of them, whose exports named `<Type>Model` or `<Type>Mapper` bind by name. */
  readonly models?: string | readonly string[];
  /** `@resolver` for SDL that cannot be edited: `['User.friends', 'Character']`. */
  readonly forceResolvers?: readonly string[];
  /** For each scalar: its types, a library's implementation, or a brand. */
  readonly scalars?: ByName<ScalarConfig> | string;
  /** For each enum: its internal values, or the TypeScript enum or constant that holds them. */
  readonly enumValues?: ByName<string | ByName<string | number>> | string;
  /** Derives enums' internal values from their names, for all enums or for each. */
  readonly enumCase?: LetterCase | ByName<LetterCase>;
  /** Derives models' properties and inputs' keys from field names, for all types or for each. */
  readonly propertyCase?: LetterCase | ByName<LetterCase>;
  /** The property of one field: `{ 'Person.websiteURL': 'website_url' }`. */
  readonly properties?: ByName<string>;
  /**
   * Accepts what `typescript-resolvers` accepts, everywhere or in some types: `['*', '!Query']`.
   * With `[]`, every type is strict, and the output keeps helpers such as `Maybe` and `Scalars`.
   */
  readonly loose?: boolean | readonly string[];
  /** Makes a missing resolver a compile error, in all loose types or in some: `['*', '!Query.tide']`. */
  readonly requireResolvers?: boolean | readonly string[];
  /** Lets a list field give an async iterable, which Yoga and graphql 17 serve and 16 does not. */
  readonly asyncLists?: boolean;
  /**
   * Every directive that the SDL applies: `true` or `{ context }` if the resolvers implement it, and
   * `false` if something else does. `unless` names a directive that exempts a field from its type's guard.
   */
  readonly directives?: ByName<boolean | { readonly context?: string; readonly unless?: string }>;
  /** Interfaces whose model and field resolvers serve each implementer that has none. */
  readonly inherit?: readonly string[];
  /** The schema is an Apollo Federation subgraph. */
  readonly federation?: boolean;
  /** Formats the output with the project's Prettier. */
  readonly prettier?: boolean;

  /** Goes before each name that comes from the schema. */
  readonly typesPrefix?: string;
  /** Goes after each name that comes from the schema. */
  readonly typesSuffix?: string;
  /** Respells generated names, as in `'change-case-all#pascalCase'`. Default: `'keep'`. */
  readonly namingConvention?:
    | Convention
    | {
        readonly typeNames?: Convention;
        readonly enumValues?: Convention;
        readonly transformUnderscore?: boolean;
      };
  /** Goes after the name under which the output imports a mapper. */
  readonly mapperTypeSuffix?: string;
  /** The model of each object type that has no other. `{T}` stands for its plain shape. */
  readonly defaultMapper?: string;
  /** The type of each scalar that `scalars` does not list. */
  readonly defaultScalarType?: string;
  /** Makes it an error to leave a scalar out of `scalars`. */
  readonly strictScalars?: boolean;
  /** The parent of root fields. */
  readonly rootValueType?: string;
  /** The context of single fields: `['Query.me#./context.js#SignedIn']`. */
  readonly fieldContextTypes?: readonly string[];
  /** A generic that wraps the context of fields with a directive: `['auth#./context.js#Auth']`. */
  readonly directiveContextTypes?: readonly string[];
  /** Goes after relative import paths that have no extension. A folder's path gets `/index` first. */
  readonly importExtension?: '' | `.${string}`;
  /** Leaves the `{ resolve }` form out of loose resolvers, so that a test can call them. */
  readonly makeResolverTypeCallable?: boolean;
  /** Lets loose resolver maps hold any other key. Servers take the maps without it. */
  readonly useIndexSignature?: boolean;
  /** Accepted, and needless: the output always imports types as types. */
  readonly useTypeImports?: boolean;
  /** Makes the types of `@semanticNonNull` fields refuse null. */
  readonly customDirectives?: { readonly semanticNonNull?: boolean };
  /** An enum is a union and a constant. `false` makes a loose one a TypeScript `enum`. */
  readonly enumsAsTypes?: boolean;
  /** Accepted, and needless: an enum is already a union and a constant. */
  readonly enumsAsConst?: boolean;
}

type Flags<Key extends string> = { readonly [Name in Key]?: boolean };

type Strings<Key extends string> = { readonly [Name in Key]?: string };

type DeclarationKind = 'type' | 'interface' | 'class' | 'abstract class';

/**
 * Options of `typescript` and `typescript-resolvers` that mean for loose types what they mean there.
 * Strict types ignore them.
 */
export interface LooseConfig
  extends
    Flags<
      | 'addInterfaceFieldResolverTypes'
      | 'addUnderscoreToArgsType'
      | 'allowEnumStringTypes'
      | 'allowParentTypeOverride'
      | 'avoidCheckingAbstractTypesRecursively'
      | 'constEnums'
      | 'enumPrefix'
      | 'enumSuffix'
      | 'futureProofEnums'
      | 'futureProofUnions'
      | 'ignoreEnumValuesFromSchema'
      | 'immutableTypes'
      | 'noExport'
      | 'nonOptionalTypename'
      | 'noSchemaStitching'
      | 'numericEnums'
      | 'optionalInfoArgument'
      | 'optionalResolveType'
      | 'skipTypename'
      | 'useImplementingTypes'
      | 'wrapEntireFieldDefinitions'
      | 'wrapFieldDefinitions'
    >,
    Strings<
      | 'allResolversTypeName'
      | 'customResolveInfo'
      | 'customResolverFn'
      | 'directiveArgumentAndInputFieldMappingTypeSuffix'
      | 'entireFieldWrapperValue'
      | 'fieldWrapperValue'
      | 'inputMaybeValue'
      | 'internalResolversPrefix'
      | 'maybeValue'
      | 'namespacedImportName'
      | 'resolverTypeSuffix'
      | 'resolverTypeWrapperSignature'
    > {
  readonly avoidOptionals?:
    | boolean
    | Flags<
        | 'field'
        | 'object'
        | 'inputValue'
        | 'defaultValue'
        | 'resolvers'
        | 'query'
        | 'mutation'
        | 'subscription'
      >;
  readonly declarationKind?: DeclarationKind | ByName<DeclarationKind>;
  readonly directiveArgumentAndInputFieldMappings?: ByName<string>;
  readonly directiveResolverMappings?: ByName<string>;
  readonly resolversNonOptionalTypename?:
    | boolean
    | (Flags<'unionMember' | 'interfaceImplementingType'> & {
        readonly excludeTypes?: readonly string[];
      });
}
