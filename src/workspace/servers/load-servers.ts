import { dirname, resolve } from 'node:path';
import type { TypeSpec } from '../../core/options/type-spec.js';
import { isPath, relativeSpecifier } from '../../typescript/specifiers.js';
import type { Workspace } from '../workspace.js';
import { resolverTypesOf, type Server } from './server.js';

/** One server for each schema whose resolvers the config types. Empty after an error. */
export async function loadServers(workspace: Workspace): Promise<Server[]> {
  const { report } = workspace;
  if (report.errorCount > 0) return [];
  const outputs = workspace.outputs.filter(resolverTypesOf);
  if (outputs.length === 0) {
    report.add('config-form', 'No output of the config generates resolver types.', {
      configPath: ['generates'],
      fix: 'Audit needs an output with genever/plugin, typescript-resolvers or its server preset. Name its config with --config.',
    });
  }

  const bySchema = new Map<string, Server>();
  // Ours come first, because only they can say which types are strict.
  for (const output of outputs.sort((a, b) => Number(b.isOurs) - Number(a.isOurs))) {
    const server = await workspace.serverOf(output);
    const read = await workspace.sourcesOf(output);
    if (!server || !read) return [];
    const id = JSON.stringify(read.sources.map(({ path, body }) => [path, body]).sort());
    const earlier = bySchema.get(id);
    bySchema.set(id, earlier ? joinServers(earlier, server) : server);
  }
  return [...bySchema.values()];
}

/** Two outputs over one schema. Where both say something of a type, the first one holds. */
function joinServers(first: Server, second: Server): Server {
  const rebase = (spec: TypeSpec): TypeSpec => {
    if (!spec.imported || !isPath(spec.imported.module)) return spec;
    const target = resolve(dirname(second.outputPath), spec.imported.module);
    const module = relativeSpecifier(target, dirname(first.outputPath));
    return { ...spec, imported: { ...spec.imported, module } };
  };
  const rebaseAny = (spec: TypeSpec | undefined): TypeSpec | undefined => spec && rebase(spec);
  const [a, b] = [first.settings, second.settings];
  return {
    ...first,
    generatedPaths: [...new Set([...first.generatedPaths, ...second.generatedPaths])],
    settings: {
      ...a,
      mappers: joined(a.mappers, b.mappers, rebase),
      scalars: joined(a.scalars, b.scalars, (scalar) => ({
        ...scalar,
        input: rebaseAny(scalar.input),
        output: rebaseAny(scalar.output),
        implementation: rebaseAny(scalar.implementation),
      })),
      enumValues: joined(a.enumValues, b.enumValues, (setting) => ({
        ...setting,
        source: rebaseAny(setting.source),
      })),
    },
  };
}

function joined<Value>(
  first: ReadonlyMap<string, Value>,
  second: ReadonlyMap<string, Value>,
  rebase: (value: Value) => Value,
): Map<string, Value> {
  const all = new Map(first);
  for (const [name, value] of second) if (!all.has(name)) all.set(name, rebase(value));
  return all;
}
