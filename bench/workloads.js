import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { buildSchema, isScalarType, isSpecifiedScalarType } from 'graphql';
import { GENEVER, runNode, TSC } from './measure.js';
import { copiesOf, largeSchema } from './schemas.js';
import { modelledTypes, modelsCode, resolversCode } from './server-code.js';

const TOP = resolve('.scratch/bench');
const PLUGINS = { ours: ['genever/plugin'], stock: ['typescript', 'typescript-resolvers'] };
export const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: 'nodenext',
  target: 'es2022',
  lib: ['es2022'],
  types: [],
};

let edits = 0;

/** One side's project. `edit` changes its schema, so that no run can be answered from a cache. */
function project(name, side, files, config, editedFile, rootKeys = {}) {
  const folder = join(TOP, `${name}-${side}`);
  rmSync(folder, { recursive: true, force: true });
  const codegen = {
    schema: 'schema/*.graphql',
    ...rootKeys,
    generates: { 'generated.ts': { plugins: PLUGINS[side], config } },
  };
  const all = {
    ...files,
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({ compilerOptions: COMPILER_OPTIONS, files: ['resolvers.ts'] }),
    'codegen.ts': `import type { CodegenConfig } from '@graphql-codegen/cli';\nexport default ${JSON.stringify(codegen, null, 2)} satisfies CodegenConfig;\n`,
  };
  for (const [file, text] of Object.entries(all)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
  function edit() {
    writeFileSync(
      join(folder, editedFile),
      `${files[editedFile]}\ntype Edit${++edits} { id: ID }\n`,
    );
  }
  return { folder, edit };
}

function bothSides(name, ...rest) {
  return { ours: project(name, 'ours', ...rest), stock: project(name, 'stock', ...rest) };
}

export function small() {
  const file = 'schema/common.graphql';
  // typescript-resolvers needs a base for the roots that the example only extends, and our directive declared.
  const files = {
    [file]: `${readFileSync(file, 'utf8')}\ntype Mutation\ntype Subscription\n`,
    'schema/genever.graphql': readFileSync('directives.graphql', 'utf8'),
  };
  const mappers = Object.fromEntries(
    ['User', 'Product', 'Sale', 'SaleLine'].map((type) => [type, `./models.js#${type}Model`]),
  );
  const sides = bothSides('small', files, { contextType: './context.js#Context', mappers }, file);
  for (const { folder } of Object.values(sides))
    cpSync('schema', join(folder, 'schema'), { recursive: true, force: false });
  return sides;
}

export function github(copies, moreFiles = {}) {
  const texts = copiesOf(largeSchema(), copies);
  const schema = buildSchema(texts.join('\n'), { assumeValid: true });
  const scalars = Object.values(schema.getTypeMap()).filter(
    (type) => isScalarType(type) && !isSpecifiedScalarType(type),
  );
  const implementations = scalars.map(({ name }) => `  ${name}: text('${name}'),\n`).join('');
  const files = {
    ...Object.fromEntries(texts.map((text, index) => [`schema/${index}.graphql`, text])),
    ...moreFiles,
    'client/ping.graphql': 'query Ping { __typename }\n',
    'models.ts': modelsCode(schema),
    'resolvers.ts': resolversCode(schema),
    'scalars.ts': `import { GraphQLScalarType } from 'graphql';\nconst text = (name: string) => new GraphQLScalarType<string>({ name });\nexport const scalars = {\n${implementations}};\n`,
  };
  const config = {
    contextType: './models.js#Context',
    mappers: Object.fromEntries(
      modelledTypes(schema).map(({ name }) => [name, `./models.js#${name}Row`]),
    ),
    scalars: Object.fromEntries(scalars.map(({ name }) => [name, 'string'])),
  };
  // Real configs have these, and they must not cost the command its lead.
  const rootKeys = { documents: 'client/*.graphql', hooks: { afterAllFileWrite: ['echo'] } };
  const rest = [files, config, 'schema/0.graphql'];
  const hooked = project(`github-${copies}-hooked`, 'ours', ...rest, rootKeys);
  return { ...bothSides(`github-${copies}`, ...rest), hooked };
}

/** Makes one version of TypeScript the project's own, which is the one that the audit runs. */
export function useCompiler({ folder }, version) {
  const link = join(folder, 'node_modules/typescript');
  mkdirSync(dirname(link), { recursive: true });
  rmSync(link, { force: true });
  symlinkSync(resolve(TSC[version], '../..'), link, 'junction');
}

/** Generates from a schema, and loads the output. */
export function generatedFor(name, sdl, config) {
  return import(generateModule(name, sdl, config));
}

/** Gives the URL of the output as JavaScript, which another process can import. */
export function generateModule(name, sdl, config) {
  const { folder } = project(name, 'ours', { 'schema/0.graphql': sdl }, config);
  runNode([GENEVER], folder);
  buildSync({ entryPoints: [join(folder, 'generated.ts')], outdir: folder });
  return pathToFileURL(join(folder, 'generated.js')).href;
}
