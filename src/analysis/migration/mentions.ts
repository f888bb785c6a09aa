import { rangeOf, type Range } from '../../typescript/code-style.js';
import { visitNodes } from '../../typescript/parse-module.js';
import type { Project } from '../../typescript/project.js';

/** The name of a file, in a string of another. */
export interface Mention extends Range {
  readonly path: string;
  /** The module that the string leads to, if it is a specifier. */
  readonly target: string | undefined;
}

/** Every string counts, because a file may be read, mocked or matched by a glob as well as imported. */
export function findMentions(
  name: string,
  path: string,
  text: string,
  project: Project,
): Mention[] {
  const program = text.includes(name) ? project.parse(path, text) : undefined;
  const mentions: Mention[] = [];
  if (!program) return mentions;
  visitNodes(program, (node) => {
    if (node.type !== 'StringLiteral' && node.type !== 'TemplateElement') return;
    const { start, end } = rangeOf(node);
    const at = text.slice(start, end).lastIndexOf(name);
    if (at < 0) return;
    const value = typeof node.value === 'string' ? node.value : node.value.raw;
    const target = project.resolve(value, path);
    mentions.push({ path, target, start: start + at, end: start + at + name.length });
  });
  return mentions.sort((a, b) => a.start - b.start);
}
