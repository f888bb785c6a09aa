import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { makeFolder } from '../support/folders.js';
import { runNode } from '../support/processes.js';
import { clientOf } from './client.js';

test('the service stops cleanly with clients connected, and its data survives a restart', async () => {
  const env = { ...process.env, PORT: '0', DATA_DIR: makeFolder() };
  async function start() {
    const child = spawn(process.execPath, ['--import', 'tsx', 'src/example/main.ts'], { env });
    onTestFinished(() => void child.kill('SIGKILL'));
    const [line] = await once(child.stdout, 'data');
    const stop = () => (child.kill('SIGTERM'), once(child, 'exit'));
    return { ...clientOf(/http\S+/.exec(String(line))[0]), stop };
  }

  const first = await start();
  await first.ask('mutation { transitionSale(id: 2, event: APPROVE) { id } }');
  await first.stream('subscription { saleChanged { previousState } }');
  const socket = first.socket();
  socket.send('subscription { saleChanged { previousState } }');
  await socket.settle();
  expect(await first.stop()).toEqual([0, null]);

  const second = await start();
  expect(await second.ask('{ sales { state } }')).toEqual({
    data: { sales: [{ state: 'PAID' }, { state: 'APPROVED' }] },
  });
  expect(await second.stop()).toEqual([0, null]);
});

test('the script runs an operation and introspection with no server', async () => {
  const { stdout, stderr } = await runNode(
    ['--import', 'tsx', 'src/example/query.ts', '{ me { id } }'],
    '.',
  );
  expect(JSON.parse(stdout)).toEqual({ data: { me: { id: 1 } } });
  expect(stderr).toMatch(/Introspection finds \d+ types/);
});
