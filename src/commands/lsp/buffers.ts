import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Location } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { realPathOf, tryReadWithoutBom } from '../../host/disk.js';
import type { Place } from './messages.js';

export function pathOf(uri: string): string | undefined {
  return uri.startsWith('file:') ? realPathOf(fileURLToPath(uri)) : undefined;
}

/** The documents that are open in the editor, by path. A saved one follows the disk. */
export class Buffers {
  readonly #open = new Map<string, TextDocument>();
  readonly #unsaved = new Set<string>();

  /** Takes the document's present text, and tells its path. */
  update(document: TextDocument): string | undefined {
    const path = pathOf(document.uri);
    if (!path) return undefined;
    this.#open.set(path, document);
    if (document.getText() === savedTextOf(path)) this.#unsaved.delete(path);
    else this.#unsaved.add(path);
    return path;
  }

  markSaved(path: string): void {
    this.#unsaved.delete(path);
  }

  close(path: string): void {
    this.#open.delete(path);
    this.#unsaved.delete(path);
  }

  get unsaved(): Map<string, string> {
    return new Map([...this.#unsaved].map((path) => [path, this.textOf(path) ?? '']));
  }

  textOf(path: string): string | undefined {
    return this.#unsaved.has(path) ? this.#open.get(path)?.getText() : savedTextOf(path);
  }

  /** The editor may know the file by another path, and would then open it twice. */
  uriOf(path: string): string {
    return this.#open.get(path)?.uri ?? pathToFileURL(path).href;
  }

  locationOf({ path, range }: Place): Location {
    return { uri: this.uriOf(path), range };
  }
}

function savedTextOf(path: string): string | undefined {
  return tryReadWithoutBom(path);
}
