import { expect, test } from 'vitest';
import { bindInput } from '../../src/core/generate.js';
import { Rules } from '../../src/core/model/rules.js';
import { readOptions } from '../../src/core/options/read-options.js';
import { Report } from '../../src/diagnostics/report.js';

const FILES = {
  'fleet.graphql': `type Query { ships: [Ship] }
    scalar Day
    directive @crewOnly on FIELD_DEFINITION
    type Ship { name: String @crewOnly, launched: Day }
    union Sighting @resolver = Ship | Port`,
  'ports.graphql': `extend type Query { seen: Sighting }
    type Port { name: String, berths(free: Boolean): Int, depth: Int @resolver }`,
};
const CONFIG = {
  mappers: { Ship: './models.js#Ship' },
  scalars: { Day: 'Date' },
  directives: { crewOnly: true },
};

function listed(config: object) {
  const report = new Report();
  const sources = Object.entries(FILES).map(([name, body]) => ({ name, body }));
  const options = readOptions({ config }, report);
  const bound = bindInput({ sources, options }, report);
  if (!bound) throw new Error('The schema did not load.');
  const { schema, settings } = bound;
  expect(report.errorCount).toBe(0);
  const { required } = new Rules(schema, settings, false);
  return Object.keys(FILES).map((file) =>
    required
      .inFile(file)
      .map(({ coordinate, requirement, reason }) => `${coordinate} ${requirement} ${reason}`)
      .sort(),
  );
}

test('each required resolver is listed once, under its file and with its reason', () => {
  expect(listed(CONFIG)).toEqual([
    [
      '@crewOnly always directive',
      'Day always scalar',
      'Query.ships always root',
      'Ship.launched unless-supplied model',
      'Ship.name unless-supplied model',
      'Sighting.__resolveType always __resolveType',
    ],
    ['Port.berths always arguments', 'Port.depth always requested', 'Query.seen always root'],
  ]);
});

test('a loose type requires only what the config asks for', () => {
  const config = { loose: true, optionalResolveType: true, requireResolvers: ['Query'] };
  expect(listed(config)).toEqual([['Query.ships always root'], ['Query.seen always root']]);
});
