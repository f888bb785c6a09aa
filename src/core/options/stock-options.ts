// The options that genever takes over from `typescript-resolvers`, translated for the plan.
import type { ConfigValue } from './readers.js';
import { parseTypeSpec, type TypeSpec } from './type-spec.js';

export interface StockSettings {
  readonly mapperTypeSuffix: string;
  readonly defaultMapper: TypeSpec | undefined;
  readonly defaultScalarType: TypeSpec | undefined;
  readonly strictScalars: boolean;
  readonly rootValueType: TypeSpec | undefined;
  /** By `Type.field`. */
  readonly fieldContextTypes: ReadonlyMap<string, TypeSpec>;
  readonly directiveContextTypes: ReadonlyMap<string, TypeSpec>;
  readonly importExtension: string;
  readonly callableOnly: boolean;
  /** Whether loose maps take any other key too. */
  readonly openMaps: boolean;
  readonly readsSemanticNonNull: boolean;
}

export function readStockOptions(config: ConfigValue): StockSettings {
  const extension = config.at('importExtension').string("an extension such as '.js'", /^(\.\w+)?$/);
  return {
    mapperTypeSuffix: config.at('mapperTypeSuffix').namePart() ?? '',
    defaultMapper: config.at('defaultMapper').type(),
    defaultScalarType: config.at('defaultScalarType').type(),
    strictScalars: config.at('strictScalars').truth() ?? false,
    rootValueType: config.at('rootValueType').type(),
    fieldContextTypes: readKeyedTypes(config.at('fieldContextTypes'), 'Type.field'),
    directiveContextTypes: readKeyedTypes(config.at('directiveContextTypes'), 'directive'),
    importExtension: extension ?? '',
    openMaps: config.at('useIndexSignature').truth() ?? false,
    readsSemanticNonNull: config.at('customDirectives').at('semanticNonNull').truth() ?? false,
    callableOnly: config.at('makeResolverTypeCallable').truth() ?? false,
  };
}

/** Reads a list of `key#./module#Type`. */
function readKeyedTypes(list: ConfigValue, keyForm: string): Map<string, TypeSpec> {
  const entries = list.list((item): [string, TypeSpec] | undefined => {
    const [, key, type = ''] =
      /^@?([\w.]+)#(.+)$/s.exec(typeof item.raw === 'string' ? item.raw : '') ?? [];
    const spec = parseTypeSpec(type);
    return key && spec ? [key, spec] : item.refuse(`'${keyForm}#./module.js#Export'`);
  });
  return new Map(entries);
}
