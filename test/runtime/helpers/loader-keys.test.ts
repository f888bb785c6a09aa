import { loader } from 'genever';
import { expect, test } from 'vitest';
import { misuse, SAME } from '../../support/servers.js';

type Seat = { row: number };
const copies = (seats: readonly Seat[]) =>
  new Map(seats.filter(({ row }) => row > 0).map((seat) => [{ ...seat }, `row ${seat.row}`]));

test('`key` compares keys in the batch, the map and the cache', async () => {
  const batches: number[] = [];
  const seats = loader((keys: readonly Seat[]) => (batches.push(keys.length), copies(keys)), {
    key: ({ row }) => row,
  });
  const context = {};
  seats.prime(context, { row: 3 }, 'primed');
  const keys = () => [1, 1, 0, 3].map((row) => ({ row }));
  expect(await seats.loadMany(context, keys())).toEqual(['row 1', 'row 1', undefined, 'primed']);
  seats.clear(context, { row: 3 });
  expect(await seats.loadMany(context, keys())).toEqual(['row 1', 'row 1', undefined, 'row 3']);
  expect(batches).toEqual([2, 1]);
});

test('without `key`, a map of copies is an error that names the option', async () => {
  await expect(loader(copies).load({}, { row: 1 })).rejects.toThrow('the `key` option');
});

test('objects that come back as they went need no `key`, and may be absent', async () => {
  const first = loader(([seat]: readonly Seat[]) => new Map([[seat, 'found']]));
  expect(await first.loadMany({}, [{ row: 1 }, { row: 2 }])).toEqual(['found', undefined]);
});

test('loadOrThrow rejects for an absent key alone', async () => {
  const counts = loader<string, number>(() => new Map([['none', 0]]));
  expect(await counts.loadOrThrow({}, 'none')).toBe(0);
  await expect(counts.loadOrThrow({}, 'lost')).rejects.toThrow('nothing for the key lost');
});

misuse('`key` gives a primitive, and loadOrThrow a value', {
  schema: 'type Query { ok: Boolean }',
  code: `import { loader } from 'genever'; ${SAME}
    const fetchAll = (ids: readonly { hex: string }[]) => new Map(ids.map((id) => [id, 1]));
    const rows = loader(fetchAll, { key: (id) => id.hex });
    same<ReturnType<typeof rows.loadOrThrow>, Promise<number>>();
    loader(fetchAll, { key: (id) => id }); // fails: is not assignable`,
});
