import type { CodeAction, CompletionItem, WorkspaceEdit } from 'vscode-languageserver';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { makeFolder } from '../../support/folders.js';
import { genever, GENEVER, runNode } from '../../support/processes.js';
import { startClient, type Client } from './client.js';
import { configWith, edit, HARBOUR, soon } from './harbour.js';

const TSC = `${process.cwd()}/node_modules/typescript-7/bin/tsc`;

// The model's motto may be null, which the audit finds. Every test starts from that one mark.
const FILES = {
  ...HARBOUR,
  'codegen.json': configWith({ directives: { signedIn: true } }),
  'query.graphql':
    'type Query {\n  ship: Ship @signedIn\n}\ndirective @signedIn on FIELD_DEFINITION\n',
  'ship.graphql': HARBOUR['ship.graphql'].replace('motto: String', 'motto: String!'),
  'main.ts': HARBOUR['main.ts'].replace('\n});', "\n  '@signedIn': () => {},\n});"),
};
const FINDING = 'ship.graphql:4 motto model-nullable';

const asOnWindows = (files: Record<string, string>) =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [
      name,
      name.endsWith('.json') ? text : `\uFEFF${text.replaceAll('\n', '\r\n')}`,
    ]),
  );

describe.each([
  ['plain files, and a client that wants edits at once', FILES, false],
  ['CRLF and a byte-order mark, and a client that resolves edits later', asOnWindows(FILES), true],
])('with %s', (_, files, isLazy) => {
  let client: Client;
  const marked = (...marks: string[]) => soon(() => expect(client.marks()).toEqual(marks));

  async function fix(file: string, code: string) {
    const [action] = await client.actions(file, code);
    const { edit } = action.edit
      ? action
      : await client.connection.sendRequest<CodeAction>('codeAction/resolve', action);
    client.apply(edit);
    return action;
  }

  beforeAll(async () => {
    // The output is as stale as can be.
    client = await startClient(GENEVER, makeFolder({ ...files, 'generated.ts': '' }), { isLazy });
    client.open('ship.graphql');
    await marked(FINDING);
  });
  afterEach(async () => {
    for (const file of [...client.buffers.keys()]) client.close(file);
    await marked(FINDING);
    expect(client.messages).toEqual([]);
  });
  afterAll(() => client.stop());

  test("the audit's finding gives its reason", () => {
    expect(client.diagnostics.get('ship.graphql')?.[0].message).toContain('ShipRow.motto');
  });

  test.each([
    ['query.graphql', 'ship: Ship'],
    ['sdl.ts', 'flagship: Ship'],
  ])('a fault in %s is marked as it is typed, and its fix mends it', async (file, field) => {
    const before = client.textOf(file);
    client.type(file, field, field.replace('Ship', 'Shp'));
    await marked(`${file}:2 Shp unknown-type`, FINDING);
    await fix(file, 'unknown-type');
    expect(client.textOf(file)).toBe(before);
    await marked(FINDING);
  });

  test('edits to two files at one moment are both seen', async () => {
    client.type('query.graphql', 'ship: Ship', 'ship: Shp');
    client.type('sdl.ts', 'flagship: Ship', 'flagship: Sip');
    await marked('query.graphql:2 Shp unknown-type', 'sdl.ts:2 Sip unknown-type', FINDING);
  });

  test('a syntax error costs only its definition', async () => {
    client.type('ship.graphql', 'crew: Int!', 'crew(');
    await soon(() => expect(client.marks()).toEqual([FINDING, expect.stringMatching(/syntax/)]));
    expect(await client.places('implementation', 'query.graphql', 'ship')).toEqual([
      'main.ts:3 ship',
    ]);
  });

  test('a stub goes into the module as it is typed now', async () => {
    client.type('main.ts', 'export const', '// Not yet saved.\nexport const');
    const before = client.textOf('main.ts');
    const action = await fix('ship.graphql', 'model-nullable');
    expect('edit' in action).toBe(!isLazy);
    const stub = /(?<=crew: \(\) => 3,\r?\n) {4}\/\*\*[^]*?\n {4}motto: [^]*?\n {4}\},\r?\n/;
    expect(client.textOf('main.ts')).toMatch(stub);
    expect(client.textOf('main.ts').replace(stub, '')).toBe(before);
  });

  test.each(['implementation', 'definition'])('%s leads to what supplies a field', async (how) => {
    expect(await client.places(how, 'ship.graphql', 'crew')).toEqual(['main.ts:5 crew']);
    expect(await client.places(how, 'ship.graphql', 'name')).toEqual(['models.ts:2 name']);
    expect(await client.places(how, 'sdl.ts', 'flagship')).toEqual(['main.ts:3 flagship']);
  });

  test('a hover on a field says what supplies it, and its guards', async () => {
    expect(await client.hover('ship.graphql', 'name')).toContain('Supplied by `ShipRow.name`.');
    expect(await client.hover('query.graphql', 'ship')).toMatch(
      /Resolved in `main.ts`.*Guarded by `@signedIn`/s,
    );
  });

  test('types and directives have definitions, references and completion', async () => {
    expect(await client.places('definition', 'sdl.ts', 'Ship')).toEqual(['ship.graphql:2 Ship']);
    expect(await client.places('definition', 'query.graphql', 'signedIn')).toEqual([
      expect.stringMatching(/^query.graphql:4 @?signedIn$/),
    ]);
    const context = { includeDeclaration: false };
    expect((await client.places('references', 'ship.graphql', 'Ship', { context })).sort()).toEqual(
      ['query.graphql:2 Ship', 'sdl.ts:2 Ship'],
    );
    const offered = async (file: string, at: string) =>
      (await client.ask<CompletionItem[]>('completion', file, at)).map(({ label }) => label);
    client.type('sdl.ts', 'flagship: Ship', 'flagship: ');
    expect(await offered('sdl.ts', 'flagship: ^')).toContain('Ship');
    client.type('ship.graphql', 'crew: Int!', 'crew: Int! @');
    expect(await offered('ship.graphql', '@^')).toContain('signedIn');
  });

  test("a resolver's key leads to its field, and shows its signature", async () => {
    expect(await client.places('definition', 'main.ts', 'flagship')).toEqual(['sdl.ts:2 flagship']);
    expect(await client.hover('main.ts', 'ship')).toContain('ship: Ship @signedIn');
    expect(await client.hover('main.ts', 'schema =')).toBeUndefined();
  });

  test('places follow unsaved edits', async () => {
    client.type('main.ts', 'export const', '\n\nexport const');
    client.type('ship.graphql', 'type Ship {', 'type Ship {\n');
    await marked('ship.graphql:5 motto model-nullable');
    expect(await client.places('definition', 'ship.graphql', 'crew')).toEqual(['main.ts:7 crew']);
    expect(await client.places('definition', 'main.ts', 'crew')).toEqual(['ship.graphql:6 crew']);
  });

  test("a field's rename edits the SDL and the resolver's key, as they are typed now", async () => {
    client.type('main.ts', 'export const', '\n\nexport const');
    const [code, sdl] = [client.textOf('main.ts'), client.textOf('ship.graphql')];
    client.apply(await client.ask('rename', 'main.ts', 'crew', { newName: 'hands' }));
    expect(client.textOf('main.ts')).toBe(code.replace('crew', 'hands'));
    expect(client.textOf('ship.graphql')).toBe(sdl.replace('crew', 'hands'));
  });

  test('a request that fails is answered with its error, and the next one works', async () => {
    await expect(
      client.ask('rename', 'ship.graphql', 'Ship', { newName: 'Query' }),
    ).rejects.toThrow(/Query/);
    // This one lacks its context.
    await expect(client.ask('references', 'ship.graphql', 'Ship')).rejects.toThrow(/references/);
    expect(await client.hover('query.graphql', 'Ship')).toContain('A vessel.');
  });
});

test("a type's rename keeps its model bound, and draws no warning", async () => {
  const folder = makeFolder({
    ...HARBOUR,
    'codegen.json': configWith({ mappers: undefined, models: './models.js' }),
    'models.ts': HARBOUR['models.ts'].replace('ShipRow', 'ShipModel'),
  });
  await genever(folder);
  const client = await edit(folder);
  client.apply(
    await client.ask<WorkspaceEdit>('rename', 'ship.graphql', 'Ship', { newName: 'Vessel' }),
  );
  for (const file of client.buffers.keys()) client.save(file);
  await client.stop();
  expect(client.textOf('sdl.ts')).toContain('flagship: Vessel');
  const { code, stdout, stderr } = await genever(folder);
  expect([code, stdout + stderr]).toEqual([0, expect.not.stringContaining('warning')]);
  // Without the model, the name and the motto would need resolvers.
  expect(await runNode([TSC], folder)).toMatchObject({ code: 0, stdout: '' });
});

test('it serves a project that is still on typescript-resolvers', async () => {
  const client = await edit(
    makeFolder({
      ...HARBOUR,
      'codegen.json': configWith({}, ['typescript', 'typescript-resolvers']),
      'generated.ts': 'export type Resolvers = Record<string, Record<string, () => unknown>>;',
      'main.ts': `import type { Resolvers } from './generated.js';
export const resolvers: Resolvers = { Query: { ship: () => null, flagship: () => null } };`,
    }),
  );
  expect(await client.places('definition', 'query.graphql', 'ship')).toEqual(['main.ts:2 ship']);
  await soon(() => expect(client.marks()).toContain('ship.graphql:5 crew model-lacks-field'));
  client.type('query.graphql', 'Ship', 'Shp');
  await soon(() => expect(client.marks()).toContain('query.graphql:2 Shp unknown-type'));
});
