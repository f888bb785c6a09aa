const config = { mappers: { User: './models.js#Model' } };

/** A server whose `Query.user` gives `value`, a `Model`. */
export function user(fields: string, models: string, value: string, resolvers = '') {
  return {
    schema: `type Query { user: User! } type User { ${fields} }`,
    config,
    models,
    code: `import * as M from './models.js';
      export const resolvers: Resolvers = {
        Query: { user: ${value} },
        User: { ${resolvers} },
      };`,
  };
}

export const owes = (field: string) => ({ at: 'User:', says: `'${field}' is missing` });

export const shop = {
  schema: `type Query { me: User! count(above: Int! = 0): Int! } type User { name: String! team: String! }`,
  config: { contextType: './models.js#Context', mappers: { User: './models.js#Row' } },
  models:
    'export interface Row { name: string; teamId: number } export interface Context { user?: string }',
  query: '{ me { name team } count }',
  data: { me: { name: 'Ada', team: 'T1' }, count: 1 },
};

export const PARTS = `import type { QueryResolvers, ResolverModule, UserResolvers } from './generated.js';
  import type { Context, Row } from './models.js';
  const me: QueryResolvers['me'] = () => ({ name: 'Ada', teamId: 1 });
  const count: QueryResolvers['count'] = (_, { above }) => above + 1;
  const User: UserResolvers = { team: ({ teamId }) => 'T' + teamId };
  const flag = Date.now() > 0;`;
