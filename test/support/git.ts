import { runProgram } from './processes.js';

const SETTINGS = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];

export function git(folder: string, ...args: string[]) {
  return runProgram('git', [...SETTINGS.flatMap((one) => ['-c', one]), ...args], folder);
}

/** Makes the folder a repository of its own, and commits these paths. */
export async function commit(folder: string, paths = '.') {
  await git(folder, 'init');
  await git(folder, 'add', paths);
  await git(folder, 'commit', '--message', 'Add files');
}
