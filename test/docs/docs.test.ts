import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { graphql, isSchema, type GraphQLSchema } from 'graphql';
import { beforeAll, expect, test } from 'vitest';
import { OPTIONS } from '../../src/core/options/table.js';
import { SaleStateMachine } from '../../src/example/generated.js';
import { compile, type CompileError } from '../support/compile.js';
import { makeFolder, writeFiles } from '../support/folders.js';
import { commit } from '../support/git.js';
import { genever, stockCli } from '../support/processes.js';
import { errorsMarkedIn, filesOf, projectsOf, withoutErrors } from './snippets.js';
import { generateIn, runCommands, runNodeTests, runVitest } from './tools.js';

const PAGES = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((path) =>
  path.endsWith('.md'),
);
const read = (page: string) => readFileSync(page, 'utf8');
const isTest = (path: string) => path.endsWith('.test.ts');

const projects = PAGES.flatMap((page) =>
  projectsOf(read(page)).flatMap((project, index) => {
    if (project.session) return [];
    const title = `${page}, project ${index + 1}`;
    return errorsMarkedIn(project).length === 0
      ? [{ title, project }]
      : [
          { title, project: withoutErrors(project) },
          { title: `${title}, with its mistakes`, project },
        ];
  }),
).map((entry, index) => ({ ...entry, name: String(index) }));

const root = makeFolder({ 'package.json': '{ "type": "module" }' });
const warnings = new Map<string, string>();
let errors: CompileError[];

beforeAll(async () => {
  for (const { name, project } of projects) {
    writeFiles(join(root, name), filesOf(project));
    warnings.set(name, await generateIn(join(root, name), project.files));
  }
  // Prisma's client is not written for `declaration`.
  errors = (await compile(root, { types: ['node'] })).filter(
    ({ file }) => !file.includes('/prisma/'),
  );
});

test.each(projects)('$title', async ({ name, project }) => {
  const { printed, files, operations } = project;
  const found = errors.filter(({ file }) => file.startsWith(`${name}/`));
  const compilerSays = found.map(({ text }) => text.slice(name.length + 1)).join('\n');
  for (const excerpt of project.excerpts ?? [])
    expect(read(join(root, name, 'generated.ts'))).toContain(excerpt);
  if (printed) return expect(warnings.get(name) || compilerSays).toBe(printed);

  expect(warnings.get(name)).toBe('');
  expect(found.map(({ at, message }) => ({ at, message }))).toEqual(
    errorsMarkedIn(project).map(({ at, says }) => ({ at, message: expect.stringContaining(says) })),
  );
  if (found.length > 0) return;

  const tests = Object.keys(files).filter(isTest);
  if (tests.some((path) => files[path].includes("'node:test'")))
    await runNodeTests(join(root, name), tests);
  else if (tests.length > 0) await runVitest(join(root, name));
  if (project.commands) return runCommands(join(root, name), project.commands);
  let schema!: GraphQLSchema;
  for (const file of Object.keys(files).filter((path) => path.endsWith('.ts') && !isTest(path))) {
    if (file.endsWith('main.ts') && files[file].includes('.listen(')) continue;
    const url = pathToFileURL(join(root, name, file.replace(/ts$/, 'js')));
    const exported = (await import(url.href)).schema;
    if (isSchema(exported)) schema = exported;
  }
  for (const { source, data } of operations) {
    expect(JSON.parse(JSON.stringify(await graphql({ schema, source, contextValue: {} })))).toEqual(
      { data },
    );
  }
});

const sessions = PAGES.flatMap((page) =>
  projectsOf(read(page)).flatMap(({ files, session }) => (session ? { page, files, session } : [])),
);

test.concurrent.for(sessions)(
  '$page, a session on a server that compiles',
  async ({ files, session }) => {
    const folder = makeFolder({ 'package.json': '{ "type": "module" }', ...files });
    const migrates = session.some(({ command }) => command.includes('migrate'));
    expect((await stockCli(folder)).code).toBe(0);
    // The output of typescript-resolvers does not meet the strictest options.
    expect(
      await compile(folder, {
        noEmit: true,
        verbatimModuleSyntax: false,
        noUnusedLocals: false,
        noUnusedParameters: false,
        // A map that is declared with `satisfies` has an inferred type.
        ...(migrates && { isolatedDeclarations: undefined }),
      }),
    ).toEqual([]);
    if (migrates) await commit(folder);
    for (const { command, prints } of session) {
      const [program, name, ...args] = command.split(' ');
      const printed =
        program === 'cat' ? read(join(folder, name)) : (await genever(folder, ...args)).stdout;
      expect(printed.trim()).toBe(prints);
    }
  },
);

test('docs/config.md names each option', () => {
  const page = read('docs/config.md');
  expect(Object.keys(OPTIONS).filter((option) => !page.includes(`\`${option}\``))).toEqual([]);
});

test("the sale's diagram is the machine's", () => {
  expect(/```mermaid\n([^]*?)\n```/.exec(read('docs/example.md'))?.[1]).toBe(
    SaleStateMachine.mermaid(),
  );
});
