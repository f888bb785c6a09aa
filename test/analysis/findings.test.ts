import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { makeFolder, writeFiles } from '../support/folders.js';
import { genever } from '../support/processes.js';

const schema = `
  enum Rig { SLOOP KETCH }
  enum Size { SMALL LARGE }
  union Find = Ship | Buoy
  union Told = Ship | Buoy
  interface Unused { id: ID! }
  type Query { ship: Ship  docks: [Dock!]!  find: Find  told: Told  crew: Crew  log: Log  tide: Int!  wind: Int  chart: Chart  permit: Permit }
  type Ship {
    id: ID!  name: String!  motto: String!  port: String!  nick: String  tons: Int!  rig: Rig!  kind: Rig!
    size: Size!  flag: Flag!  sails(first: Int): [String!]!  knots(unit: String): Int!  notes: String!
    owner: Crew!  hull: ID!
  }
  type Flag { country: String!  colours: Int!  motto: String }
  type Dock { name: String!  depth: Int!  berths: Int  lit: Boolean  master: Master! }
  type Master { name: String! }
  type Buoy { lit: Boolean }
  type Crew { name: String! }
  type Log { text: String! }
  type Chart { scale: Int!  sheets: Int! }
  type Permit { id: ID!  holder: String!  quay: String!  from: Int!  to: Int! }`;

const rows = `
  export interface ShipRow {
    id: { toJSON(): string }; name: string; motto: string | null; tons: Date; rig: 'SLOOP' | 'YAWL'; kind: string;
    size: 's' | 'l'; flag: { country: string; motto?: string }; sails: string[];
    knots(args: { unit?: string | null }): number; notes: any;
    owner: { name: string } | { toHexString(): string } | undefined; hull: { auto(turnOn: boolean): object };
  }
  export interface DockData { name: string; depth: { metres: number }; lit?: boolean; master: { name?: string } }`;

const resolvers = `
  import type { DockData } from './rows.js';
  const wrong: number = 'a fault of the project';
  const resolvers = {
    Query: {
      ship: () => null, find: () => ({ lit: true }), told: () => null, crew: () => ({ name: 'Mo' }),
      docks: async (): Promise<DockData[]> => [],
      log: () => JSON.parse('{}'),
      chart: () => ({ ${Array.from({ length: 40 }, (_, n) => `sounding${n}: { fathoms: ${n} }`).join()}, scale: 1 }),
      permit: () => ({ ...(JSON.parse('{}') as Record<string, unknown>), id: '1' }),
      ebb: () => 1, _service: () => ({ sdl: '' }),
    },
    Buoy: { lit: () => true },
    Flag: { colours: () => 3 },
    Size: { SMALL: 's', LARGE: 'l' },
    Told: { __resolveType: () => 'Ship' },
  };
  declare function serve(options: object): void;
  serve({ resolvers });`;

const folder = makeFolder({
  'package.json': '{ "type": "module" }',
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, module: 'nodenext', types: [], composite: true },
  }),
  'codegen.json': JSON.stringify({
    schema: 'schema.graphql',
    generates: {
      'src/types/out.ts': {
        plugins: ['typescript', 'typescript-resolvers'],
        config: { mappers: { Ship: '../rows.js#ShipRow' } },
      },
    },
  }),
  'schema.graphql': schema,
  'src/rows.ts': rows,
  'src/server.ts': resolvers,
});

let findings: { coordinate: string; code: string; effect: string; message: string }[];
let text: string;

beforeAll(async () => {
  const [json, plain] = await Promise.all([
    genever(folder, 'audit', '--format', 'json'),
    genever(folder, 'audit'),
  ]);
  ({ findings } = JSON.parse(json.stdout));
  text = plain.stdout + plain.stderr;
});

test('it finds each fault, and nothing that works', () => {
  expect(findings.map(({ coordinate, code, effect }) => `${coordinate} ${code} ${effect}`)).toEqual(
    [
      'Find type-resolver-missing fails',
      'Query.tide resolver-missing fails',
      'Query.wind resolver-missing null',
      'Ship.motto model-nullable fails',
      'Ship.port model-lacks-field fails',
      'Ship.nick model-lacks-field null',
      'Ship.tons model-type wrong',
      'Ship.rig model-enum-member fails',
      'Ship.sails arguments-ignored wrong',
      'Dock.depth model-type wrong',
      'Dock.berths model-lacks-field null',
      'Master.name model-nullable fails',
      'Chart.sheets model-lacks-field fails',
      'Query.ebb resolver-unknown wrong',
    ],
  );
});

test('a reason names the model, the property and both types', () => {
  const reasonFor = (wanted: string) =>
    findings.find(({ coordinate }) => coordinate === wanted)?.message;
  expect(reasonFor('Ship.motto')).toContain(
    '`ShipRow.motto` is `string | null`, and the field is `String!`',
  );
  expect(reasonFor('Ship.rig')).toContain('`ShipRow.rig` can be `"YAWL"`');
  expect(reasonFor('Ship.nick')).toContain('null, unless the value holds more than its type says');
  expect(reasonFor('Dock.depth')).toContain(
    '`DockData.depth`, which Query.docks gives, is `{ metres: number; }`',
  );
});

test('it says what it could not check', () => {
  expect(
    Array.from(
      text.matchAll(/not-checked: (\w+) was not checked for ([\w, ]+)\./g),
      ([, type, fields]) => `${type}: ${fields}`,
    ),
  ).toEqual([
    'Ship: kind',
    'Ship: notes',
    'Ship: owner',
    'Log: text',
    'Permit: holder, quay, from, to',
  ]);
  expect(existsSync(resolve(folder, 'src/types'))).toBe(false);
});

test('a syntax error in a model stops the audit, which says so', async () => {
  writeFiles(folder, { 'src/rows.ts': `${rows} {` });
  const { code, stderr } = await genever(folder, 'audit');
  expect(code).toBe(1);
  expect(stderr).toMatch(/error compiler-failed: .*rows\.ts/);
});
