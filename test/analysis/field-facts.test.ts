import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import {
  describeFields,
  type FieldFacts,
  type FileRange,
} from '../../src/analysis/navigation/field-facts.js';
import { indexResolvers } from '../../src/analysis/source/index-resolvers.js';
import { Report } from '../../src/diagnostics/report.js';
import { withHost } from '../../src/host/disk.js';
import { nodeHost } from '../../src/host/node-host.js';
import { loadProject } from '../../src/typescript/project.js';
import { loadWorkspace } from '../../src/workspace/workspace.js';
import { serverIn } from './support.js';

const config = {
  mappers: {
    Ship: './models.js#ShipRow',
    Port: './models.js#PortRow',
    Crew: './crew.js#default',
    Buoy: '{ bell: number }',
    Loop: './models.js#Loop',
  },
  propertyCase: { Ship: 'snake_case' },
  properties: { 'Port.title': 'port-name' },
  inherit: ['Node'],
  directives: { auth: { unless: 'open' }, cached: false },
};

const FILES = {
  'codegen.json': JSON.stringify({
    schema: '*.graphql',
    generates: { 'out.ts': { plugins: ['genever/plugin'], config } },
  }),
  'a.graphql': `
    directive @auth(role: String) on OBJECT | INTERFACE | FIELD_DEFINITION
    directive @open on FIELD_DEFINITION
    directive @cached on FIELD_DEFINITION
    interface Node { id: ID @auth(role: "any") }
    type Query { ship: Ship  port: Port }
    type Ship implements Node @auth(role: "crew") {
      id: ID  hullName: String @open  builtAt: Int @cached  secret: Int
    }
    type Port { title: String  depth: Int  tide: Int }
    type Crew { size: Int  rank: Int  pay: Int  count: Int }
    type Buoy { bell: Int }
    type Loop { end: Int }
    type Plain { text: String }`,
  'models.ts': `\uFEFFimport type * as Db from './db.js';\r
    export * from './ports.js';\r
    export interface ShipRow extends Omit<Db.Tables.Stamped, 'secret'> { hull_name: string }\r
    export type Loop = Partial<Loop>;`,
  'db.ts': 'export namespace Tables {\nexport interface Stamped { built_at: number; secret: 1 } }',
  'ports.ts': `export * from './models.js';
    type With<T> = Readonly<T> & { 'port-name': string };
    type Row = With<Pick<{ depth: number; tide: number }, 'depth'>>;
    export type { Row as PortRow };`,
  'crew.ts': `class Paid { pay() { return 1; } }
    export default class Sailor extends Paid {
      static count = 1;
      constructor(readonly size: number) { super(); }
      get rank() { return 1; }
    }`,
  'main.ts': `import { createSchema } from './out.js';
    export const schema = createSchema({ Query: { ship: () => null },
      Node: { id: () => '1' } });`,
};

const facts = new Map<string, FieldFacts>();

beforeAll(() =>
  withHost(nodeHost(serverIn(FILES)), async () => {
    const report = new Report();
    const workspace = await loadWorkspace(undefined, report, { runsCode: false });
    const server = await workspace.serverOf(workspace.outputs[0]);
    const project = loadProject(undefined, server.outputPath, report);
    expect(report.diagnostics).toEqual([]);
    for (const one of describeFields(server, indexResolvers(project, server), project))
      facts.set(one.coordinate, one);
  }),
);

function shown({ path, start, end }: FileRange) {
  const text = readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
  return `${basename(path)}:${text.slice(0, start).split('\n').length} ${text.slice(start, end)}`;
}

test.each([
  ['Ship.hullName', 'ShipRow.hull_name', 'models.ts:3 hull_name', true],
  ['Ship.builtAt', 'ShipRow.built_at', 'db.ts:2 built_at', true],
  ['Ship.secret', 'ShipRow.secret', 'models.ts:3 ShipRow', false],
  ['Port.title', 'PortRow["port-name"]', "ports.ts:2 'port-name'", true],
  ['Port.depth', 'PortRow.depth', 'ports.ts:3 depth', true],
  ['Port.tide', 'PortRow.tide', 'ports.ts:3 Row', false],
  ['Crew.size', 'Sailor.size', 'crew.ts:4 size', true],
  ['Crew.rank', 'Sailor.rank', 'crew.ts:5 rank', true],
  ['Crew.pay', 'Sailor.pay', 'crew.ts:1 pay', true],
  ['Crew.count', 'Sailor.count', 'crew.ts:2 Sailor', false],
  ['Buoy.bell', '({ bell: number }).bell', undefined, true],
  ['Loop.end', 'Loop.end', 'models.ts:4 Loop', false],
])('%s is read from %s', (coordinate, ...expected) => {
  const { label, place, isDeclared } = facts.get(coordinate).property;
  expect([label, place && shown(place), isDeclared]).toEqual(expected);
});

test.each([
  ['Query.ship', ['main.ts:2 ship']],
  ['Ship.id', ['main.ts:3 id']],
  ['Query.port', []],
  ['Plain.text', []],
])('%s has no property, and the resolvers %j', (coordinate, expected) => {
  const { property, resolvers } = facts.get(coordinate);
  expect([property, resolvers.map(shown)]).toEqual([undefined, expected]);
});

test.each([
  ['Ship.id', ['@auth(role: "crew")', '@auth(role: "any")']],
  ['Ship.builtAt', ['@auth(role: "crew")']],
  ['Ship.hullName', []],
])('%s is guarded by %j', (coordinate, expected) => {
  expect(facts.get(coordinate).guards).toEqual(expected);
});
