import { buildASTSchema, concatAST, parse, type GraphQLSchema } from 'graphql';
import { outlineOf, type Kind } from '../../common/outline.js';
import { missingDeclarations } from '../federation/declarations.js';
import type { $ResolverMap } from '../types/resolver-map.js';
import type { $Wiring } from '../types/tables.js';
import { mergeModules } from './merge-resolvers.js';
import type { Draft, OutlinedType } from '../helpers/draft.js';

/** A draft that holds what users wrote, as one map or as an array of modules. */
export function startDraft(wiring: $Wiring, resolvers: object): Draft {
  let built: GraphQLSchema | undefined;
  const build = (): GraphQLSchema => (built ??= buildBareSchema(wiring));
  const outline = wiring.outline ?? outlineOf(build());
  const types = new Map<string, OutlinedType>();
  for (const line of outline.types.trim().split('\n')) {
    const [name = '', kind, ...members] = line.split(' ');
    types.set(name, { name, kind: kind as Kind, members });
  }
  for (const directive of Object.keys(wiring.directives ?? {})) {
    const name = `@${directive}`;
    types.set(name, { name, kind: 'directive', members: ['guard', 'result', 'input'] });
  }
  const looseNames = new Set(wiring.loose === true ? [] : wiring.loose);
  return {
    outline,
    types,
    get schema() {
      return build();
    },
    wiring,
    onceWired: [],
    map: mergeModules(types, Array.isArray(resolvers) ? resolvers : [resolvers]) as $ResolverMap,
    isLoose: (name) => wiring.loose === true || looseNames.has(name),
  };
}

/**
 * The generator validated the SDL, and let undeclared directives pass. Locations would point into
 * generated text, and slow the start.
 */
function buildBareSchema({ typeDefs, subgraphDefs }: $Wiring): GraphQLSchema {
  const written = parse(`${typeDefs}\n${subgraphDefs ?? ''}`, { noLocation: true });
  const missing = subgraphDefs === undefined ? '' : missingDeclarations(written.definitions);
  const whole = missing ? concatAST([written, parse(missing, { noLocation: true })]) : written;
  return buildASTSchema(whole, { assumeValidSDL: true });
}
