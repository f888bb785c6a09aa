import type { PageInfo } from './generated.js';
import { refusal } from './result.js';

export const MAX_PAGE_SIZE = 100;

export interface Page<Row> {
  edges: { cursor: string; node: Row }[];
  pageInfo: PageInfo;
}

/** A cursor holds an id, not an offset, so a page does not shift when rows come and go. */
export async function pageOf<Row extends { id: number }>(
  table: string,
  { first, after }: { first: number; after?: string | null | undefined },
  select: (afterId: number, limit: number) => Promise<{ rows: Row[] }>,
): Promise<Page<Row>> {
  if (first < 0 || first > MAX_PAGE_SIZE)
    throw refusal('BAD_USER_INPUT', `first must be 0 to ${MAX_PAGE_SIZE}.`);
  // One row more shows whether there is a next page.
  const { rows } = await select(typeof after === 'string' ? idIn(table, after) : 0, first + 1);
  const edges = rows.slice(0, first).map((node) => ({ cursor: cursorOf(table, node.id), node }));
  return { edges, pageInfo: { hasNextPage: rows.length > first, endCursor: edges.at(-1)?.cursor } };
}

function cursorOf(table: string, id: number): string {
  return Buffer.from(`${table}:${id}`).toString('base64url');
}

function idIn(table: string, cursor: string): number {
  const id = Number(/:(\d+)$/.exec(Buffer.from(cursor, 'base64url').toString())?.[1] ?? 0);
  if (cursor !== cursorOf(table, id))
    throw refusal('BAD_USER_INPUT', `after is not a cursor of ${table}.`);
  return id;
}
