import { spawn } from 'node:child_process';
import { existsSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { makeFolder, writeFiles } from '../support/folders.js';
import { genever, GENEVER } from '../support/processes.js';

const CONFIG = `import { prefix } from './settings.mjs';
  export default { schema: ['sdl/**/*.graphql', 'code/*.ts'], generates: { 'gen/out.ts': {
    plugins: ['genever/plugin'], config: { typesPrefix: prefix, models: '../db/models.js' } } } };`;

const whole = (n: number) => ({
  'codegen.ts': CONFIG,
  'settings.mjs': `export const prefix = 'P${n % 2}';`,
  'sdl/query.graphql': `type Query { q${n}: Int } type Row { id: ID }`,
  'code/sdl.ts': `export default /* GraphQL */ \`scalar Code${n}\`;`,
  'db/models.ts': "export * from './rows.js';",
  'db/rows.ts': `export interface Row${n % 2 ? 'Model' : 'Mapper'} {}`,
});

type Step = (folder: string, n: number) => void;

const remove =
  (...paths: string[]): Step =>
  (folder) => {
    for (const path of paths)
      rmSync(join(folder, path), { recursive: true, force: true, maxRetries: 5 });
  };
const restore =
  (name: string): Step =>
  (folder, n) =>
    writeFiles(folder, { [name]: whole(n)[name] });

const STEPS: Record<string, Step> = {
  ...Object.fromEntries(Object.keys(whole(0)).map((name) => [`write ${name}`, restore(name)])),
  'add SDL': (folder, n) => writeFiles(folder, { [`sdl/${n % 3}/deep/s.graphql`]: `scalar S${n}` }),
  'break SDL': (folder) => writeFiles(folder, { 'sdl/query.graphql': 'type {' }),
  'empty the output': (folder) => writeFiles(folder, { 'gen/out.ts': '' }),
  'delete the output': remove('gen'),
  'delete models': remove('db'),
  'delete a folder of SDL': remove('sdl/1'),
  'delete what the config imports': remove('settings.mjs'),
  'rename a folder': (folder, n) => {
    if (existsSync(join(folder, 'sdl/0')))
      renameSync(join(folder, 'sdl/0'), join(folder, `sdl/moved${n}`));
  },
  'link a file': (folder, n) => {
    writeFiles(folder, { 'far/target.txt': `scalar Far${n}`, 'sdl/keep.txt': '' });
    remove('sdl/link.graphql')(folder, n);
    symlinkSync('../far/target.txt', join(folder, 'sdl/link.graphql'));
  },
  "edit a link's target": (folder, n) => writeFiles(folder, { 'far/target.txt': `scalar Far${n}` }),
  'change branch': (folder, n) => {
    remove('sdl', 'code', 'db', 'codegen.ts', 'settings.mjs')(folder, n);
    writeFiles(folder, whole(n));
  },
};

test('after any changes, once things are quiet, --check passes or its error is on screen', async () => {
  const folder = makeFolder(whole(0));
  const child = spawn('sh', ['-c', 'exec "$0" "$1" --watch 2>&1', process.execPath, GENEVER], {
    cwd: folder,
  });
  onTestFinished(() => void child.kill());
  let screen = '';
  child.stdout.on('data', (text) => (screen += text));
  await vi.waitFor(() => expect(screen).toContain('Watching'), { timeout: 15_000 });

  const step = fc.tuple(fc.constantFrom(...Object.keys(STEPS)), fc.constantFrom(0, 0, 5, 15, 60));
  const bursts = fc.sample(fc.array(step, { minLength: 1, maxLength: 5 }), {
    seed: 7,
    numRuns: 14,
  });
  let n = 0;
  let passes = 0;
  for (const burst of bursts) {
    for (const [name, pause] of burst) {
      STEPS[name](folder, ++n);
      await sleep(pause);
    }
    await vi.waitFor(
      async () => {
        const { code, stderr } = await genever(folder, '--check');
        const lastRun = screen.split('Watching for changes.\n').at(-2);
        const fault = /error [a-z-]+/.exec(stderr)?.[0] ?? 'no stale output';
        if (code !== 0) expect(lastRun, `${JSON.stringify(burst)}\n${stderr}`).toContain(fault);
        else passes++;
      },
      { timeout: 15_000 },
    );
    // Every other burst starts from a project that generates.
    if (n % 2) writeFiles(folder, whole(n));
  }
  expect(passes).toBeGreaterThan(3);
  expect(child.exitCode).toBeNull();
}, 120_000);
