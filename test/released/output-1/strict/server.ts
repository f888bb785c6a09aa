import { batch, loader, lookAhead, match, nullable, subscription, type Loader } from 'genever';
import { GraphQLScalarType } from 'graphql';
import {
  BookId,
  BookPatch,
  createResolvers,
  createSchema,
  Format,
  Loan,
  LoanMachine,
  LoanMapping,
  type BookResolvers,
  type QueryBooksArgs,
  type ResolverModule,
} from './generated.js';
import type { BookModel, Context } from './models.js';

const emma: BookModel = {
  id: BookId(1),
  title: 'Emma',
  sub_title: 'A novel',
  page_count: 400,
  shelf: null,
  loan: LoanMachine.initial,
  format: Format.AUDIO,
  author_id: 7,
};
const names: Loader<number, string, Context> = loader(
  (ids: readonly number[]) => new Map(ids.map((id) => [id, `Author ${id}`])),
);
const price: BookResolvers['price'] = batch((books, { times }) =>
  books.map((book) => BigInt(book.page_count * times)),
);

const books = {
  Cents: new GraphQLScalarType({
    name: 'Cents',
    parseValue: (value) => BigInt(String(value)),
    serialize: String,
  }),
  Query: {
    books: (_, { loans }: QueryBooksArgs) => (loans.includes(Loan.ON_SHELF) ? [emma] : []),
    find: (_, { by }) =>
      match(by, {
        id: () => ({ ...emma, __typename: 'Book' as const }),
        title: (name) => ({ __typename: 'Author' as const, name }),
      }),
    selected: (_, __, ___, info) => ({ ...emma, title: lookAhead(info).fields().join() }),
  },
  Book: {
    price,
    author: async (book, _, context) => ({
      name: (await names.load(context, book.author_id)) ?? '',
    }),
  },
  Mutation: {
    edit: (_, { patch }) => BookPatch.apply(emma, patch, { pageCount: 'reject' }),
    lend: () => LoanMachine.next(LoanMapping.fromGraphQL('ON_SHELF'), 'lend'),
  },
  Subscription: {
    pages: {
      async *subscribe() {
        yield { pages: 1 };
      },
    },
    titles: subscription({
      async *subscribe() {
        yield emma;
      },
      resolve: (book) => book.title,
    }),
  },
} satisfies ResolverModule;

const others = {
  Query: {
    named: () => ({ __typename: 'Author', name: 'Jane Austen' }),
    shape: () => ({ side: 2 }),
    limit: (_, { to }) => nullable(to).kind,
    dayAfter: (_, { day }) => new Date(day.getTime() + 86_400_000),
  },
  Author: { initials: ({ name }) => name.replace(/[^A-Z]/g, '') },
  Shape: { __resolveType: (shape) => ('radius' in shape ? 'Circle' : 'Square') },
} satisfies ResolverModule;

export const schema = createSchema([books, others]);
export const resolvers = createResolvers([books, others]);
