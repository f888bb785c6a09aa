// Needed resolvers are deleted at random, and each must be a finding. Set SEED to delete others.
import { mkdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import fc from 'fast-check';
import { beforeAll, test } from 'vitest';
import { stockCli } from '../support/processes.js';
import { outputIn } from '../support/projects.js';
import { RESOLVERS, ROWS, SDL, STYLES, type Resolver } from './server-styles.js';
import { audited, serverIn, STOCK } from './support.js';

const SEED = Number(process.env.SEED ?? 1);

const MODELS = Object.entries({
  mappers: { mappers: { Ship: './rows.js#ShipRow', Port: './rows.js#PortRow' } },
  'no mappers': {},
  'a partial mapper': { defaultMapper: 'Partial<{T}>' },
});

const nameOf = ({ type, field }: Resolver) => `${type}.${field}`;
// The two lists stay, so that each type has a value to be judged by.
const deletable = RESOLVERS.filter(({ value }) => !value.startsWith('['));
const deletions = fc.sample(fc.subarray(deletable, { minLength: 4, maxLength: 6 }), {
  seed: SEED,
  numRuns: Object.keys(STYLES).length,
});

const SERVERS = Object.entries(STYLES).map(([style, write], index) => {
  const kind = (index + SEED) % MODELS.length;
  const [models, config] = MODELS[kind] ?? [];
  return { style, models, config, kind, write, gone: deletions[index] ?? [] };
});

const configOf = (generates: object) => JSON.stringify({ schema: 'schema.graphql', generates });

let generated: string[] = [];
beforeAll(async () => {
  const outputs = MODELS.map(([, config], kind) => [`${kind}.ts`, { plugins: STOCK, config }]);
  const codegen = configOf(Object.fromEntries(outputs));
  const folder = serverIn({ 'schema.graphql': SDL, 'codegen.json': codegen });
  await stockCli(folder);
  generated = MODELS.map((_, kind) => outputIn(folder, `${kind}.ts`));
}, 60_000);

test.concurrent.for(SERVERS)(
  '$style, with $models',
  async ({ config, kind, write, gone }, { expect }) => {
    const kept = RESOLVERS.filter((one) => !gone.includes(one));
    const folder = serverIn({
      'schema.graphql': SDL,
      'codegen.json': configOf({ 'out.ts': { plugins: STOCK, config } }),
      'out.ts': generated[kind],
      'rows.ts': ROWS,
      ...write(kept, gone),
    });
    // The native compiler keeps this many runs quick.
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(
      resolve('node_modules/typescript-7'),
      join(folder, 'node_modules/typescript'),
      'junction',
    );

    const expected = {
      findings: gone.map(nameOf).sort(),
      fields: Object.fromEntries([
        ...['Ship.id', 'Ship.name', 'Port.id', 'Port.code'].map((name) => [name, 'supplied']),
        ...kept.map((one) => [nameOf(one), 'resolver']),
        ...gone.map((one) => [nameOf(one), 'finding']),
      ]),
    };
    for (const args of [['--server', 'main.ts'], []]) {
      const { json } = await audited(folder, ...args);
      const { findings, fields } = json as Record<
        'findings' | 'fields',
        { coordinate: string; status: string }[]
      >;
      const found = {
        findings: findings.map(({ coordinate }) => coordinate).sort(),
        fields: Object.fromEntries(fields.map(({ coordinate, status }) => [coordinate, status])),
      };
      expect.soft(found, args[0] ?? 'the source').toEqual(expected);
    }
  },
);
