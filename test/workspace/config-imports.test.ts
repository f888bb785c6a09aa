import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Report } from '../../src/diagnostics/report.js';
import { buildOutput } from '../../src/workspace/output/build-output.js';
import { readCode } from '../../src/workspace/sources/code-file.js';
import { compile } from '../support/compile.js';
import { makeFolder } from '../support/folders.js';

test('imports of a folder, and through a path alias, compile', async () => {
  const paths = { '~/*': ['./lib/*'] };
  const folder = makeFolder({
    'tsconfig.json': JSON.stringify({ compilerOptions: { paths } }),
    'rows/index.ts': 'export interface ShipRow { name: string }',
    'lib/rigs.ts': "type Rig = 'SLOOP'; export { type Rig };",
    'lib/models.ts': 'export interface PortModel { key: number }',
    'main.ts': `import type { Resolvers } from './out.js';
      export const resolvers: Resolvers = { Port: { id: (port) => port.key } };`,
  });
  const body = `enum Rig { SLOOP } type Ship { name: String } type Port { id: Int }
    type Query { rig: Rig, ship: Ship, port: Port }`;
  const outputPath = join(folder, 'out.ts');
  const { text = '', diagnostics } = await buildOutput({
    sources: [{ name: 'schema.graphql', body }],
    config: {
      loose: true,
      importExtension: '.js',
      models: '~/models.js',
      mappers: { Ship: './rows#ShipRow' },
      enumValues: { Rig: '~/rigs.js#Rig' },
    },
    outputPath,
  });
  expect(diagnostics).toEqual([]);
  writeFileSync(outputPath, text);
  expect(await compile(folder, { paths })).toEqual([]);
});

test('an unknown type points at the interpolations that may have defined it', async () => {
  const body = 'gql`${before} "A ${word}." type Query { rig: Rig } ${after}`';
  const options = { runsCode: false, isNamed: true };
  const sources = await readCode('a.js', { name: 'a.js', body }, options, new Report());
  const outputPath = join(makeFolder(), 'out.ts');
  const { diagnostics } = await buildOutput({ sources, config: {}, outputPath });
  const found = diagnostics.map(({ code, related }) => [
    code,
    ...related.map(({ span }) => body.slice(span.start, span.end)),
  ]);
  expect(found).toEqual([['unknown-type', '${before}', '${after}']]);
});
