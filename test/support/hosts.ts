import type { Host } from '../../src/host/host.js';
import { nodeHost } from '../../src/host/node-host.js';

/** The real disk, which tells `note` of each path that is looked at. */
export function spyingHost(note: (path: string) => unknown): Host {
  const disk = nodeHost(process.cwd());
  const noted = (path: string) => (note(path), path);
  return {
    ...disk,
    stat: (path) => disk.stat(noted(path)),
    read: (path) => disk.read(noted(path)),
    list: (folder) => disk.list(noted(folder)),
  };
}
