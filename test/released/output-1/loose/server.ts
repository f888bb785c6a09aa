import { GraphQLScalarType } from 'graphql';
import {
  createResolvers,
  createSchema,
  Role,
  Tier,
  type Cat,
  type DayScalarConfig,
  type HttpStatus,
  type InputMaybe,
  type Maybe,
  type QueryNode_By_IdArgs,
  type RequireFields,
  type Resolver,
  type ResolverFn,
  type Resolvers,
  type ResolversParentTypes,
  type ResolversTypes,
  type ResolverTypeWrapper,
  type Scalars,
  type UserPetsArgs,
} from './generated.js';

const admin: Role.SuperAdmin = Role.SuperAdmin;
const lives: Maybe<number> & InputMaybe<number> = 9;
const day: ResolverTypeWrapper<Scalars['Day']['output']> = new Date(0);
const dayConfig: DayScalarConfig = {
  name: 'Day',
  serialize: (value) => (value as Date).getUTCFullYear(),
};
const login: Resolver<string, ResolversParentTypes['User'], unknown> = (user) => user.login;
const pets: ResolverFn<Cat[], unknown, unknown, RequireFields<UserPetsArgs, 'first'>> = (
  _,
  { first },
) => [{ id: first.toFixed(), lives }];

const written: Resolvers = {
  Day: new GraphQLScalarType(dayConfig),
  Query: {
    me: async (): Promise<ResolversTypes['User']> => ({ login: 'ada', nick: () => 'A' }),
    edge: () => ({ user: Promise.resolve({ login: 'bo', nick: () => 'B' }) }),
    node_by_id: (_, { id }: QueryNode_By_IdArgs) => ({ id }),
    status: { resolve: (): HttpStatus => ({ code: 200 }) },
    today: () => day,
  },
  User: { name: login, pets, role: () => admin, tier: () => Tier.PAID },
  Node: { __resolveType: () => 'Dog' },
  Cat: { __isTypeOf: (pet) => 'lives' in pet },
  Subscription: {
    tick: {
      async *subscribe() {
        yield { n: 1 };
      },
      resolve: (event: { n: number }) => event.n,
    },
  },
};

export const schema = createSchema(written);
export const resolvers = createResolvers(written);
