import { parseReferences, supplyRequiredFields } from '../federation/references.js';
import { applyDirectives } from './directives/apply-directives.js';
import { placeContexts, reportWrites } from './fresh-loaders.js';
import { inheritResolvers, readModels } from './supply-resolvers.js';
import { addLeafTypes } from './leaf-types.js';
import { fieldsOf, type Draft, type Pass } from '../helpers/draft.js';
import { startDraft } from './start-draft.js';
import type { FieldMap } from '../types/resolver-map.js';
import type { $Wiring } from '../types/tables.js';

/**
 * What is done to users' resolvers, in order. Passes that supply resolvers come before those that
 * wrap them, and a later wrapper runs earlier in a request. Defaults are put right outside them
 * all, so every wrapper sees internal values.
 */
const PASSES: readonly Pass[] = [
  addLeafTypes,
  inheritResolvers,
  readModels,
  reportWrites,
  applyDirectives,
  parseEntityReferences,
  supplyRequires,
  placeContexts,
];

/** Users' resolvers, one map or an array of modules, to the map that a schema needs. */
export function completeResolvers(wiring: $Wiring, resolvers: object): Draft {
  const draft = startDraft(wiring, resolvers);
  const { map } = draft;
  for (const pass of PASSES) pass(draft);
  for (const [name, members] of Object.entries(map)) {
    if (Object.keys(members).length === 0) Reflect.deleteProperty(map, name);
  }
  return draft;
}

function parseEntityReferences({ types, map }: Draft): void {
  for (const [name, fields] of Object.entries(map)) {
    const kind = types.get(name)?.kind;
    if (kind === 'object' || kind === 'interface') parseReferences(fields as FieldMap);
  }
}

function supplyRequires({ wiring, map }: Draft): void {
  for (const [name, requires] of Object.entries(wiring.requires ?? {})) {
    supplyRequiredFields(fieldsOf(map, name), requires);
  }
}
