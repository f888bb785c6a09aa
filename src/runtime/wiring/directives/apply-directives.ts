import { isInterfaceType, isObjectType, type GraphQLField, type GraphQLObjectType } from 'graphql';
import { usesForArgument, usesForField, usesForType } from '../../../common/directive-uses.js';
import { own } from '../../../common/objects.js';
import { readProperty, wrapResolve } from '../../helpers/field-functions.js';
import type { FieldFunction, FieldMap, FieldObject } from '../../types/resolver-map.js';
import { fieldsOf, type Draft } from '../../helpers/draft.js';
import { withGuards } from './guards.js';
import { withInputGuards } from './input-guards.js';
import { withInputHooks } from './input-hooks.js';
import { findPlaces, type InputPlace } from './input-places.js';
import { withResultHooks } from './results.js';
import { takeImplementations, useRulesOf, type Use } from './uses.js';

interface FieldHooks {
  readonly uses: readonly Use[];
  /** The arguments that lead to a `guard`, and those that lead to an `input` hook. */
  readonly guarded: InputPlace[];
  readonly hooked: InputPlace[];
}

/** Wraps each function that a directive holds for, and no other. */
export function applyDirectives(draft: Draft): void {
  if (!draft.wiring.directives) return;
  const readUses = takeImplementations(draft);
  const { schema, map, wiring } = draft;
  const rules = useRulesOf(draft);
  const guardedPlaceOf = findPlaces(schema, readUses, (use) => use.guardsInputs && !!use.guard);
  const hookedPlaceOf = findPlaces(schema, readUses, (use) => !!use.input);

  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) && !isInterfaceType(type)) continue;
    const ofType = readUses(usesForType(type, rules), 'field', type.name);
    guardReferences(map[type.name] as FieldMap | undefined, ofType);
    if (!isObjectType(type)) continue;
    const hasProtocol = wiring.subgraphDefs !== undefined && type === schema.getQueryType();
    for (const field of Object.values(type.getFields())) {
      const { name } = field;
      // A gateway has no user when it asks for the SDL, and each entity has guards of its own.
      if (hasProtocol && (name === '_service' || name === '_entities')) continue;
      const coordinate = `${type.name}.${name}`;
      const uses = readUses(usesForField(type, name, rules), 'field', coordinate);
      const hooks: FieldHooks = { uses, guarded: [], hooked: [] };
      for (const argument of field.args) {
        const nodes = usesForArgument(type, name, argument.name, rules);
        const ownUses = readUses(nodes, 'input', `${coordinate}(${argument.name}:)`);
        hooks.guarded.push(...guardedPlaceOf(argument, ownUses));
        hooks.hooked.push(...hookedPlaceOf(argument, ownUses));
      }
      if (uses.length + hooks.guarded.length + hooks.hooked.length > 0)
        wrapField(draft, type, field, hooks);
    }
  }
}

function guardReferences(fields: FieldMap | undefined, uses: readonly Use[]): void {
  if (!fields?.__resolveReference || uses.every(({ guard }) => !guard)) return;
  const resolve = fields.__resolveReference as (...parts: unknown[]) => unknown;
  const guarded = withGuards(
    (reference, _, context, info) => resolve(reference, context, info),
    uses,
  );
  // Async, since a throw would fail every entity of the request, and a rejection fails this one.
  const resolveReference = async (...[reference, context, info]: unknown[]): Promise<unknown> =>
    await guarded(reference, {}, context, info as Parameters<FieldFunction>[3]);
  fields.__resolveReference = resolveReference;
}

function wrapField(
  draft: Draft,
  type: GraphQLObjectType,
  { name, type: resultType }: GraphQLField<unknown, unknown>,
  { uses, guarded, hooked }: FieldHooks,
): void {
  const before = (next: FieldFunction): FieldFunction =>
    withGuards(withInputGuards(withInputHooks(next, hooked), guarded), uses);
  const fields = fieldsOf(draft.map, type.name);
  const field = (fields[name] ??= defaultResolverOf(draft, type, name));
  if (type.name === draft.outline.subscription) {
    const parts: FieldObject = typeof field === 'function' ? { resolve: field } : field;
    const subscribe = before(parts.subscribe ?? readProperty(name));
    fields[name] = { ...parts, subscribe } as FieldObject;
  }
  wrapResolve(fields, name, (resolve) => before(withResultHooks(resolve, uses, resultType)));
}

/** A builder may have been told to use an interface's resolver, which this one would hide. */
function defaultResolverOf(draft: Draft, type: GraphQLObjectType, name: string): FieldFunction {
  const hidden = type
    .getInterfaces()
    .find((other) => own(draft.map[other.name] as FieldMap | undefined, name));
  if (!hidden || !draft.isLoose(type.name)) return readProperty(name);
  throw new Error(
    `${type.name}.${name} has a directive and no resolver, so ${hidden.name}.${name} would never ` +
      `be called for it. List ${hidden.name} under \`inherit\`, or write the resolver on ${type.name}.`,
  );
}
