// A copy of a repository's code in a temporary folder, where edits can be compiled at no risk.
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, parse, relative, sep } from 'node:path';
import type { FileChanges } from './host.js';
import { stat } from './node-host.js';
import { isInside } from './paths.js';

/** All that a compiler reads. */
const COPIED = /\.([cm]?[jt]sx?|jsonc?)$/i;

/**
 * The files under the root are copied. Installed packages and all that lies around the root are
 * linked, so every import resolves as it does in the original.
 */
export class Mirror {
  readonly #root: string;
  readonly #folder: string;
  #shown: FileChanges = new Map();

  /** `root` is absolute, and holds no link. */
  constructor(root: string) {
    this.#root = root;
    this.#folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'genever-migrate-')));
  }

  fill(): void {
    for (let child = this.#root; child !== dirname(child); child = dirname(child)) {
      const parent = dirname(child);
      fs.mkdirSync(this.pathOf(parent), { recursive: true });
      for (const path of entriesOf(parent).filter((one) => one !== child)) {
        if (path.endsWith(`${sep}node_modules`)) this.#linkPackages(path);
        else if (stat(path)?.isDirectory()) this.#link(path);
        else this.#copyFile(path);
      }
    }
    this.#copyFolder(this.#root);
  }

  /** Where the mirror has a path of the original. */
  pathOf(original: string): string {
    return join(this.#folder, relative(parse(this.#root).root, original));
  }

  /** The reverse of `pathOf`. A path outside the mirror stays as it is. */
  originalOf(path: string): string {
    if (!isInside(path, this.#folder)) return path;
    return join(parse(this.#root).root, relative(this.#folder, path));
  }

  /** Makes the mirror the original with these changes, and no earlier ones. */
  show(changes: FileChanges): void {
    for (const path of new Set([...this.#shown.keys(), ...changes.keys()])) {
      const text = changes.get(path);
      // A compiler may be reading it.
      if (text !== undefined && text === this.#shown.get(path)) continue;
      const copy = this.#ownPathOf(path);
      fs.rmSync(copy, { force: true });
      if (!changes.has(path)) this.#copyFile(path);
      else if (text !== undefined) fs.writeFileSync(copy, text);
    }
    this.#shown = changes;
  }

  remove(): void {
    fs.rmSync(this.#folder, { recursive: true, force: true, maxRetries: 3 });
  }

  /** Writing through a link would change the original, so a path behind one is refused. */
  #ownPathOf(original: string): string {
    const copy = this.pathOf(original);
    let existing = dirname(copy);
    while (!stat(existing)) existing = dirname(existing);
    if (!isInside(fs.realpathSync(existing), this.#folder))
      throw new Error(`${original} lies outside ${this.#root}, or among its installed packages.`);
    fs.mkdirSync(dirname(copy), { recursive: true });
    return copy;
  }

  #copyFolder(folder: string): void {
    fs.mkdirSync(this.pathOf(folder), { recursive: true });
    for (const entry of listed(folder)) {
      const path = join(folder, entry.name);
      if (entry.name === '.git' || path === this.#folder) continue;
      if (entry.name === 'node_modules') this.#linkPackages(path);
      else if (entry.isDirectory()) this.#copyFolder(path);
      else if (entry.isSymbolicLink() && stat(path)?.isDirectory()) this.#link(path);
      else this.#copyFile(path);
    }
  }

  #copyFile(path: string): void {
    if (!COPIED.test(path)) return;
    try {
      fs.copyFileSync(path, this.pathOf(path), fs.constants.COPYFILE_FICLONE);
    } catch {
      // The compiler could not read the original either.
    }
  }

  /** A workspace's packages are links into the repository, and must lead into the mirror instead. */
  #linkPackages(folder: string): void {
    const isScope = (path: string): boolean => parse(path).base.startsWith('@');
    const entries = entriesOf(folder);
    const packages = entries.flatMap((path) => (isScope(path) ? entriesOf(path) : path));
    if (!packages.some((path) => this.#isCopied(targetOf(path)))) return this.#link(folder);
    fs.mkdirSync(this.pathOf(folder), { recursive: true });
    for (const path of entries.filter((one) => stat(one)?.isDirectory())) {
      if (isScope(path)) this.#linkPackages(path);
      else this.#link(path);
    }
  }

  #link(folder: string): void {
    const target = targetOf(folder);
    const leadsTo = this.#isCopied(target) ? this.pathOf(target) : target;
    fs.symlinkSync(leadsTo, this.pathOf(folder), 'junction');
  }

  #isCopied(path: string): boolean {
    const isInstalled = relative(this.#root, path).split(sep).includes('node_modules');
    return isInside(path, this.#root) && !isInstalled;
  }
}

function listed(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

function entriesOf(folder: string): string[] {
  return listed(folder).map(({ name }) => join(folder, name));
}

function targetOf(path: string): string {
  return stat(path) ? fs.realpathSync(path) : path;
}
