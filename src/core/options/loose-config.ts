type ByName<Value> = Readonly<Record<string, Value>>;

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
