import { batch, subscription } from 'genever';
import { SaleStateMachine, type ResolversFor } from '../generated.js';
import type { SaleLineModel, SaleModel } from '../models.js';
import { pageOf } from '../pages.js';
import { certain } from '../result.js';
import { productById } from './products.js';
import { saleChanges } from './sale-changes.js';
import { userById } from './users.js';

export const sales = {
  Query: {
    async sales(_, __, { db, user }) {
      const { rows } = await db.sql<SaleModel>`
        select * from sales where owner_id = ${user.id} order by id`;
      return rows;
    },
    salesConnection: (_, args, { db, user }) =>
      pageOf(
        'sales',
        args,
        (afterId, limit) => db.sql<SaleModel>`
        select * from sales where owner_id = ${user.id} and id > ${afterId} order by id limit ${limit}`,
      ),
    async sale(_, { id }, { db, user }) {
      const { rows } = await db.sql<SaleModel>`
        select * from sales where id = ${id} and owner_id = ${user.id}`;
      return rows[0];
    },
  },
  Mutation: saleChanges,
  Subscription: {
    saleChanged: subscription({
      subscribe: (_, __, { events, user }) => events.subscribe('sale', user.id),
      resolve: ({ before, after }) => ({ sale: after, previousState: before?.state }),
    }),
  },
  Sale: {
    events: (sale) => SaleStateMachine.events(sale.state),
    owner: (sale, _, context) => userById.load(context, sale.owner_id).then(certain),
    lines: batch(async (sales, _, { db }) => {
      const { rows } = await db.sql<SaleLineModel>`
        select * from sale_lines where sale_id = any(${sales.map(({ id }) => id)}) order by product_id`;
      return sales.map(({ id }) => rows.filter((line) => line.sale_id === id));
    }),
    totalCents: batch(async (sales, _, { db }) => {
      const { rows } = await db.sql<{ total: number }>`
        select (select coalesce(sum(quantity * unit_cents), 0) from sale_lines where sale_id = id) as total
        from unnest(${sales.map(({ id }) => id)}::integer[]) with ordinality as given (id, place)
        order by place`;
      return rows.map(({ total }) => total);
    }),
  },
  SaleLine: {
    product: (line, _, context) => productById.load(context, line.product_id).then(certain),
  },
} satisfies ResolversFor<'schema/sales.graphql'>;
