import { expect, test } from 'vitest';
import { serverIn } from '../../analysis/support.js';
import { stockCli } from '../../support/processes.js';
import { errorsIn, migrate, optionsIn, SMALL } from './support.js';

test('only the type behind an error stays loose, also where the code never names it', async () => {
  const folder = serverIn({
    ...SMALL,
    'schema.graphql': `scalar Notes
      type Query { tide: Int  depth: Int  log: Log }
      type Log { entries: [Entry!]!  keeper: Keeper }
      type Entry { notes: Notes  tags: [String!]! }
      type Keeper { name: String }`,
    'main.ts': SMALL['main.ts'].replace('depth: () => 12', 'depth: () => 12, log: () => null'),
    'client.ts': `import type { Log, Query } from './out.js';
export const wind = ({ log }: { log: NonNullable<Query['log']> }) => log.entries[0].notes.wind;
export const tags = (log: Log): string[] => log.entries[0].tags;\n`,
  });
  await stockCli(folder);
  expect((await migrate(folder)).code).toBe(0);
  expect(optionsIn(folder).loose).toEqual(expect.arrayContaining(['Entry', 'Notes']));
  expect(optionsIn(folder).loose).not.toContain('Keeper');
  expect(await errorsIn(folder)).toEqual([]);
});
