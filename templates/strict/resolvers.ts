import { isAbstractType, isInterfaceType } from 'graphql';
import { ensure } from '../../src/common/objects.js';
import { inlineShape, literal, union, type Property } from '../literals.js';
import type { Writer } from '../writer.js';
import { memberNames, selectableFields } from './composite.js';
import { fileLabels } from './file-labels.js';
import { allowingInherited, type ResolversEntry } from './resolver-map.js';

/** `Resolvers`, its parts, and the index of the schema that `lookAhead` walks. */
export function writeResolvers(entries: readonly ResolversEntry[], out: Writer): void {
  const { rules, runtime } = out;
  const { hasLoose, settings } = rules;
  // A private name, so that no type of the schema is hidden behind the parameter.
  // With the `_`, `noUnusedParameters` allows one that no entry uses.
  const context = entries.some(({ takesContext }) => takesContext) ? 'Context$' : '_Context$';
  const parameters = hasLoose ? `${context} = $LooseContext` : undefined;
  const passed = hasLoose ? `<${context}>` : '';
  const isOpen = settings.loose.isAll && settings.useIndexSignature;
  const optionalKeys = entries
    .filter(({ isOptionalIfSupplied }) => isOptionalIfSupplied)
    .map(({ name }) => runtime.type('$IfAll', `${name}$Fields`, `${name}$Optional`, literal(name)));
  const all = optionalKeys.length > 0 ? '$AllResolvers$' : 'Resolvers';

  const abstracts = rules.schema.types.filter(isAbstractType);
  const interfaces = abstracts.filter(isInterfaceType).filter((type) => !rules.isLoose(type));
  out.alias(
    '$Members',
    abstracts.map((type) => ({ name: type.name, type: memberNames(type, out) })),
  );
  out.alias(
    '$Interfaces',
    interfaces.map((type) => ({ name: type.name, type: selectableFields(type, out) })),
  );
  out.alias('$Schema', `{ resolvers: ${all}; interfaces: $Interfaces; members: $Members }`);
  const description = 'A part of `Resolvers`. `createSchema` checks that the parts add up.';
  const partial = entries.map((entry) => partialEntry(entry, out));
  out.alias('ResolverModule', partial, { parameters, isOpen, doc: { description } });
  if (rules.schema.files.paths.length > 1) writeFiles(entries, parameters, passed, out);

  const properties = entries.map((entry) => allowingInherited(entry, out));
  if (optionalKeys.length === 0) return out.alias(all, properties, { parameters, isOpen });
  out.alias(all, properties, { parameters });
  out.union('$Optional', optionalKeys);
  out.alias('Resolvers', runtime.type('$Sparing', all + passed, '$Optional'), {
    parameters,
    isOpen,
  });
}

/** The check that modules add up, for a server that joins them itself. */
export function writeCompleteResolvers(out: Writer): void {
  const { names, runtime } = out;
  out.alias('$Missing$', runtime.type('$Unwritten', 'Resolvers', 'Modules$'), {
    parameters: 'Modules$',
  });
  const description =
    '`Resolvers`. It compiles only if the modules, as `[typeof a, typeof b]`, have each required resolver.';
  out.alias(names.takeCompleteType(), 'Resolvers', {
    parameters: `Modules$ extends ${runtime.type('$AddingUp', '$Missing$<Modules$>')}`,
    doc: { description },
  });
}

/**
 * An entry of `ResolverModule`. They are written out, and over the plain lists of fields, because
 * an editor works out a mapped type and checks each model that it meets anew after every keystroke.
 */
function partialEntry({ name, type, unchecked, isWhole }: ResolversEntry, out: Writer): Property {
  // The plain list lacks the index signature of an open map.
  const members = unchecked && !out.rules.settings.useIndexSignature ? unchecked : type;
  const partial = isWhole ? type : out.runtime.type('$Partial', members);
  return allowingInherited({ name, type: partial, optional: true }, out);
}

/** `ResolversFor`, and a table with a line for each SDL file. */
function writeFiles(
  entries: readonly ResolversEntry[],
  parameters: string | undefined,
  passed: string,
  out: Writer,
): void {
  const { runtime } = out;
  const { files } = out.rules.schema;
  // Each file's entries are written out: an editor would work out a lookup after every keystroke.
  const byFile = new Map<string, { properties: Property[]; coordinates: string[] }>();
  const inFile = (path: string) =>
    ensure(byFile, path, () => ({ properties: [], coordinates: [] }));
  files.paths.forEach(inFile);
  const labels = fileLabels(files.paths);
  // A parameter that the table does not use would be an error under `noUnusedParameters`.
  let usesContext = false;
  for (const { name, type, optional, takesContext = false, split } of entries) {
    const home = files.fileOf(name);
    if (home === undefined) continue;
    const additions = files.additionsTo(name);
    const parts = split?.((member) => additions.get(member) ?? home) ?? [{ path: home, type }];
    for (const part of parts) {
      const { properties, coordinates } = inFile(part.path);
      let partType = part.type;
      if (part.isPartial) {
        // Errors print the alias, in place of the helper types that make it up.
        const alias = `${out.names.of(`${name}/Resolvers`)}$${labels.get(part.path)}`;
        out.alias(alias, part.type, { parameters: takesContext ? parameters : undefined });
        partType = takesContext ? alias + passed : alias;
      }
      properties.push({ name, type: partType });
      if (part.required) coordinates.push(runtime.type('$At', literal(name), part.required));
      else if (!split && !optional) coordinates.push(literal(name));
      usesContext ||= takesContext;
    }
  }

  const table = [...byFile].map(([name, { properties, coordinates }]) => ({
    name,
    type:
      properties.length > 0
        ? runtime.type('$Owing', union(coordinates), inlineShape(properties))
        : runtime.type('$NoEntries'),
  }));
  out.alias('$Files$', table, { parameters: usesContext ? parameters : undefined });
  const path = "Path$ extends `${'' | './'}${keyof $Files$ & string}`";
  const applied = usesContext ? `$Files$${passed}` : '$Files$';
  out.alias(
    out.names.takePerFileType(),
    runtime.type('$ForFile', applied, 'Path$', `ResolverModule${passed}`),
    {
      parameters: parameters ? `${path}, ${parameters}` : path,
      doc: { description: "The resolvers that one SDL file requires, and no other file's." },
    },
  );
}
