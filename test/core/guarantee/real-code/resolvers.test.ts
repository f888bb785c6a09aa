// Resolvers as real code assembles them.
import { rule } from '../../../support/servers.js';
import { PARTS, shop } from './fixtures.js';

rule('spreads of picked parts', {
  ...shop,
  code: `${PARTS}
    const first: Pick<QueryResolvers, 'me'> = { me };
    const second: Pick<QueryResolvers, 'count'> = { count };
    export const resolvers: Resolvers = { Query: { ...first, ...second }, User };`,
  breaks: {
    'a part that may lack it': {
      code: [`Pick<QueryResolvers, 'count'>`, 'Partial<QueryResolvers>'],
      at: 'resolvers',
      says: "'count'",
    },
    'a part behind a flag': {
      code: ['...second', '...(flag && second)'],
      at: 'resolvers',
      says: "'count'",
    },
  },
});

rule('functions that name their own parameter types', {
  ...shop,
  code: `${PARTS}
    function team(row: Pick<Row, 'teamId'>, _: object, context: Context) { return 'T' + row.teamId; }
    export const resolvers: Resolvers = { Query: { me, count }, User: { team } };`,
  breaks: {
    'a parent with more than the model': {
      code: [`Pick<Row, 'teamId'>`, 'Row & { team: string }'],
      at: 'resolvers',
      says: "'team' is missing",
    },
    'a context with more than the server gives': {
      code: ['context: Context', 'context: Required<Context>'],
      at: 'resolvers',
      says: "'user'",
    },
  },
});

rule('method shorthand, which TypeScript can check loosely', {
  ...shop,
  code: `${PARTS}
    export const resolvers: Resolvers = { User, Query: {
      me,
      count(_, args: { above: number }) { return args.above + 1; },
    } };`,
  breaks: {
    'an argument that the field lacks': {
      code: ['above: number', 'above: number; below: number'],
      at: 'count',
      says: "'below' is missing",
    },
  },
});

rule('a wrapper for authorisation that narrows the context', {
  ...shop,
  code: `${PARTS}
    function signedIn<Parent, Args, Info, Result>(resolve: (parent: Parent, args: Args, context: Required<Context>, info: Info) => Result) {
      return (parent: Parent, args: Args, { user = 'A' }: Context, info: Info) => resolve(parent, args, { user }, info);
    }
    export const resolvers: Resolvers = {
      Query: { me, count: signedIn((_, { above }, { user }) => above + user.length) },
      User: { team: signedIn(async (row) => 'T' + row.teamId) },
    };`,
  breaks: {
    'a wrapper that answers null to strangers': {
      code: ['=> resolve(parent', '=> !user ? null : resolve(parent'],
      at: 'count',
      says: "'null' is not assignable",
    },
    'a wrong result inside it': {
      code: [`'T' + row.teamId`, 'row.teamId'],
      at: 'team',
      says: "'number' is not assignable",
    },
  },
});

rule('a wrapper around a whole type', {
  ...shop,
  code: `${PARTS}
    const traced = <Fields extends object>(fields: Fields): Fields => new Proxy(fields, {});
    export const resolvers: Resolvers = { User, Query: traced({ me, count: (_, { above }) => above + 1 }) };`,
  breaks: {
    'a missing field': {
      code: ['traced({ me, ', 'traced({ '],
      at: 'resolvers',
      says: "'me' is missing",
    },
  },
});

rule('a factory that takes dependencies', {
  ...shop,
  code: `${PARTS}
    const make = (prefix: string) => ({ Query: { me, count }, User: { team: (row: Row) => prefix + row.teamId } });
    export const resolvers: Resolvers = make('T');`,
  breaks: {
    'a misspelt field': {
      code: ['{ team: (row', '{ teem: (row'],
      at: 'resolvers',
      says: "'team' is missing",
    },
  },
});

rule('classes of resolvers', {
  ...shop,
  code: `${PARTS}
    class Users implements UserResolvers { #prefix = 'T'; team(row: Row) { return this.#prefix + row.teamId; } private helper() {} }
    class Root { Query = { me, count }; get User() { return new Users(); } }
    export const resolvers: Resolvers = new Root();`,
  breaks: {
    'a new field': {
      schema: ['team: String!', 'team: String! age: Int'],
      at: 'UserResolvers',
      says: "'age' is missing",
    },
  },
});

rule('a namespace import', {
  ...shop,
  files: {
    'query.ts': `export const me = () => ({ name: 'Ada', teamId: 1 }); export function count() { return 1; }`,
  },
  code: `${PARTS} import * as Query from './query.js';
    export const resolvers: Resolvers = { Query, User };`,
  breaks: {
    'a new field': {
      schema: ['me: User!', 'me: User! you: User'],
      at: 'resolvers',
      says: "'you' is missing",
    },
  },
});

rule('keys that the compiler cannot see', {
  ...shop,
  code: `${PARTS}
    export const resolvers: Resolvers = { Query: Object.assign({}, { me }, { count }), User };`,
  breaks: {
    'Object.fromEntries': {
      code: ['Object.assign({}, { me }, { count })', `Object.fromEntries([['me', me]])`],
      at: 'resolvers',
      says: 'me, count',
    },
  },
});

rule('a result that is built in steps', {
  ...shop,
  code: `${PARTS}
    export const resolvers: Resolvers = { User, Query: { count,
      me: () => new Promise((done) => done({ name: 'Ada', teamId: 1 })),
    } };`,
  breaks: {
    'a promise that is settled with nothing': {
      code: [`done({ name: 'Ada', teamId: 1 })`, 'done(undefined)'],
      at: 'me:',
      says: "'undefined' is not assignable",
    },
    'a catch that swallows the error': {
      code: [
        "new Promise((done) => done({ name: 'Ada', teamId: 1 }))",
        `Promise.resolve({ name: 'Ada', teamId: 1 }).catch(() => {})`,
      ],
      at: 'me:',
      says: 'void',
    },
  },
});

rule('modules that a flag chooses', {
  ...shop,
  code: `${PARTS}
    const base = { Query: { me }, User } satisfies ResolverModule;
    const old = { Query: { count } } satisfies ResolverModule;
    const next = { Query: { count: () => 1 } } satisfies ResolverModule;
    export const resolvers = [base, flag ? old : next] as const;
    createSchema(resolvers);
    createSchema(flag ? [base, old] : [base, next]);
    createSchema([base, old, ...(flag ? [{}] : [])]);`,
  breaks: {
    'a choice that lacks a resolver': {
      code: ['old : next]', 'old : {}]'],
      at: 'createSchema',
      says: 'Query.count',
    },
    'a spread that may be empty': {
      code: ['old, ...(flag ? [{}]', '...(flag ? [old]'],
      at: 'createSchema',
      says: 'Query.count',
    },
    'a list that lacks a module': {
      code: [': [base, next]', ': [base]'],
      at: 'createSchema',
      // Versions of the compiler differ in which of the two lists they infer from.
      says: /Query.count|Source has 1 element/,
    },
  },
});

rule('modules that are written in place, wrapped, or kept in an array', {
  ...shop,
  code: `${PARTS}
    const guarded = <Fields extends object>(fields: Fields): Fields => fields;
    const base = { Query: guarded({ me }), User } satisfies ResolverModule;
    const bare = { Query: { count: () => 1 } };
    export const resolvers = [base, bare];
    createSchema(resolvers);
    createSchema([base, { Query: { count: (_, { above }) => above + 1 } }]);`,
  breaks: {
    'a wrapper that forgets the keys': {
      code: ['Fields): Fields', 'Fields & Record<string, typeof me>): Record<string, typeof me>'],
      at: 'createSchema',
      says: 'Query.me',
    },
    'a wrong result in a module with no `satisfies`': {
      code: ['() => 1', `() => 'one'`],
      at: 'createSchema',
      says: 'MistypedResolvers<"Query.count">',
    },
  },
});
