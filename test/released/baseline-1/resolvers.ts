export const resolvers = { Query: { kite: () => null, toy: () => null, rain: () => 0 } };
