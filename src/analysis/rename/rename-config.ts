import { diffWordsWithSpace } from 'diff';
import { isDeepStrictEqual } from 'node:util';
import { entriesOf, isObject } from '../../common/objects.js';
import { NamePatterns } from '../../core/options/name-patterns.js';
import { applyEdits } from '../../diagnostics/edits.js';
import { Report, type SourceText } from '../../diagnostics/report.js';
import { configFrom } from '../../workspace/config/config-file.js';
import { describeChanges } from '../../workspace/config/edit/changes.js';
import { editConfig } from '../../workspace/config/edit/edit-config.js';
import { readOutputs, type Output } from '../../workspace/config/outputs.js';
import { isServerPreset } from '../../workspace/servers/server-preset.js';
import { configEdits, OPTIONS_KEYED_BY_NAME, OPTIONS_LISTING_NAMES } from './config-names.js';
import { optionsToAdd } from './kept-bindings.js';
import type { Renaming } from './renaming.js';

/** `output` is the server's. The edited config is run, to see what the edits did not reach. */
export async function renameInConfig(renaming: Renaming, output: Output): Promise<void> {
  const { config, outputs } = renaming.context.workspace;
  const { path, source } = config;
  const names = outputs
    .filter(({ pointers }) => isDeepStrictEqual(pointers, output.pointers))
    .map((one) => one.output);
  const edits = await configEdits(renaming, config, names);
  const respelt = { ...source, body: applyEdits(source.body, edits) };
  const edited = (edits.length > 0 && (await configFrom(path, respelt, new Report()))) || config;

  const options = optionsToAdd(renaming, output);
  const changes = [{ output: output.output, switchesPlugin: false, options }];
  const extended = options.length > 0 ? await editConfig(edited, changes) : edited.source.body;
  if (extended === undefined)
    renaming.doubt(`${source.name} cannot be edited. ${describeChanges(changes)}`);
  editInto(renaming, { ...source, path }, extended?.replace(/^\uFEFF/, '') ?? edited.source.body);

  for (const [at, after] of readOutputs(edited, new Report()).entries()) {
    if (names.includes(after.output)) doubtOptions(renaming, after);
    else if (!isDeepStrictEqual(namesIn(after), namesIn(outputs[at] ?? after)))
      renaming.doubt(
        `The output ${after.output} has another schema, but shares options that are edited.`,
      );
  }
  const entries = [config.value, ...names.map((name) => entriesOf(config.value.generates)[name])];
  if (entries.some((entry) => entriesOf(entry).documents))
    renaming.doubt(`The operations under "documents" may use ${renaming.oldName}.`);
}

/** Makes one edit of each run of words that differs. */
function editInto(renaming: Renaming, source: SourceText, body: string): void {
  let [start, end, newText] = [0, 0, ''];
  const last = { value: '', added: false, removed: false };
  for (const { value, added, removed } of [...diffWordsWithSpace(source.body, body), last]) {
    if (added) newText += value;
    else if (removed) end += value.length;
    else {
      if (newText || end > start) renaming.edit({ source, start, end }, newText);
      start = end += value.length;
      newText = '';
    }
  }
}

/** Each name or pattern in an output's options, with the option that holds it. */
function namesIn({ config, plugins, presetConfig }: Output): [option: string, name: string][] {
  const layers = [
    config,
    presetConfig,
    entriesOf(presetConfig.typesPluginsConfig),
    ...plugins.map((one) => one.config),
  ];
  return layers.flatMap((layer) =>
    Object.entries(layer).flatMap(([option, value]) => {
      const keys =
        OPTIONS_KEYED_BY_NAME.includes(option) && isObject(value) ? Object.keys(value) : [];
      const items = OPTIONS_LISTING_NAMES.includes(option) ? [value].flat().map(String) : [];
      return [...keys, ...items].map((name): [string, string] => [option, name]);
    }),
  );
}

function doubtOptions(renaming: Renaming, output: Output): void {
  const { oldName, newName, isField, typeNames, rules } = renaming;
  const names = namesIn(output);
  for (const [option, name] of names) {
    if (renaming.respell(name) !== name)
      renaming.doubt(
        `The entry "${name}" of "${option}" is computed or imported, so it is not edited.`,
      );
  }
  for (const option of ['loose', 'requireResolvers'] as const) {
    if (!output.isOurs || !Array.isArray(output.config[option])) continue;
    const before = rules.settings[option];
    const after = new NamePatterns(output.config[option].map(String));
    const differs = isField
      ? typeNames.some((name) => before.hasField(name, oldName) !== after.hasField(name, newName))
      : before.has(oldName) !== after.has(newName);
    if (differs)
      renaming.doubt(`The patterns of "${option}" do not treat ${newName} as they did ${oldName}.`);
  }
  if (isServerPreset(output.preset))
    renaming.doubt(
      `The server preset finds resolver files, mappers and scalars by name, so those of ${oldName} must be renamed too.`,
    );
  if (isField) return;

  const kind = rules.schema.graphql.getType(oldName)?.astNode?.kind ?? '';
  const option = kind.startsWith('Enum')
    ? 'enumValues'
    : kind.startsWith('Scalar')
      ? 'scalars'
      : '';
  if (typeof output.config[option] === 'string')
    renaming.doubt(`The module under "${option}" must export ${oldName} as ${newName}.`);
  // What follows a `#` is the export of a module, and what does not may be a generated name.
  const generated = new RegExp(`(?<![\\w#/.-])${oldName}\\b(?![#/.])`);
  for (const [name, mapper] of Object.entries(entriesOf(output.config.mappers))) {
    if (generated.test(String(mapper)))
      renaming.doubt(`The mapper of ${name} may use the generated ${oldName}.`);
  }
}
