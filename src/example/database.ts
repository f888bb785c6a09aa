import { PGlite, type Transaction } from '@electric-sql/pglite';
import { openFolder } from './data-folder.js';
import { hashOf } from './tokens.js';

/** Each runs once for a database, in order. Add to the list, and never change what is in it. */
const MIGRATIONS = [createTables, addDemoData, indexSalePages];

/** Opens the database in `folder`, or a new one in memory. */
export async function openDatabase(folder?: string): Promise<PGlite> {
  const db = await (folder ? openFolder(folder) : PGlite.create());
  await migrate(db);
  return db;
}

export async function migrate(db: PGlite): Promise<void> {
  await db.transaction(async (tx) => {
    await tx.sql`create table if not exists migrations (number integer primary key)`;
    for (const [number, step] of MIGRATIONS.entries()) {
      const { affectedRows } =
        await tx.sql`insert into migrations values (${number}) on conflict do nothing`;
      if (affectedRows) await step(tx);
    }
  });
}

async function createTables(tx: Transaction): Promise<void> {
  await tx.exec(`
    create table users (
      id integer primary key generated always as identity,
      uuid uuid not null unique default gen_random_uuid(),
      email text not null unique,
      display_name text not null,
      bio text,
      website text
    );
    create table sessions (token_hash text primary key, user_id integer not null references users);
    create table registrations (id uuid primary key, step jsonb not null, token_hash text);
    create table categories (id integer primary key generated always as identity, name text not null);
    create table products (
      id integer primary key generated always as identity,
      uuid uuid not null unique default gen_random_uuid(),
      name text not null,
      price_cents integer not null,
      category_id integer not null references categories
    );
    create type sale_state as enum ('draft', 'approved', 'partially_paid', 'paid', 'cancelled');
    create table sales (
      id integer primary key generated always as identity,
      uuid uuid not null unique default gen_random_uuid(),
      owner_id integer not null references users,
      state sale_state not null,
      note text,
      created_at timestamptz not null default now()
    );
    create index on sales (owner_id);
    create table sale_lines (
      sale_id integer not null references sales,
      product_id integer not null references products,
      quantity integer not null,
      unit_cents integer not null,
      primary key (sale_id, product_id)
    );`);
}

/** Anyone can read these tokens. Drop this step from a service of your own. */
async function addDemoData(tx: Transaction): Promise<void> {
  await tx.exec(`
    insert into users (email, display_name, bio) values
      ('one@example.com', 'Demo user 1', 'Drinks tea.'), ('two@example.com', 'Demo user 2', null);
    insert into categories (name) values ('Tea'), ('Crockery');
    insert into products (name, price_cents, category_id) values
      ('Green tea', 650, 1), ('Black tea', 480, 1), ('Teapot', 2900, 2), ('Cup', 750, 2);
    insert into sales (owner_id, state, note) values
      (1, 'paid', 'A teapot for the office'), (1, 'draft', null), (2, 'approved', 'Tea for two');
    insert into sale_lines values (1, 3, 1, 2900), (1, 4, 4, 750), (2, 1, 2, 650), (3, 2, 1, 480);`);
  await tx.sql`insert into sessions values (${hashOf('demo-1')}, 1), (${hashOf('demo-2')}, 2)`;
}

async function indexSalePages(tx: Transaction): Promise<void> {
  await tx.exec('create index on sales (owner_id, id); drop index sales_owner_id_idx');
}
