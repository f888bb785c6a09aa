// Programs that compile against the output of `typescript` and `typescript-resolvers`, by option.
// `G` is that output, and `Field<'x'>` is the function form of the resolver of `Query.x`.

export const schema = `
  directive @auth(level: Int = 1) on FIELD_DEFINITION
  directive @asNumber on ARGUMENT_DEFINITION | INPUT_FIELD_DEFINITION
  scalar Day
  enum Role { SUPER_ADMIN GUEST _2FA }
  enum size_class { SMALL }
  input Page { size: Int! = 5 after: String tags: [String!] role: Role id: ID @asNumber }
  interface Node { id: ID! }
  union Pet = Cat | Dog
  type Cat implements Node { id: ID! lives: Int }
  type Dog implements Node { id: ID! toys: [String!]! }
  type User { name: String! born: Day role: Role! size: size_class pets(page: Page, first: Int = 2): [Pet!]! }
  type Edge { user: User! others: [User!] node: Node cat: Cat }
  type Holder { node: Node! }
  type Outer { holder: Holder! dog: Dog! }
  type HTTPStatus { code: Int! }
  type Query {
    me: User @auth
    edge: Edge
    outer: Outer!
    dog: Dog!
    day(of: Day!): Day
    names(prefix: String, ids: [ID!] @asNumber): [String!]
    node_by_id(id: ID!): Node
    status: HTTPStatus
  }
  type Subscription { tick: Int! }`;

export const models = `
  export interface UserRow { login: string }
  export type Role = 'super' | 'guest';
  type Both<T> = { input: T; output: T };
  export type Day = Both<Date>; export type ID = Both<string>; export type String = Both<string>;
  export type Int = Both<number>; export type Float = Both<number>; export type Boolean = Both<boolean>;
  export interface Info { cacheControl: { maxAge: number } }
  export type Fn<Result, Parent, Context, Args> = (call: { parent: Parent; args: Args; context: Context }) => Result;
  export type Deep<T> = T extends object ? { [Key in keyof T]?: Deep<T[Key]> } : T;`;

export const prelude = `
  type Field<Name extends keyof G.QueryResolvers> = Extract<G.QueryResolvers[Name], (...call: never[]) => unknown>;
  declare function some<T>(): T;`;

type Case = [config: object, program: string];

export const cases: Record<string, Case> = {
  'no options': [
    {},
    `const auth = <R, P, C, A>(inner: G.ResolverFn<R, P, C, A>): G.ResolverFn<R, P, C, A> => async (...call) => inner(...call);
     const a: G.QueryResolvers = { names: auth((_, { prefix }) => [prefix ?? '']) };
     const b: G.DirectiveResolvers = { auth: (next, _, { level }) => (level === 1 ? next() : null) };
     const c: G.SubscriptionResolvers = { tick: () => ({ async *subscribe() { yield { tick: 1 }; } }) };
     const d: G.SubscriptionResolvers['tick'] = some<G.SubscriptionResolver<G.ResolversTypes['Int'], 'tick', {}, unknown, {}>>();
     const e: G.PetResolvers = { __resolveType: some<G.TypeResolveFn<'Cat', unknown, unknown>>() };
     const f: G.Role = some<G.ResolversTypes['Role']>(), g: G.Role = G.Role['2Fa'];
     const h: G.ResolversParentTypes['Pet'] = some<G.ResolversUnionTypes<G.ResolversParentTypes>['Pet']>();`,
  ],
  inputMaybeValue: [
    { inputMaybeValue: 'T | undefined' },
    `const a: Field<'names'> = (_, { prefix = '' }) => [prefix], b: string | undefined = some<G.Page>().after;`,
  ],
  maybeValue: [
    { maybeValue: 'T | undefined' },
    `const a: number | undefined = some<G.Cat>().lives, b: string | undefined = some<G.Page>().after;`,
  ],
  'maybeValue with a condition': [
    { maybeValue: 'T extends PromiseLike<infer U> ? Promise<U | null> : T | null | false' },
    `const a: Field<'status'> = () => false as const;`,
  ],
  immutableTypes: [
    { immutableTypes: true, mappers: { User: './models.js#UserRow' } },
    `const a: Field<'edge'> = () => ({ user: { login: '' }, others: some<readonly { login: string }[]>() });
     const b: G.Dog = { id: '', toys: some<readonly string[]>() }, c: G.Page = { tags: some<readonly string[]>() };`,
  ],
  avoidOptionals: [
    { avoidOptionals: true },
    `const a: number | null = some<G.Cat>().lives, b: number = some<G.Page>().size;
     const c: Field<'names'> = (_, { prefix }) => (prefix === null ? [] : [prefix]);
     const d: object = some<G.Resolvers>().Query.me, e: Function = some<G.Resolvers>().Pet.__resolveType;`,
  ],
  'avoidOptionals in part': [
    { avoidOptionals: { field: true, query: true } },
    `const a: number | null = some<G.Cat>().lives, b: object = some<G.QueryResolvers>().me;
     const c: G.Resolvers = { User: {} }, d: G.Page = {};`,
  ],
  noSchemaStitching: [
    { noSchemaStitching: false },
    `const a: G.QueryResolvers = { me: { selectionSet: '{ id }', resolve: () => null }, edge: { fragment: '', resolve: () => null } };`,
  ],
  resolverTypeWrapperSignature: [
    { resolverTypeWrapperSignature: 'T | (() => T)' },
    `const a: Field<'status'> = () => () => ({ code: 1 }), b: G.ResolversTypes['Int'] = () => 1;`,
  ],
  customResolverFn: [
    { customResolverFn: './models.js#Fn' },
    `const a: G.QueryResolvers = { names: ({ args }) => [args.prefix ?? ''] };`,
  ],
  'customResolverFn written in place': [
    { customResolverFn: '(args: TArgs, context: TContext) => TResult;' },
    `const a: G.QueryResolvers = { names: ({ prefix }) => [prefix ?? ''] };`,
  ],
  directiveResolverMappings: [
    { directiveResolverMappings: { auth: './models.js#Fn' } },
    `const a: G.QueryResolvers = { me: ({ context }) => context.me, names: (_, { prefix }) => [prefix ?? ''] };`,
  ],
  customResolveInfo: [
    { customResolveInfo: './models.js#Info' },
    `const a: Field<'status'> = (_, __, ___, info) => ({ code: info.cacheControl.maxAge });
     const b: G.CatResolvers = { __isTypeOf: (_, __, info) => !info.cacheControl };`,
  ],
  optionalInfoArgument: [
    { optionalInfoArgument: true, makeResolverTypeCallable: 'true' },
    `some<G.QueryResolvers>().status?.({}, {}, {});`,
  ],
  useIndexSignature: [
    { useIndexSignature: 'true' },
    `const a: G.Resolvers = { Other: 1, Query: { other: 1 } }, b: G.WithIndex<{ a: 1 }> = { a: 1, b: 2 };`,
  ],
  nonOptionalTypename: [
    { nonOptionalTypename: true },
    `const a: 'Cat' = some<G.Cat>().__typename;`,
  ],
  skipTypename: [{ skipTypename: true }, `const a: Record<keyof G.HttpStatus, 1> = { code: 1 };`],
  resolversNonOptionalTypename: [
    {
      resolversNonOptionalTypename: {
        unionMember: true,
        interfaceImplementingType: true,
        excludeTypes: ['Node'],
      },
    },
    `const a: 'Cat' | 'Dog' = some<G.ResolversParentTypes['Pet']>().__typename, b: Field<'node_by_id'> = () => ({ id: '' });`,
  ],
  useImplementingTypes: [
    { useImplementingTypes: true },
    `const a: G.Cat | G.Dog = some<G.Holder>().node;`,
  ],
  avoidCheckingAbstractTypesRecursively: [
    { avoidCheckingAbstractTypesRecursively: true, mappers: { Cat: './models.js#UserRow' } },
    `const a: Field<'outer'> = () => some<G.Outer>(), b: string = some<G.ResolversParentTypes['Outer']>().holder.node.id;`,
  ],
  'future-proof enums and unions': [
    { futureProofEnums: true, futureProofUnions: true, enumsAsTypes: true },
    `const a: G.Role = '%future added value', b: G.Pet = { __typename: '%other' };`,
  ],
  'enumsAsTypes: false': [
    { enumsAsTypes: false, allowEnumStringTypes: true },
    `[G.Role.Guest].includes(some<G.Role>()); const a: G.Page = { role: 'GUEST' };`,
  ],
  constEnums: [{ constEnums: true }, `let a = G.Role.Guest; a = G.Role.SuperAdmin;`],
  numericEnums: [
    { numericEnums: true },
    `const a: number = G.Role.Guest, b: string | undefined = G.Role[a];`,
  ],
  'a union under enumValues': [
    { enumValues: { Role: './models.js#Role' }, useTypeImports: true },
    `const a: G.Role = 'super', b: G.UserResolvers = { role: () => a };`,
  ],
  'field wrappers': [
    {
      wrapFieldDefinitions: true,
      fieldWrapperValue: 'T | Promise<T>',
      wrapEntireFieldDefinitions: true,
      entireFieldWrapperValue: 'T | (() => T)',
    },
    `const a: G.HttpStatus = { code: () => Promise.resolve(1) }, b: G.FieldWrapper<1> = 1;`,
  ],
  declarationKind: [
    { declarationKind: 'interface' },
    `declare module './out.js' { interface Cat { purrs?: true } } const a: G.Cat = { id: '', purrs: true };`,
  ],
  directiveArgumentAndInputFieldMappings: [
    { directiveArgumentAndInputFieldMappings: { asNumber: 'number' } },
    `const a: Field<'names'> = (_, { ids }) => ids?.map((id) => id.toFixed()) ?? [], b: G.Page = { id: 1 };`,
  ],
  internalResolversPrefix: [
    { internalResolversPrefix: '' },
    `const a: G.Resolvers = { Pet: { resolveType: () => 'Cat' as const }, Cat: { isTypeOf: () => true } };`,
  ],
  'a partial defaultMapper': [
    { defaultMapper: 'Partial<{T}>' },
    `const a: Field<'outer'> = () => ({}), b: string | undefined = some<G.ResolversParentTypes['Outer']>().dog?.id.trim();`,
  ],
  'a deep defaultMapper': [
    { defaultMapper: './models.js#Deep<{T}>', scalars: { Day: '{ year: number }' } },
    `const a: Field<'day'> = () => ({}), b: Field<'outer'> = () => ({ dog: {} });`,
  ],
  'a mapper on the shape': [
    {
      mappers: {
        User: './models.js#UserRow',
        Edge: 'Partial<{T}>',
        Dog: "Pick<Dog, 'id'> & Partial<HttpStatus>",
      },
    },
    `const a: Field<'edge'> = () => ({ user: Promise.resolve({ login: '' }) }), b: Field<'dog'> = () => ({ id: '', code: 1 });`,
  ],
  'a nullable scalar': [
    { scalars: { Day: 'string | null' } },
    `const a: Field<'day'> = (_, { of }) => of.trim();`,
  ],
  'scalars from one module': [
    { scalars: './models.js' },
    `const a: Field<'day'> = (_, { of }) => new Date(of.getTime());`,
  ],
};

/** These rename what the prelude names, so they go without it. */
export const namingCases: Record<string, Case> = {
  'a dollar sign in a prefix': [
    { typesPrefix: '$' },
    `const a: G.$Resolvers = { Query: { status: (): G.$HttpStatus => ({ code: 1 }) } }, b: G.$Role = G.$Role.Guest;`,
  ],
  enumPrefix: [
    { typesPrefix: 'I', enumPrefix: false },
    `const a: G.Size_Class = G.Size_Class.Small, b: G.IUser['size'] = a;`,
  ],
  'a suffix, which enum members get too': [
    { typesSuffix: 'T' },
    `const a: G.RoleT = G.RoleT.GuestT;`,
  ],
  'enumsAsConst with a prefix': [
    { typesPrefix: 'I', enumsAsConst: true },
    `const a: G.IRole = G.IRole.IGuest;`,
  ],
  'the names of arguments and resolvers': [
    {
      addUnderscoreToArgsType: true,
      resolverTypeSuffix: 'Fns',
      allResolversTypeName: 'Everything',
    },
    `const a: G.User_PetsArgs = {}, b: G.Everything = { User: {} satisfies G.UserFns };`,
  ],
  'a convention from a module': [
    { namingConvention: './naming.cjs#shout' },
    `const a: G.HTTPSTATUSX = { code: 1 };`,
  ],
};
