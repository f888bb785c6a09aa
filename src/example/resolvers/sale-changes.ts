import type { Transaction } from '@electric-sql/pglite';
import { nullable } from 'genever';
import type { Context, SignedIn } from '../context.js';
import {
  SaleState,
  SaleStateMachine,
  type FieldError,
  type LineInput,
  type ResolversFor,
  type SaleId,
} from '../generated.js';
import type { SaleModel } from '../models.js';
import { certain, invalid, ok, refusal } from '../result.js';
import { productById } from './products.js';

const MAX_QUANTITY = 1000;

export const saleChanges = {
  async createSale(_, { lines, note = null }, context) {
    const errors = await checkLines(context, lines);
    if (errors.length > 0) return invalid(...errors);
    const after = await context.db.transaction(async (tx) => {
      const { rows } = await tx.sql<SaleModel>`
          insert into sales (owner_id, state, note)
          values (${context.user.id}, ${SaleStateMachine.initial}, ${note}) returning *`;
      const sale = certain(rows[0]);
      await replaceLines(tx, sale.id, lines);
      return sale;
    });
    context.events.publish('sale', context.user.id, { after });
    return ok(after);
  },

  async editSale(_, { id, lines, note }, context) {
    const errors = await checkLines(context, lines ?? []);
    if (errors.length > 0) return invalid(...errors);
    const edited = await changeSale(context, id, async (sale, tx) => {
      if (sale.state !== SaleState.DRAFT)
        throw refusal('NOT_EDITABLE', 'Only a draft can be edited.');
      if (!nullable(lines).isOmitted) await replaceLines(tx, id, lines ?? []);
      return { ...sale, note: nullable(note).sentOr(sale.note) };
    });
    return ok(edited);
  },

  transitionSale: (_, { id, event }, context) =>
    changeSale(context, id, (sale) => ({
      ...sale,
      state: SaleStateMachine.next(sale.state, event),
    })),
} satisfies ResolversFor<'schema/sales.graphql'>['Mutation'];

/** Holds the row's lock from the read to the write, so of two racing changes one sees the other. */
async function changeSale(
  context: SignedIn,
  id: SaleId,
  change: (sale: SaleModel, tx: Transaction) => SaleModel | Promise<SaleModel>,
): Promise<SaleModel> {
  const event = await context.db.transaction(async (tx) => {
    const { rows } = await tx.sql<SaleModel>`
      select * from sales where id = ${id} and owner_id = ${context.user.id} for update`;
    const [before] = rows;
    if (!before) throw refusal('NOT_FOUND', `You have no sale ${id}.`);
    const after = await change(before, tx);
    await tx.sql`update sales set state = ${after.state}, note = ${after.note} where id = ${id}`;
    return { before, after };
  });
  context.events.publish('sale', context.user.id, event);
  return event.after;
}

async function checkLines(context: Context, lines: LineInput[]): Promise<FieldError[]> {
  const ids = lines.map(({ productId }) => productId);
  const found = await productById.loadMany(context, ids);
  return lines.flatMap(({ productId, quantity }, index) => {
    const fault = (field: string, message: string): FieldError => ({
      field: `lines.${index}.${field}`,
      message,
    });
    if (!found[index]) return fault('productId', 'There is no such product.');
    if (ids.indexOf(productId) < index) return fault('productId', 'The product is listed twice.');
    return quantity < 1 || quantity > MAX_QUANTITY
      ? fault('quantity', `Give 1 to ${MAX_QUANTITY}.`)
      : [];
  });
}

async function replaceLines(tx: Transaction, id: SaleId, lines: LineInput[]): Promise<void> {
  await tx.sql`delete from sale_lines where sale_id = ${id}`;
  for (const { productId, quantity } of lines) {
    await tx.sql`
      insert into sale_lines
      select ${id}, id, ${quantity}, price_cents from products where id = ${productId}`;
  }
  // Fails, and so undoes the change, if `totalCents` could not give the total as an Int.
  await tx.sql`select sum(quantity * unit_cents)::integer from sale_lines where sale_id = ${id}`;
}
