// A scratch file's name says which run made it, so that a later run can clear what a killed one left.
import { createHash } from 'node:crypto';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { currentHost, listFolder } from '../../host/disk.js';

/** The second dot is that of a file that was being written. Version 0.1 names only the process. */
const SCRATCH_NAME = /^\.\.?genever-audit-(\d+)-(?:([\da-f]{6})\.([\da-z]+)\.\d+-)?/;
/** No run takes this long. Until then, one whose process cannot be asked after is left alone. */
const LONGEST_RUN_MS = 60 * 60 * 1000;

let runCount = 0;

/** No tsconfig includes a name that starts with a dot, so a running watcher is left in peace. */
export function newScratchPrefix(): string {
  return `.genever-audit-${process.pid}-${machineId()}.${Date.now().toString(36)}.${runCount++}-`;
}

/** Removes from each folder the files of runs that have ended. */
export function clearLeftovers(folders: Iterable<string>): void {
  for (const folder of folders) {
    try {
      for (const { name } of listFolder(folder))
        if (isLeftover(name)) currentHost().remove(join(folder, name));
    } catch {
      // A folder that is missing or read-only is no reason to stop.
    }
  }
}

function isLeftover(name: string): boolean {
  const [, pid, machine, time] = SCRATCH_NAME.exec(name) ?? [];
  if (pid === undefined) return false;
  if (time && Date.now() - parseInt(time, 36) > LONGEST_RUN_MS) return true;
  // Containers can share a folder, and do not see each other's processes.
  return (!machine || machine === machineId()) && !isRunning(Number(pid));
}

function machineId(): string {
  return createHash('sha256').update(hostname()).digest('hex').slice(0, 6);
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
