// Opens a folder in VS Code, as code-server serves it to Chromium, with the built extension.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { chromium } from 'playwright-core';
import { globSync } from 'tinyglobby';
import { makeFolder } from '../../test/support/folders.js';

const PROGRAM = process.env.CODE_SERVER_BIN ?? 'code-server';
const SETTINGS = {
  'breadcrumbs.enabled': false,
  'chat.disableAIFeatures': true,
  'editor.hover.above': false,
  'editor.minimap.enabled': false,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
  'telemetry.telemetryLevel': 'off',
  'typescript.disableAutomaticTypeAcquisition': true,
  'window.commandCenter': false,
  'window.title': '${activeEditorShort}',
  'workbench.colorTheme': 'Default Light Modern',
  'workbench.editor.enablePreview': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
};
const SERVER_FLAGS = [
  ...['--bind-addr', '127.0.0.1:0', '--auth', 'none'],
  ...['--disable-telemetry', '--disable-update-check', '--disable-proxy'],
];

/** `onClose` is given each thing to undo as soon as it exists, so a failed start leaves nothing. */
export async function openInCodeServer(folder: string, onClose: (undo: () => unknown) => void) {
  const home = makeFolder({ 'data/User/settings.json': JSON.stringify(SETTINGS) });
  const places = ['--user-data-dir', join(home, 'data'), '--extensions-dir', join(home, 'added')];
  const env = {
    ...process.env,
    XDG_CONFIG_HOME: home,
    XDG_DATA_HOME: home,
    // It runs on the first `node` that it finds, and needs the version that was installed with it.
    PATH: [dirname(PROGRAM), process.env.PATH].join(delimiter),
    // An empty gallery keeps it from asking a marketplace about the extension.
    EXTENSIONS_GALLERY: '{}',
  };
  const vsix = resolve('editors/vscode/genever.vsix');
  await promisify(execFile)(PROGRAM, [...places, '--install-extension', vsix], { env });

  // It has a process group of its own, which holds the extension host and the language server.
  const server = spawn(PROGRAM, [...places, ...SERVER_FLAGS], { env, detached: true });
  await once(server, 'spawn');
  const closed = once(server, 'close');
  onClose(async () => {
    if (server.pid && server.exitCode === null) process.kill(-server.pid, 'SIGKILL');
    await closed;
  });
  const address = await new Promise<string>((found, fail) => {
    let log = '';
    server.stderr.on('data', (text) => (log += text));
    void closed.then(() => fail(new Error(`code-server ended:\n${log}`)));
    createInterface(server.stdout).on('line', (line) => {
      log += `${line}\n`;
      const url = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(line)?.[1];
      if (url) found(url);
    });
  });

  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM_BIN,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
  onClose(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 860, height: 440 } });
  page.setDefaultTimeout(60_000);
  await page.goto(`${address}/?folder=${encodeURIComponent(folder)}`);
  await page.getByRole('treeitem').first().waitFor();

  const readLog = () =>
    globSync('data/logs/**/genever.log', { cwd: home, absolute: true })
      .map((file) => readFileSync(file, 'utf8'))
      .join('');
  return { page, readLog };
}
