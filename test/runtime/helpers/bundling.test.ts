import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { asJson, server } from '../../support/servers.js';

const generated = server({
  schema: `
    scalar UserId
    enum Color { RED }
    enum Door { OPEN @transition(on: "close", to: "SHUT") SHUT }
    enum Role { ADMIN }
    input Patch { firstName: String home: Home }
    input Home { street: String }
    input Unused { other: Unused }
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

test('an input helper brings only the inputs that it holds', async () => {
  const code = await bundle('Patch');
  const { Patch } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  expect(Patch.changes({ home: { street: 'Quay', stray: 1 } })).toEqual({
    home: { street: 'Quay' },
  });
  expect(code).not.toContain('Unused');
});

test('a mapping costs under a kilobyte', async () => {
  expect((await bundle('ColorMapping')).length).toBeLessThan(1000);
});

test('validated and batch do not bring each other', async () => {
  const filesOf = async (name: string) => {
    const { metafile } = await build({
      stdin: { contents: `export { ${name} } from 'genever';`, resolveDir: generated.folder },
      bundle: true,
      format: 'esm',
      external: ['graphql'],
      metafile: true,
      write: false,
    });
    const used = Object.entries(Object.values(metafile.outputs)[0].inputs);
    return used.flatMap(([file, { bytesInOutput }]) => (bytesInOutput > 0 ? file : [])).join();
  };
  expect(await filesOf('validated')).toMatch(/^(?!.*(dataloader|\/wiring\/)).*\/validation\//);
  expect(await filesOf('batch')).toMatch(/^(?!.*\/validation\/).*dataloader/);
});

test.each(['browser', 'neutral'] as const)(
  'the whole runtime bundles for the %s platform, which has no Node built-in',
  async (platform) => {
    const { metafile } = await build({
      stdin: { contents: `export * from 'genever';`, resolveDir: generated.folder },
      bundle: true,
      format: 'esm',
      platform,
      mainFields: ['module', 'main'],
      metafile: true,
      write: false,
    });
    const [{ imports, exports }] = Object.values(metafile.outputs);
    expect(imports).toEqual([]);
    expect(exports.toSorted()).toEqual(Object.keys(await import('genever')).toSorted());
  },
);

test('a bundled server answers where there are no globals of Node', async () => {
  const contents = `
    import { batch, loader } from 'genever';
    import { graphql } from 'graphql';
    import { createSchema } from './generated.js';
    const colors = loader((keys) => new Map(keys.map((key) => [key, 'RED'])));
    const color = batch((parents, _, context) => colors.loadMany(context, parents));
    const schema = createSchema({ Query: { color } });
    globalThis.answer = graphql({ schema, source: '{ color }', rootValue: 1, contextValue: {} });`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: generated.folder },
    bundle: true,
    platform: 'browser',
    write: false,
  });
  const globals = { setTimeout, queueMicrotask, AbortController, answer: undefined };
  runInNewContext(outputFiles[0].text, globals);
  expect(asJson(await globals.answer)).toEqual({ data: { color: 'RED' } });
});
