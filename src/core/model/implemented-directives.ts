import type { GraphQLDirective } from 'graphql';
import { appliedDirectives } from '../schema/members.js';
import type { Rules } from './rules.js';

/** A directive that the config leaves to the resolvers. */
export interface ImplementedDirective {
  /** Its key in a resolver map: `@auth`. */
  readonly name: string;
  readonly description: string | null | undefined;
  readonly definition: GraphQLDirective;
  readonly isOnFields: boolean;
  readonly isOnInputs: boolean;
  readonly givesContext: boolean;
}

export function implementedDirectives({
  schema: { graphql },
  settings,
}: Pick<Rules, 'schema' | 'settings'>): ImplementedDirective[] {
  const listed = [...(settings.directives ?? [])].filter(([, setting]) => setting);
  const applied = listed.length > 0 ? appliedDirectives(graphql) : [];
  return listed.flatMap(([name, setting]) => {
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
