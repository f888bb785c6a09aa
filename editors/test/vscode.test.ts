// One window, used as a user would. SCREENSHOT names a file for the picture in the manual.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { writeFiles } from '../../test/support/folders.js';
import { openInCodeServer } from './code-server.js';
import { makeMonorepo, WITH_STUB } from './project.js';

const undos: (() => unknown)[] = [];
let root: string;
let page: Page;
let readLog: () => string;

beforeAll(async () => {
  root = makeMonorepo();
  ({ page, readLog } = await openInCodeServer(root, (undo) => undos.unshift(undo)));
});

afterEach(async ({ task }) => {
  if (task.result?.state !== 'fail') return;
  console.error(readLog());
  await page.screenshot({ path: '.scratch/vscode-failure.png' });
});

afterAll(async () => {
  for (const undo of undos) await undo();
});

/** Tries again, because the box closes when something else takes the focus. */
async function pick(typed: string, label: string) {
  const row = page.locator('.quick-input-list .label-name').getByText(label, { exact: true });
  await expect
    .poll(async () => {
      await page.keyboard.press('F1');
      await page.locator('.quick-input-box input').fill(typed, { timeout: 5000 });
      await row.first().click({ timeout: 10_000 });
      return true;
    })
    .toBe(true);
}

const command = (name: string) => pick(`>${name}`, name);
const activeTab = (name: string) => page.locator('.tab.active', { hasText: name }).waitFor();
const position = () => page.locator('[id="status.editor.selection"]').innerText();
const notice = (text: string) =>
  page.locator('.notification-list-item-message', { hasText: text }).waitFor();
const marks = () => page.locator('[data-uri$="schema.graphql"] .squiggly-error').count();

async function open(name: string, at = '1:1') {
  await pick(`${name}:${at}`, name);
  await activeTab(name);
}

test('it says that a package has no genever', async () => {
  await open('search.graphql');
  await notice('genever is not installed for web/search.graphql');
});

test('it waits for trust, and then says that a genever is too old', async () => {
  await open('old.graphql');
  await notice('genever is off until you trust this workspace');
  await command('Notifications: Clear All Notifications');
  await command('Workspaces: Manage Workspace Trust');
  await page
    .getByRole('button', { name: /^Trust/ })
    .first()
    .click();
  await notice('genever 0.0.1 in legacy/node_modules/genever is too old');
  await page.keyboard.press('Escape');
  await command('Notifications: Clear All Notifications');
  await command('View: Close All Editors');
});

test('it shows a finding', async () => {
  await command('View: Toggle Primary Side Bar Visibility');
  await open('schema.graphql', '8:4');
  await expect.poll(marks).toBe(1);
  await command('Show or Focus Hover');
  await page
    .locator('.monaco-hover .marker', { hasText: /ShipRow\.motto.*model-nullable/s })
    .waitFor();
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  await page.keyboard.press('Escape');
});

test('it jumps to a resolver', async () => {
  await open('schema.graphql', '7:4');
  await command('Go to Implementations');
  await activeTab('resolvers.ts');
  await expect.poll(position).toMatch(/^Ln 8,/);
});

test('it applies a stub, and the finding goes', async () => {
  await open('schema.graphql', '8:4');
  await page.keyboard.press('Control+.');
  await page.locator('.action-widget .monaco-list-row', { hasText: 'motto' }).waitFor();
  await page.keyboard.press('Enter');
  await page.locator('.tab.dirty', { hasText: 'resolvers.ts' }).waitFor();
  await open('schema.graphql');
  await expect.poll(marks).toBe(1);
  await command('File: Save All Files');
  await expect.poll(() => readFileSync(join(root, 'api/resolvers.ts'), 'utf8')).toMatch(WITH_STUB);
  await expect.poll(marks).toBe(0);
});

test('a setting names the config, and a file is served whatever its language', async () => {
  writeFiles(root, {
    'api/other.yml': `{ schema: api/schema.graphql, generates: { api/generated.ts: { plugins: [genever/plugin], config: { mappers: { Ship: '{ sailors: string[] }' } } } } }`,
    '.vscode/settings.json': JSON.stringify({
      'genever.config': 'api/other.yml',
      'files.associations': { '*.graphql': 'plaintext' },
    }),
  });
  // Under that config, nothing supplies `name`.
  await expect.poll(marks).toBe(1);
});

test('the server comes back after a restart', async () => {
  const starts = () => readLog().match(/Starting genever/g)?.length;
  await expect.poll(starts).toBe(2);
  await command('genever: Restart Server');
  await expect.poll(starts).toBe(3);
  await expect.poll(marks).toBe(1);
});
