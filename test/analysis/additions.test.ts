import { expect, test } from 'vitest';
import { audited, serverIn, STOCK } from './support.js';

test('types that the add plugin imports are judged, not taken for any', async () => {
  const add = { content: "import type { Moment, ShipRow } from './rows.js';" };
  const config = { scalars: { Moment: 'Moment' }, mappers: { Ship: 'ShipRow' } };
  const folder = serverIn({
    'codegen.json': JSON.stringify({
      schema: '*.graphql',
      generates: { 'out.ts': { plugins: [...STOCK, { add }], config } },
    }),
    'schema.graphql': `scalar Moment
      type Query { ship: Ship }
      type Ship { built: Moment!, sold: Moment!, name: String! }`,
    'rows.ts': `export type Moment = { at: number };
      export type ShipRow = { built: Moment; sold: boolean };`,
    'resolvers.ts': 'export const resolvers = { Query: { ship: () => null } };',
  });
  const { found, json } = await audited(folder);
  expect(found).toEqual(['Ship.sold model-type', 'Ship.name model-lacks-field']);
  expect(json.uncheckedFields).toBe(0);
});
