import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { makeFolder } from '../support/folders.js';
import { runNode } from '../support/processes.js';
import { clientOf } from './client.js';

const MAIN = ['--import', 'tsx', 'src/example/main.ts'];

async function start(DATA_DIR: string) {
  const child = spawn(process.execPath, MAIN, { env: { ...process.env, PORT: '0', DATA_DIR } });
  onTestFinished(() => void child.kill('SIGKILL'));
  const [line] = await Promise.race([once(child.stdout, 'data'), once(child.stderr, 'data')]);
  expect(String(line)).toMatch(/^The shop is at/);
  const stop = (signal: NodeJS.Signals) => (child.kill(signal), once(child, 'exit'));
  return { ...clientOf(/http\S+/.exec(String(line))[0]), stop };
}

test('one process has the folder, and no acknowledged write is lost to a second, a kill or a stop', async () => {
  // As a kill leaves it while the first start is writing the database's files.
  const folder = makeFolder({ 'shop.unfinished': '', PG_VERSION: '', 'global/pg_control': '' });
  const link = join(makeFolder(), 'link');
  symlinkSync(folder, link, 'junction');

  const first = await start(folder);
  const acknowledged: unknown[] = [];
  async function sell({ ask } = first) {
    const { data } = await ask(
      'mutation { createSale(lines: [{ productId: 1 }]) { sale { uuid totalCents } } }',
    );
    acknowledged.push(data.createSale.sale);
  }

  await sell();
  const rivals = [
    { PORT: new URL(first.url).port, DATA_DIR: folder },
    { PORT: '0', DATA_DIR: `${link}/.` },
  ];
  const refused = {
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('is in use by another process'),
  };
  expect(await Promise.all(rivals.map((env) => runNode(MAIN, '.', env)))).toEqual([
    refused,
    refused,
  ]);

  // The kill comes amid writes.
  const selling = (async () => {
    for (;;) await sell();
  })().catch(() => undefined);
  await vi.waitFor(() => expect(acknowledged.length).toBeGreaterThan(10), 30_000);
  await Promise.all([first.stop('SIGKILL'), selling]);

  const second = await start(folder);
  const { data } = await second.ask('{ sales { uuid totalCents } }');
  expect(data.sales).toEqual(expect.arrayContaining(acknowledged));
  await sell(second);
  await second.stream('subscription { saleChanged { previousState } }');
  const socket = second.socket();
  socket.send('subscription { saleChanged { previousState } }');
  await socket.settle();
  expect(await second.stop('SIGTERM')).toEqual([0, null]);

  const db = await PGlite.create(folder);
  onTestFinished(() => db.close());
  expect((await db.sql`select from sales where owner_id = 1`).rows).toHaveLength(
    data.sales.length + 1,
  );
}, 120_000);

test('the script runs an operation and introspection with no server', async () => {
  const { stdout, stderr } = await runNode(
    ['--import', 'tsx', 'src/example/query.ts', '{ me { id } }'],
    '.',
  );
  expect(JSON.parse(stdout)).toEqual({ data: { me: { id: 1 } } });
  expect(stderr).toMatch(/Introspection finds \d+ types/);
});
