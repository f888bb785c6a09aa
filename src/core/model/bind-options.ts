import { isScalarType } from 'graphql';
import type { Report } from '../../diagnostics/report.js';
import {
  BUILT_IN_SCALARS,
  exportOf,
  type Options,
  type ScalarSetting,
  type Settings,
} from '../options/settings.js';
import type { Spelling, Spellings } from '../options/spellings.js';
import type { TypeSpec } from '../options/type-spec.js';
import type { LoadedSchema } from '../schema/load-schema.js';
import { bindModels, inheritModels, type ModelExports } from './bind-models.js';

/** The options, and what a front end has found out about the project around them. */
export interface BindInput {
  readonly options: Options;
  readonly modelExports?: ModelExports;
  readonly typeOnlyExports?: Settings['typeOnlyExports'];
  readonly folderImports?: Settings['folderImports'];
  /** Whether another plugin declares a type under the name of each custom scalar. */
  readonly presetDeclaresScalars?: boolean;
}

export function bindOptions(input: BindInput, schema: LoadedSchema, report: Report): Settings {
  const { options, modelExports = new Map(), typeOnlyExports = new Set() } = input;
  const { scalars, enumValues, spellings } = options;
  const customScalars = schema.types.filter(isScalarType).map(({ name }) => name);
  const mappers = bindModels(options.mappers, schema.graphql, modelExports, report);
  return {
    ...options,
    ...inheritModels(mappers, options.inherit, schema, report),
    scalars: typeof scalars === 'string' ? scalarsFromModule(scalars, customScalars) : scalars,
    enumValues: typeof enumValues === 'string' ? new Map() : enumValues,
    enumModule: typeof enumValues === 'string' ? enumValues : undefined,
    spellings: input.presetDeclaresScalars
      ? avoidPresetScalarNames(spellings, customScalars)
      : spellings,
    typeOnlyExports,
    folderImports: input.folderImports ?? new Set(),
  };
}

/** The module exports `{ input, output }` under each scalar's name. */
function scalarsFromModule(
  module: string,
  customScalars: readonly string[],
): Map<string, ScalarSetting> {
  const side = (name: string, key: string): TypeSpec => ({
    ...exportOf(module, name),
    expression: `${name}['${key}']`,
  });
  const names = [...BUILT_IN_SCALARS, ...customScalars];
  return new Map(
    names.map((name) => [name, { input: side(name, 'input'), output: side(name, 'output') }]),
  );
}

/**
 * The graphql-modules preset adds `export type Day = Scalars["Day"]` to the output for each custom
 * scalar. The output's own type for that scalar then gains `_`.
 */
function avoidPresetScalarNames(
  { own, conventional, stock }: Spellings,
  customScalars: readonly string[],
): Spellings {
  const taken = new Set(customScalars.map((name) => stock.typeName(name)));
  const avoiding = (original: Spelling): Spelling => ({
    ...original,
    typeName(name) {
      const spelt = original.typeName(name);
      return taken.has(spelt) ? `${spelt}_` : spelt;
    },
  });
  return { own: avoiding(own), conventional: avoiding(conventional), stock: avoiding(stock) };
}
