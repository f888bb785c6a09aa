import { isDeepStrictEqual } from 'node:util';
import type { Diagnostic, PublishDiagnosticsParams } from 'vscode-languageserver';
import { ensure } from '../../common/objects.js';
import type { Buffers } from './buffers.js';
import type { Problem } from './messages.js';

export function diagnosticOf(
  { range, severity, code, message, fix, related }: Problem,
  buffers: Buffers,
): Diagnostic {
  const relatedInformation = related.map((note) => ({
    location: buffers.locationOf(note),
    message: note.message,
  }));
  return {
    range,
    code,
    source: 'genever',
    message: `${message}\n${fix}`,
    relatedInformation,
    ...(severity && { severity }),
  };
}

/** Sends the diagnostics of each file whose list has changed, and clears those that have none left. */
export class Publisher {
  readonly #send: (params: PublishDiagnosticsParams) => void;
  #sent = new Map<string, Diagnostic[]>();

  constructor(send: (params: PublishDiagnosticsParams) => void) {
    this.#send = send;
  }

  publish(all: Iterable<readonly [uri: string, diagnostic: Diagnostic]>): void {
    const byFile = new Map<string, Diagnostic[]>();
    const seen = new Set<string>();
    for (const [uri, diagnostic] of all) {
      // The generator and the audit, or two configs, can report the same fault.
      const id = JSON.stringify([uri, diagnostic.range, diagnostic.code, diagnostic.message]);
      if (!seen.has(id)) ensure(byFile, uri, () => []).push(diagnostic);
      seen.add(id);
    }
    for (const uri of new Set([...this.#sent.keys(), ...byFile.keys()]))
      if (!isDeepStrictEqual(this.#sent.get(uri), byFile.get(uri)))
        this.#send({ uri, diagnostics: byFile.get(uri) ?? [] });
    this.#sent = byFile;
  }
}
