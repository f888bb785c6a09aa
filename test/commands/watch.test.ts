import { spawn } from 'node:child_process';
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { makeFolder, writeFiles } from '../support/folders.js';
import { GENEVER } from '../support/processes.js';
import { configOf, outputIn, SDL } from '../support/projects.js';

test.each(['codegen.ts', 'codegen.mjs'])(
  'watch follows files and %s, and survives mistakes',
  async (configName) => {
    const config = (options = {}) =>
      `export default ${JSON.stringify(configOf(['sdl/**/*.graphql', '../outside/*.gql'], options))};`;
    const top = makeFolder({
      'app/sdl/a.graphql': SDL,
      'outside/o.gql': 'scalar Outside',
      [`app/${configName}`]: config(),
    });
    const folder = join(top, 'app');
    const child = spawn(process.execPath, [GENEVER, '--watch'], { cwd: folder });
    onTestFinished(() => void child.kill());
    let stderr = '';
    child.stderr.on('data', (text) => (stderr += text));

    const eventually = (check: () => void) => vi.waitFor(check, { timeout: 15_000 });
    const scalarsAre = (...names: string[]) =>
      eventually(() =>
        expect(
          Array.from(outputIn(folder).matchAll(/^scalar (\w+)$/gm), ([, name]) => name),
        ).toEqual(names),
      );
    const write = (files: Record<string, string>) => writeFiles(folder, files);
    const move = (from: string, to: string) => renameSync(join(folder, from), join(folder, to));

    await scalarsAre('Outside');
    write({ 'sdl/new/deep/b.graphql': 'scalar Added' });
    await scalarsAre('Added', 'Outside');
    write({ 'sdl/new/deep/b.graphql': 'scalar Changed', '../outside/o.gql': 'scalar Far' });
    await scalarsAre('Changed', 'Far');
    for (const name of ['Saved', 'Again']) {
      write({ 'sdl/new/deep/b.tmp': `scalar ${name}` });
      move('sdl/new/deep/b.tmp', 'sdl/new/deep/b.graphql');
      await scalarsAre(name, 'Far');
    }
    move('sdl/new/deep/b.graphql', '../outside/z.gql');
    await scalarsAre('Far', 'Again');
    rmSync(join(top, 'outside'), { recursive: true });
    await scalarsAre();
    write({ '../outside/o.gql': 'scalar Back' });
    await scalarsAre('Back');

    write({ '../outside/o.gql': 'scalar {' });
    await eventually(() => expect(stderr).toContain('o.gql:1:8: error syntax'));
    await scalarsAre('Back');
    write({ '../outside/o.gql': 'scalar Mended type User { id: ID }' });
    await eventually(() => expect(outputIn(folder)).toContain('UserResolvers'));

    write({ [configName]: 'export default {' });
    await eventually(() => expect(stderr).toContain('error config-unreadable'));
    write({
      [configName]: config({ typesPrefix: 'I', models: './db/models.js' }),
      'db/models.ts': 'export {};',
    });
    await eventually(() => expect(outputIn(folder)).toContain('IUserResolvers'));
    write({ 'db/models.ts': 'export interface UserModel {}' });
    await eventually(() => expect(outputIn(folder)).toContain('type IUser = UserModel;'));
    expect(child.exitCode).toBeNull();
  },
);
