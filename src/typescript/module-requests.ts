// Which modules a file names. This is asked of every file in a project, so it parses sparingly.
import type * as t from '@babel/types';
import { specifierIn } from './module-table.js';
import { tryParseModule, visitNodes } from './parse-module.js';

export interface ModuleRequest {
  readonly specifier: string;
  readonly node: t.Node;
}

/** Every place where a file names another module. */
export function moduleRequests(path: string, text: string): ModuleRequest[] {
  const last = possibleRequests(text).reduce((end, one) => Math.max(end, one.end), 0);
  // The lines up to the last possible import are enough, if they are whole statements.
  const head = text.slice(0, text.indexOf('\n', last) + 1 || undefined);
  const program = last > 0 && (tryParseModule(path, head) ?? tryParseModule(path, text));
  const requests: ModuleRequest[] = [];
  if (!program) return requests;
  visitNodes(program, (node) => {
    const specifier = specifierIn(node);
    if (specifier) requests.push({ specifier, node });
  });
  return requests;
}

/** By word, the characters that can follow it where it leads to a specifier. A slash starts a comment. */
const OPENERS = Object.entries({ from: `'"/`, import: `'"/(.`, require: '/(' });

/**
 * The first quoted text after each word that could start an import. It finds too much, such as an
 * import in a comment, so it serves only to decide whether a file is parsed.
 */
export function possibleRequests(text: string): { specifier: string; end: number }[] {
  const found = [];
  for (const [word, openers] of OPENERS) {
    for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + 1)) {
      const rest = text.slice(at + word.length).trimStart();
      if (!openers.includes(rest.charAt(0))) continue;
      let start = at;
      while (start < text.length && !'\'"`'.includes(text.charAt(start))) start++;
      const end = text.indexOf(text.charAt(start), start + 1);
      if (end > start) found.push({ specifier: text.slice(start + 1, end), end });
    }
  }
  return found;
}
