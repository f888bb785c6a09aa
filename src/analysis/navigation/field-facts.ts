// What supplies each field and what guards it, as plain data. It comes from syntax, with no compiler.
import { isInterfaceType, isObjectType, print, type ConstDirectiveNode } from 'graphql';
import { usesForField, type UseRules } from '../../common/directive-uses.js';
import { Rules, type FieldOwner } from '../../core/model/rules.js';
import { useRulesOf } from '../../core/options/directive-settings.js';
import { isIdentifier } from '../../core/options/type-spec.js';
import type { Span } from '../../diagnostics/report.js';
import { absolutePath } from '../../host/disk.js';
import type { Project } from '../../typescript/project.js';
import type { Server } from '../../workspace/servers/server.js';
import { Coverage } from '../judge/coverage.js';
import type { ResolverIndex } from '../resolver-index.js';
import { ModelReader } from './model-reader.js';
import type { FileRange } from './type-scopes.js';

export type { FileRange };

export interface FieldFacts<Place = FileRange> {
  /** `Type.field`. */
  readonly coordinate: string;
  /** The keys of its resolvers, inherited ones too. */
  readonly resolvers: readonly Place[];
  /**
   * Where the type has a model and the field no resolver: `ShipRow.hull_name`, after `properties` and
   * `propertyCase`. `place` is the property's declaration, or else the model's. `isDeclared` tells
   * whether the property was found.
   */
  readonly property:
    | { readonly label: string; readonly place: Place | undefined; readonly isDeclared: boolean }
    | undefined;
  /** The implemented directives that hold for it, in the order in which they run: `@auth(role: ADMIN)`. */
  readonly guards: readonly string[];
}

/** Describes every field of the object and interface types. */
export function describeFields(
  server: Server,
  written: ResolverIndex,
  project: Project,
): FieldFacts[] {
  const { schema, settings } = server;
  const rules = new Rules(schema, settings, false);
  const coverage = new Coverage(written, rules);
  const models = new ModelReader(server, project);
  const implemented = new Set(rules.required.directives.map(({ definition }) => definition.name));
  const useRules: UseRules<ConstDirectiveNode> = {
    ...useRulesOf(settings.directives),
    isSame: (a, b) => print(a) === print(b),
  };

  function guardsOf(type: FieldOwner, field: string): string[] {
    const uses = implemented.size > 0 ? usesForField(type, field, useRules) : [];
    return uses.filter(({ name }) => implemented.has(name.value)).map((use) => print(use));
  }

  function describeType(type: FieldOwner): FieldFacts[] {
    const fields = rules.fieldsOf(type);
    const spec = rules.isRoot(type) ? undefined : rules.modelOf(type);
    const model = spec && models.read(spec);
    const renames = new Map(model ? rules.renamesOf(type.name, fields) : []);
    return fields.map(({ name }) => {
      const resolvers = coverage.resolversOf(type, name).map(({ at }) => placeOf(at));
      const key = renames.get(name) ?? name;
      const isRead = model && resolvers.length === 0;
      return {
        coordinate: `${type.name}.${name}`,
        resolvers,
        property: isRead
          ? {
              label: labelOf(model.name.replaceAll('{T}', type.name), key),
              place: model.properties.get(key) ?? model.place,
              isDeclared: model.properties.has(key),
            }
          : undefined,
        guards: guardsOf(type, name),
      };
    });
  }

  return schema.types.flatMap((type) =>
    isObjectType(type) || isInterfaceType(type) ? describeType(type) : [],
  );
}

function labelOf(model: string, key: string): string {
  const owner = /^[^\s<{]+(<.*>)?$/.test(model) ? model : `(${model})`;
  return isIdentifier(key) ? `${owner}.${key}` : `${owner}[${JSON.stringify(key)}]`;
}

function placeOf({ source, start, end }: Span): FileRange {
  return { path: source.path ?? absolutePath(source.name), start, end };
}
