// Every expectation, in every cell: an executor, a builder and a middleware. To cover a new feature,
// add it to the scenario, and say in `expectations/` what a client must see.
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { apolloSubgraph, ownSubgraph } from './builders.js';
import { abilities, cells, type Cell } from './cells.js';
import { newClient, type Started } from './client.js';
import { defaults } from './expectations/defaults.js';
import { directives } from './expectations/directives.js';
import { loading } from './expectations/loading.js';
import { cabin, ENTITIES, ferry, subgraphs } from './expectations/subgraphs.js';
import { values } from './expectations/values.js';

const expectations = [...values, ...defaults, ...loading, ...directives, ...subgraphs];

/** The second round meets what the first left in caches, and Mercurius has compiled its queries. */
const ROUNDS = ['cold', 'hot'];

async function start({ executor, builder, middleware }: Cell): Promise<Started> {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const schema = await builder.build();
  const warning = warn.mock.calls.join('\n');
  warn.mockRestore();
  if (builder.isGenever) expect(warning).toBe('');
  return { ...(await executor.start(middleware.apply(schema))), warning };
}

async function startForThisTest(cell: Cell) {
  const running = await start(cell);
  onTestFinished(async () => void (await running.stop?.()));
  return running;
}

for (const cell of cells) {
  describe(`${cell.executor.name}, ${cell.builder.name}, ${cell.middleware.name}`, () => {
    let shared: Started | undefined;
    afterAll(() => shared?.stop?.());

    for (const { name, isFirstRequest, needs = [], check } of expectations) {
      if (!needs.every((ability) => abilities[ability](cell))) continue;
      test(name, async () => {
        const running = isFirstRequest
          ? await startForThisTest(cell)
          : (shared ??= await start(cell));
        for (const round of ROUNDS) {
          await check(newClient(running)).catch((error) => {
            error.message = `When ${round}: ${error.message}`;
            throw error;
          });
        }
      });
    }

    if (cell.builder !== ownSubgraph) return;
    test('it answers as @apollo/subgraph does, headers included', async () => {
      const ours = newClient((shared ??= await start(cell)));
      const theirs = newClient(await startForThisTest({ ...cell, builder: apolloSubgraph }));
      const requests = [
        [],
        [ferry(1)],
        [cabin(3)],
        [ferry(2, 40), cabin(1), ferry(77), ferry(2, 50)],
        [cabin(99), ferry(1)],
        [ferry(1), { __typename: 'Ferry', id: 2 }],
        [ferry(1), { __typename: 'Whale', id: 1 }],
        [ferry(1), { __typename: 'Fare' }],
        [ferry(1), { __typename: 'Buoy', depth: 1 }],
        [ferry(1), { id: 1 }],
      ];
      // A new text, so that Mercurius meets it cold.
      const query = `${ENTITIES} # compared`;
      for (const all of requests) {
        const expected = await theirs.send(query, { all });
        expect.soft(await ours.send(query, { all }), JSON.stringify(all)).toEqual(expected);
      }
    });
  });
}
