import { loader, lookAhead, type Loader } from 'genever';
import type { Context } from '../context.js';
import type { ProductId, ResolversFor } from '../generated.js';
import type { CategoryModel, ProductModel } from '../models.js';
import { pageOf } from '../pages.js';
import { certain } from '../result.js';

export const productById: Loader<ProductId, ProductModel, Context> = loader(async (ids, { db }) => {
  const { rows } = await db.sql<ProductModel>`select * from products where id = any(${ids})`;
  return new Map(rows.map((product) => [product.id, product]));
});

const categoryById = loader(async (ids: readonly number[], { db }: Context) => {
  const { rows } = await db.sql<CategoryModel>`select * from categories where id = any(${ids})`;
  return new Map(rows.map((category) => [category.id, category]));
});

export const products = {
  Query: {
    async products(_, __, { db }, info) {
      const { rows } = lookAhead(info).has('category')
        ? await db.sql<ProductModel>`
            select products.*, to_jsonb(categories) as category
            from products join categories on categories.id = category_id order by products.id`
        : await db.sql<ProductModel>`select * from products order by id`;
      return rows;
    },
    productsConnection: (_, args, { db }) =>
      pageOf(
        'products',
        args,
        (afterId, limit) => db.sql<ProductModel>`
        select * from products where id > ${afterId} order by id limit ${limit}`,
      ),
  },
  Product: {
    price: (product) => product.price_cents / 100,
    category: (product, _, context) =>
      product.category ?? categoryById.load(context, product.category_id).then(certain),
  },
} satisfies ResolversFor<'schema/products.graphql'>;
