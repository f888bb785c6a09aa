import { match, tagged } from 'genever';
import type { ResolversFor } from '../generated.js';
import type { ProductModel, SaleModel } from '../models.js';

type Tagged<Row, Name> = Row & { __typename: Name };
type ProductHit = Tagged<ProductModel, 'Product'>;
type SaleHit = Tagged<SaleModel, 'Sale'>;

// A union's or an interface's values say which type they are. `tagged` adds that tag, or the SQL does.
export const search = {
  Query: {
    async node(_, { uuid }, { db, user }) {
      if (user?.uuid === uuid.toLowerCase()) return tagged('User', user);
      const products =
        await db.sql<ProductHit>`select *, 'Product' as __typename from products where uuid = ${uuid}`;
      if (products.rows[0]) return products.rows[0];
      const sales = await db.sql<SaleHit>`
        select *, 'Sale' as __typename from sales where uuid = ${uuid} and owner_id = ${user?.id}`;
      return sales.rows[0];
    },

    search: (_, { by }, { db, user }) =>
      match(by, {
        async text(text) {
          const products = await db.sql<ProductHit>`
            select *, 'Product' as __typename from products
            where strpos(lower(name), lower(${text})) > 0 order by id`;
          const sales = await db.sql<SaleHit>`
            select *, 'Sale' as __typename from sales
            where strpos(lower(note), lower(${text})) > 0 and owner_id = ${user?.id} order by id`;
          return [...products.rows, ...sales.rows];
        },
        async state(state) {
          const sales = await db.sql<SaleHit>`
            select *, 'Sale' as __typename from sales
            where state = ${state} and owner_id = ${user?.id} order by id`;
          return sales.rows;
        },
      }),
  },
} satisfies ResolversFor<'schema/common.graphql' | 'schema/search.graphql'>;
