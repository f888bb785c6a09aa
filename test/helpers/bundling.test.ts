import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { server } from '../support/servers.js';

const generated = server({
  schema: `
    scalar UserId
    enum Color { RED }
    enum Door { OPEN @transition(on: "close", to: "SHUT") SHUT }
    enum Role { ADMIN }
    input Patch { firstName: String }
    type Query { color: Color }`,
  config: {
    scalars: { UserId: { brand: 'ID' } },
    propertyCase: 'snake_case',
    enumValues: { Role: './models.js#Role' },
  },
  models: `export const Role = { ADMIN: 'admin' } as const;`,
});

async function bundle(names: string) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${names} } from './generated.js';`, resolveDir: generated.folder },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return outputFiles[0].text;
}

test('a bundle that uses one enum holds nothing else', async () => {
  const code = await bundle('Color');
  expect(await import(`data:text/javascript,${encodeURIComponent(code)}`)).toMatchObject({
    Color: { RED: 'RED' },
  });
  expect(code.length).toBeLessThan(100);
});

test('a mapping costs under a kilobyte', async () => {
  expect((await bundle('ColorMapping')).length).toBeLessThan(1000);
});
