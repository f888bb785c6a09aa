import type { GraphQLDirective } from 'graphql';
import { appliedDirectives } from '../core/schema/applied-directives.js';
import type { Server } from '../workspace/servers/server.js';

/** A directive that the config leaves to the resolvers. */
export interface OwedDirective {
  /** Its key in a resolver map: `@auth`. */
  readonly name: string;
  readonly description: string | null | undefined;
  readonly definition: GraphQLDirective;
  readonly isOnFields: boolean;
  readonly isOnInputs: boolean;
  readonly givesContext: boolean;
}

export function owedDirectives({
  schema: { graphql },
  settings,
}: Pick<Server, 'schema' | 'settings'>): OwedDirective[] {
  const applied = settings.directives ? appliedDirectives(graphql) : [];
  return [...(settings.directives ?? [])].flatMap(([name, setting]) => {
    const definition = graphql.getDirective(name);
    if (!setting || !definition) return [];
    const places = applied.filter(({ use }) => use.name.value === name).map(({ place }) => place);
    return {
      name: `@${name}`,
      description: definition.description,
      definition,
      isOnFields: places.includes('field'),
      isOnInputs: places.includes('input'),
      givesContext: !!setting.context,
    };
  });
}
