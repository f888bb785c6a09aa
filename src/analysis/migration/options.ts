// Spells a migration's choices as options of the config.
import { isAbstractType, isEnumType } from 'graphql';
import { isDeepStrictEqual } from 'node:util';
import { compareText } from '../../diagnostics/report.js';
import { isDeclarationFile } from '../../host/paths.js';
import { isShared } from '../../workspace/config/add.js';
import type { OutputChange } from '../../workspace/config/edit/changes.js';
import type { Choices } from './choices.js';
import type { Subject } from './subject.js';

export type Option = OutputChange['options'][number];

const STOCK_CONVENTION = 'change-case-all#pascalCase';
const ENUM_FORMS = ['enumsAsTypes', 'enumsAsConst', 'constEnums', 'numericEnums'];

/** The change to the config. It lists no option that has its value already. */
export function changeFor(choices: Choices, subject: Subject): OutputChange {
  const { output, server, coverage, rules } = subject;
  const { config } = output;
  const { types } = server.schema;
  const { loose, excused } = choices;
  const options = [...choices.options];
  const set = (name: string, value: unknown): void => {
    if (!isDeepStrictEqual(config[name], value)) options.push({ path: [name], value });
  };

  const isAsBefore =
    output.isOurs && types.every((type) => rules.isLoose(type) === loose.has(type.name));
  const keepsLoose = loose.size > 0 || choices.keepsHelpers;
  if (!keepsLoose) set('loose', config.loose ? undefined : config.loose);
  else if (!isAsBefore) set('loose', loose.size === types.length || [...loose].sort(compareText));
  const excuses = [...excused].sort(compareText).map((coordinate) => `!${coordinate}`);
  if (loose.size === 0) set('requireResolvers', undefined);
  else if (choices.requiresResolvers)
    set('requireResolvers', excuses.length === 0 || ['*', ...excuses]);

  const hasLooseEnum = types.some((type) => isEnumType(type) && loose.has(type.name));
  if (choices.keepsNativeEnums && hasLooseEnum) set('enumsAsTypes', false);
  if (!keepsLoose && config.enumsAsTypes === false) set('enumsAsTypes', undefined);
  if (loose.size < types.length && needsStockNames(subject))
    set('namingConvention', STOCK_CONVENTION);

  // A strict union's values would otherwise have to carry `__typename`.
  const resolved = types
    .filter(isAbstractType)
    .filter((type) => rules.isLoose(type) && !loose.has(type.name))
    .filter(
      (type) =>
        coverage.has(type, '__resolveType') && !rules.isMarked(type) && !rules.modelOf(type),
    );
  if (resolved.length > 0)
    set('forceResolvers', [...server.settings.forceResolvers, ...resolved.map(({ name }) => name)]);
  return { output: output.output, switchesPlugin: !output.isOurs, options };
}

/** Whether the output has TypeScript enums now, and genever would write unions in their place. */
export function hasNativeEnums({ output, server }: Subject): boolean {
  const isDefault = !output.isOurs && ENUM_FORMS.every((name) => output.config[name] === undefined);
  return isDefault && server.schema.types.some(isEnumType) && !isDeclarationFile(server.outputPath);
}

/** Whether code, or another plugin, uses a name that a strict type spells in another way. */
function needsStockNames({ server, output, files, names, rules }: Subject): boolean {
  const { settings, schema } = server;
  if (settings.namingConvention || !schema.types.every((type) => rules.isLoose(type))) return false;
  const uses = [...files.values()].flatMap((file) => file.uses);
  const differs = uses.some(({ name, ancestors: [parent] }) => {
    const meaning = names.meaningOf(name);
    const type = schema.graphql.getType(meaning?.typeName ?? '');
    const members = isEnumType(type) && parent?.type !== 'TSTypeReference' ? type.getValues() : [];
    const isRespelt = members.some(
      (one) => settings.spellings.stock.enumMember(one.name) !== one.name,
    );
    return meaning?.isOwnSpelling === false || isRespelt;
  });
  const replaced = /^(@graphql-codegen\/)?typescript$/;
  return differs || isShared(output.plugins.filter(({ name }) => !replaced.test(name)));
}
