// What a migration promises, on generated servers. SEED picks others, and SERVERS says how many.
// Each takes many runs of the compiler, so the default is one that has every awkward trait.
import { beforeAll, test } from 'vitest';
import { serverIn, STOCK } from '../../analysis/support.js';
import { makeFolder, writeFiles } from '../../support/folders.js';
import { genever, runNode, stockCli } from '../../support/processes.js';
import { outputIn } from '../../support/projects.js';
import { MODELS, QUERIES, sampleServers, SCHEMA } from './servers.js';
import { codegenOf, errorsIn, migrate, optionsIn, textsIn } from './support.js';

const SERVERS = sampleServers(Number(process.env.SEED ?? 192), Number(process.env.SERVERS ?? 1));

const ASK = `import { graphql } from 'graphql';
import { schema } from './main.js';
console.log = () => {};
for (const source of ${JSON.stringify(QUERIES)})
  process.stdout.write(JSON.stringify(await graphql({ schema, source })) + '\\n');`;

/** All that the styles use of Node, whose own types would be most of each compile. */
const NODE_TYPES = `declare module 'node:fs' {
  export function readFileSync(path: string, encoding: string): string;
  export function readdirSync(path: string): string[];
}
declare const process: { env: Record<string, string | undefined> };
declare const console: { log(value: unknown): void };`;

/** A cast, `any`, a non-null assertion, or a comment that silences the compiler. */
const HIDING = /\bas\b|\bany\b|[\w)\]]!(?!=)|@ts-/g;

let generated: string[] = [];
beforeAll(async () => {
  const outputs = MODELS.map(([, config], kind) => [`${kind}.ts`, { plugins: STOCK, config }]);
  const codegen = { schema: 'schema.graphql', generates: Object.fromEntries(outputs) };
  const folder = serverIn({ 'schema.graphql': SCHEMA, 'codegen.json': JSON.stringify(codegen) });
  await stockCli(folder);
  generated = MODELS.map((_, kind) => outputIn(folder, `${kind}.ts`));
});

/** Compiles the server into a folder of its own, and asks it every query. */
async function observe(folder: string, names: string[]) {
  const built = makeFolder({
    'package.json': '{ "type": "module" }',
    'schema.graphql': SCHEMA,
    'ask.js': ASK,
  });
  const errors = await errorsIn(folder, ['--rootDir', '.', '--outDir', built]);
  const { stdout, stderr } = await runNode(['ask.js'], built);
  const emitted = textsIn(built);
  const code = names.map((name) =>
    emitted[name.replace(/ts$/, 'js')].replace(/^(import .*|export \{\};)\r?\n/gm, ''),
  );
  return { errors, answers: stdout.trim().split('\n'), stderr, code };
}

function hidingIn(texts: Record<string, string>) {
  return Object.entries(texts)
    .filter(([name]) => name.endsWith('.ts') && name !== 'out.ts')
    .flatMap(([, text]) => text.replace(/^\uFEFF?import .*/gm, '').match(HIDING) ?? []);
}

function listedUnder(heading: string, printed: string) {
  const section = printed.split('\n\n').find((one) => one.startsWith(heading)) ?? '';
  return Array.from(section.matchAll(/^ {2}(\S+)/gm), ([, coordinate]) => coordinate).sort();
}

test.concurrent.for(SERVERS)(
  '$style, with $models, without $gone',
  { timeout: 180_000 },
  async ({ style, kind, files, gone, hasOldError, isFromWindows }, { expect }) => {
    const folder = serverIn({
      'schema.graphql': SCHEMA,
      'codegen.json': codegenOf(MODELS[kind][1]),
      'node.d.ts': NODE_TYPES,
      'out.ts': generated[kind],
      ...files,
    });
    const names = Object.keys(files);
    const before = await observe(folder, names);
    expect(before.errors).toEqual(hasOldError ? [expect.stringContaining('TS2322')] : []);
    expect(before.answers).toHaveLength(QUERIES.length);
    expect(before.answers.at(-1)).toContain('"fathoms":2');

    const first = await migrate(folder);
    expect(first.code, first.stderr).toBe(0);
    expect(first.stdout).toContain('A missing resolver is a compile error');
    expect(await genever(folder, '--check')).toMatchObject({ code: 0 });
    expect(await observe(folder, names)).toEqual(before);

    const migrated = textsIn(folder);
    expect(hidingIn(migrated).length).toBeLessThanOrEqual(hidingIn(files).length);
    expect(migrated['finds.ts']).toContain('// What the sonar shows.');
    for (const name of isFromWindows ? names : []) {
      expect(migrated[name], name).toMatch(/^\uFEFF[^\uFEFF]*$/);
      expect(migrated[name], name).not.toMatch(/(?<!\r)\n/);
    }
    // A nullable key of a type with no mapper may be absent, so no resolver is owed for it.
    const owed = gone.filter((name) => kind === 0 || /^(Query|Mutation)\./.test(name));
    expect(listedUnder('Missing resolvers', first.stdout), first.stdout).toEqual(owed.sort());
    // That style builds its map inside a call, where no type can name it.
    const unseen = listedUnder('Resolvers that the compiler cannot see', first.stdout);
    if (style !== 'classes') expect(unseen).toEqual([]);

    const second = await migrate(folder);
    expect.soft(second.stdout, second.stderr).toContain('There is nothing to change.');
    expect(textsIn(folder)).toEqual(migrated);

    const [field, resolver] = unseen.includes('Query.ships')
      ? ['finds', /Query: \{ finds.*/]
      : ['ships', /\bships(: | = )[^,;}]*[,;]?/];
    for (const name of names) writeFiles(folder, { [name]: migrated[name].replace(resolver, '') });
    expect((await errorsIn(folder)).join('\n')).toMatch(new RegExp(`['".]${field}\\b`));

    // To loosen `Query`, or to excuse the field, would be the easy way to be rid of that error.
    const options = optionsIn(folder);
    await migrate(folder);
    expect(optionsIn(folder)).toEqual(options);
  },
);
