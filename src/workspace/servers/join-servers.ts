import { dirname, resolve } from 'node:path';
import type { TypeSpec } from '../../core/options/type-spec.js';
import { isPath, relativeSpecifier } from '../../typescript/specifiers.js';
import type { Server } from './server.js';

/** Two outputs over one schema. Where both say something of a type, the first one holds. */
export function joinServers(first: Server, second: Server): Server {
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
